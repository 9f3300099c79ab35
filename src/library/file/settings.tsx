'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { RangeSetting } from '../../editor/inspector/number-settings.js';
import { escapeText } from '../../html/escape.js';
import { __ } from '../../i18n/index.js';
import { ToggleControl } from '../../index.js';
import { isPdfUrl } from './from-media.js';
import type { FileAttributes } from './save.js';

export function FileSettings({
  attributes,
  setAttributes,
}: Pick<BlockEditProps<FileAttributes>, 'attributes' | 'setAttributes'>) {
  const { href = '', textLinkTarget, displayPreview, previewHeight } = attributes;
  return (
    <>
      <ToggleControl
        label={__('Open in a new tab', 'quoin')}
        checked={textLinkTarget === '_blank'}
        onChange={(isOn) => setAttributes({ textLinkTarget: isOn ? '_blank' : undefined })}
      />
      <ToggleControl
        label={__('Show a download button', 'quoin')}
        checked={attributes.showDownloadButton}
        onChange={(showDownloadButton) =>
          setAttributes({
            showDownloadButton,
            downloadButtonText: attributes.downloadButtonText || escapeText(__('Download', 'quoin')),
          })
        }
      />
      {(isPdfUrl(href) || displayPreview !== undefined) && (
        <ToggleControl
          label={__('Show the PDF in the page', 'quoin')}
          help={__('Only on a site that allows it, and never in the editor.', 'quoin')}
          checked={Boolean(displayPreview)}
          onChange={(isOn) => setAttributes({ displayPreview: isOn })}
        />
      )}
      {displayPreview && (
        <RangeSetting
          label={__('Height of the PDF', 'quoin')}
          min={200}
          max={2000}
          step={10}
          suffix="px"
          value={previewHeight}
          onChange={(height) => setAttributes({ previewHeight: height ?? previewHeight })}
        />
      )}
    </>
  );
}
