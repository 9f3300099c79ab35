import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { RichTextContent } from '../../rich-text/content.js';
import { getLinkAppearance, type Appearance, type ButtonAttributes } from './appearance.js';

export function Link({ attributes, className, style }: { attributes: ButtonAttributes } & Appearance) {
  const { tagName, type, url, title, linkTarget, rel, text } = attributes;
  const content = <RichTextContent value={text} />;
  return tagName === 'button' ? (
    <button type={(type || 'button') as 'button'} className={className} title={title} style={style}>
      {content}
    </button>
  ) : (
    <a className={className} href={url} title={title} style={style} target={linkTarget} rel={rel}>
      {content}
    </a>
  );
}

export function save({ attributes }: BlockSaveProps<ButtonAttributes>) {
  return (
    <div {...getSaveProps()}>
      <Link attributes={attributes} {...getLinkAppearance(attributes)} />
    </div>
  );
}
