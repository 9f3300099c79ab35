import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { classNames } from '../../components/class-names.js';
import { RichTextContent } from '../../rich-text/content.js';

export type EmbedAttributes = {
  url?: string;
  caption: string;
  /** oEmbed's `video`, `photo`, `rich` or `link`. */
  type?: string;
  providerNameSlug?: string;
  /** Whether the author lets it be resized with the page. */
  allowResponsive: boolean;
  /** Whether the provider's content can be. */
  responsive: boolean;
  previewable: boolean;
  className?: string;
};

export const getKindClasses = ({ type, providerNameSlug: slug }: EmbedAttributes) =>
  classNames(type && `is-type-${type}`, slug && `is-provider-${slug}`);

export const getFigureClass = (attributes: EmbedAttributes) =>
  classNames(
    getKindClasses(attributes),
    attributes.providerNameSlug && `wp-block-embed-${attributes.providerNameSlug}`,
  );

/** WordPress embeds an address only if it has a line to itself. */
export const onItsOwnLine = (url: string) => `\n${url}\n`;

export function saveFigure(attributes: EmbedAttributes, captionClass?: string) {
  const { url, caption } = attributes;
  if (!url) return null;
  return (
    <figure {...getSaveProps({ className: getFigureClass(attributes) })}>
      <div className="wp-block-embed__wrapper">{onItsOwnLine(url)}</div>
      {caption && <RichTextContent tagName="figcaption" className={captionClass} value={caption} />}
    </figure>
  );
}

export const save = ({ attributes }: BlockSaveProps<EmbedAttributes>) =>
  saveFigure(attributes, 'wp-element-caption');
