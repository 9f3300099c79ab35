'use client';
import { FileDown, FileText } from 'lucide-react';
import { useSyncExternalStore } from 'react';
import type { BlockEditProps } from '../../blocks/index.js';
import {
  BlockControls,
  InspectorControls,
  MediaPlaceholder,
  RichText,
  UploadStatus,
  useBlockProps,
} from '../../editor/index.js';
import { __, sprintf } from '../../i18n/index.js';
import { Icon } from '../../index.js';
import { getFormatTypes, LINK, subscribeToFormatTypes } from '../../rich-text/format-types.js';
import type { MediaItem } from '../../storage/index.js';
import { deferred, MediaReplaceFlow } from '../deferred.js';
import { fromMedia } from './from-media.js';
import { BUTTON_CLASS, type FileAttributes } from './save.js';

const FileSettings = /* @__PURE__ */ deferred('FileSettings');

type FileProps = BlockEditProps<FileAttributes>;

export function FileEdit({ attributes, setAttributes, clientId }: FileProps) {
  const { href, fileName, textLinkHref, downloadButtonText, previewHeight } = attributes;
  const blockProps = useBlockProps();
  const formats = useSyncExternalStore(subscribeToFormatTypes, getFormatTypes, getFormatTypes);
  // Both fields are saved as links, and a link cannot hold another.
  const allowedFormats = formats.map(({ name }) => name).filter((name) => name !== LINK);

  const onSelect = (media: MediaItem) =>
    setAttributes({ ...fromMedia(media, clientId), ...(downloadButtonText && { downloadButtonText }) });

  if (!href) {
    const instructions = __('Drop a file here, upload one, or give its address.', 'quoin');
    return (
      <div {...blockProps}>
        <MediaPlaceholder
          icon={FileDown}
          labels={{ title: __('File', 'quoin'), instructions }}
          onSelect={onSelect}
        />
      </div>
    );
  }
  return (
    <div {...blockProps}>
      {attributes.displayPreview && (
        <div className="quoin-ui quoin-file-preview" data-media="">
          <Icon icon={FileText} />
          <span>
            {/* translators: %d is a height. */}
            {sprintf(__('The PDF goes here, %d pixels high.', 'quoin'), previewHeight)}
          </span>
        </div>
      )}
      <RichText
        identifier="fileName"
        className="quoin-file-name"
        label={__('File name', 'quoin')}
        placeholder={__('Name the file…', 'quoin')}
        allowedFormats={allowedFormats}
        value={fileName}
        // A block that was saved with no name had no link to keep the address in.
        onChange={(html) => setAttributes({ fileName: html, textLinkHref: textLinkHref ?? href })}
        disableLineBreaks
      />
      {attributes.showDownloadButton && (
        <RichText
          identifier="downloadButtonText"
          className={BUTTON_CLASS}
          label={__('Download button text', 'quoin')}
          placeholder={__('Add text…', 'quoin')}
          allowedFormats={allowedFormats}
          value={downloadButtonText}
          onChange={(html) => setAttributes({ downloadButtonText: html })}
          disableLineBreaks
        />
      )}
      <UploadStatus />
      <BlockControls group="other">
        <MediaReplaceFlow mediaURL={href} onSelect={onSelect} />
      </BlockControls>
      <InspectorControls>
        <FileSettings attributes={attributes} setAttributes={setAttributes} />
      </InspectorControls>
    </div>
  );
}
