import { createBlock } from '../../blocks/create-block.js';
import { withSupportedAttributes } from '../../blocks/supports/index.js';
import type { BlockDeprecation } from '../../blocks/types.js';
import { classNames } from '../../components/class-names.js';
import { RichTextContent } from '../../rich-text/content.js';
import { only } from '../old-limits.js';
import paragraph from '../paragraph/block.json' with { type: 'json' };
import type { CoverAttributes } from './appearance.js';
import metadata from './block.json' with { type: 'json' };
import {
  getDimmedWrapperProps,
  getPictureStyle,
  halfDim,
  PlainVideo,
  withNumericPoint,
} from './old-parts.js';

type TitledAttributes = CoverAttributes & { title: string; contentAlign: string };

/** What the forms that held one line of text, and no blocks, have in common. */
function titledBy(selector: string): Omit<BlockDeprecation<TitledAttributes>, 'save'> {
  return {
    attributes: {
      ...metadata.attributes,
      dimRatio: halfDim,
      title: { type: 'rich-text', source: 'rich-text', selector },
      contentAlign: { type: 'string', default: 'center' },
    },
    canHold: only('url', 'id', 'hasParallax', 'dimRatio'),
    supports: metadata.supports,
    migrate: ({ title, contentAlign, ...attributes }) => [
      withNumericPoint(attributes),
      [
        createBlock(
          paragraph.name,
          { attributes: withSupportedAttributes(paragraph.attributes, paragraph.supports) },
          { content: title, fontSize: 'large', style: { typography: { textAlign: contentAlign } } },
        ),
      ],
    ],
  };
}

const getAlignClass = ({ contentAlign }: TitledAttributes) =>
  contentAlign !== 'center' && `has-${contentAlign}-content`;

export function titled(): BlockDeprecation<TitledAttributes> {
  return {
    ...titledBy('p'),
    save({ attributes }) {
      const props = getDimmedWrapperProps(attributes, getPictureStyle(attributes));
      return (
        <div {...props} className={classNames(props.className, getAlignClass(attributes))}>
          <PlainVideo attributes={attributes} />
          {attributes.title && (
            <p className="wp-block-cover-text">
              <RichTextContent value={attributes.title} />
            </p>
          )}
        </div>
      );
    },
  };
}

/** The forms from when the block was called "cover image". The first was a `section` with a heading. */
export function coverImage(Tag: 'div' | 'section'): BlockDeprecation<TitledAttributes> {
  return {
    ...titledBy(Tag === 'div' ? 'p' : 'h2'),
    supports: { ...metadata.supports, className: false },
    save({ attributes }) {
      const { url, title } = attributes;
      const props = getDimmedWrapperProps(attributes, { backgroundImage: url && `url(${url})` });
      const text = <RichTextContent value={title} />;
      return (
        <Tag
          {...props}
          className={classNames('wp-block-cover-image', props.className, getAlignClass(attributes))}
        >
          {Tag === 'div' ? title && <p className="wp-block-cover-image-text">{text}</p> : <h2>{text}</h2>}
        </Tag>
      );
    },
  };
}
