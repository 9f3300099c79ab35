import type { BlockDeprecation } from '../../blocks/types.js';
import { only } from '../old-limits.js';
import metadata from './block.json' with { type: 'json' };
import { BUTTON_CLASS, FileLinks, type FileAttributes } from './save.js';

/** The forms whose preview was named by a sentence. */
function withSentence(buttonClass: string): BlockDeprecation<FileAttributes> {
  return {
    apiVersion: 3,
    attributes: metadata.attributes,
    canHold: only(
      'id',
      'href',
      'fileId',
      'fileName',
      'textLinkHref',
      'textLinkTarget',
      'showDownloadButton',
      'downloadButtonText',
      'previewHeight',
      'align',
      'anchor',
    ),
    supports: metadata.supports,
    save: ({ attributes }) => (
      <FileLinks
        attributes={attributes}
        buttonClass={buttonClass}
        previewLabel={`Embed of ${attributes.fileName}.`}
      />
    ),
  };
}

export const deprecated = [
  /* @__PURE__ */ withSentence(BUTTON_CLASS),
  /* @__PURE__ */ withSentence('wp-block-file__button'),
];
