import { textOf } from '../../blocks/html/nodes.js';
import { parseHtml } from '../../blocks/html/parse-html.js';
import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { RichTextContent } from '../../rich-text/content.js';
import type { StyledAttributes } from '../style-change.js';

export type FileAttributes = StyledAttributes & {
  href?: string;
  id?: number;
  /** The `id` of the name's link, which describes the button. */
  fileId?: string;
  fileName: string;
  textLinkHref?: string;
  textLinkTarget?: string;
  showDownloadButton: boolean;
  downloadButtonText: string;
  displayPreview?: boolean;
  previewHeight: number;
};

export const BUTTON_CLASS = 'wp-block-file__button wp-element-button';

/** WordPress puts the name's HTML in the label as it stands, so its entities count as characters and its tags as text. */
const asAttribute = (html: string) => textOf(parseHtml(html.replaceAll('<', '&lt;')));

interface FileLinksProps {
  attributes: FileAttributes;
  buttonClass: string;
  previewLabel: string;
}

export function FileLinks({ attributes, buttonClass, previewLabel }: FileLinksProps) {
  const { href, fileId, fileName, textLinkHref, textLinkTarget, previewHeight } = attributes;
  if (!href) return null;
  return (
    <div {...getSaveProps()}>
      {attributes.displayPreview && (
        <object
          className="wp-block-file__embed"
          data={href}
          type="application/pdf"
          style={{ width: '100%', height: `${previewHeight}px` }}
          // Not translated, or a post would be invalid in an editor of another language.
          aria-label={fileName ? asAttribute(previewLabel) : 'PDF embed'}
        />
      )}
      {fileName && (
        <a
          id={fileId}
          href={textLinkHref}
          target={textLinkTarget}
          rel={textLinkTarget ? 'noreferrer noopener' : undefined}
        >
          <RichTextContent value={fileName} />
        </a>
      )}
      {attributes.showDownloadButton && (
        <a href={href} className={buttonClass} download aria-describedby={fileName ? fileId : undefined}>
          <RichTextContent value={attributes.downloadButtonText} />
        </a>
      )}
    </div>
  );
}

export function save({ attributes }: BlockSaveProps<FileAttributes>) {
  return <FileLinks attributes={attributes} buttonClass={BUTTON_CLASS} previewLabel={attributes.fileName} />;
}
