import type { CSSProperties, ElementType } from 'react';
import { createBlock } from '../../blocks/create-block.js';
import { getSaveProps } from '../../blocks/save-props.js';
import { withSupportedAttributes } from '../../blocks/supports/index.js';
import type { BlockDeprecation } from '../../blocks/types.js';
import { classNames } from '../../components/class-names.js';
import { RichTextContent } from '../../rich-text/content.js';
import { toObjectPosition } from '../image/object-position.js';
import paragraph from '../paragraph/block.json' with { type: 'json' };
import {
  getColorAppearance,
  getDimClass,
  getGradientAppearance,
  getOverlayAppearance,
  getWrapperAppearance,
  type CoverAttributes,
} from './appearance.js';
import metadata from './block.json' with { type: 'json' };
import { Background, InnerContainer } from './save.js';

const altInImage = { type: 'string', source: 'attribute', selector: 'img', attribute: 'alt', default: '' };
const halfDim = { type: 'number', default: 50 };

/** Some versions kept a focal point's numbers as strings. */
function withNumericPoint(attributes: CoverAttributes): CoverAttributes {
  const point = attributes.focalPoint;
  return { ...attributes, focalPoint: point && { x: Number(point.x), y: Number(point.y) } };
}

/** The forms whose overlay came before the picture. */
function overlayFirst(form: {
  isAlwaysImage?: boolean;
  hasAltInImage?: boolean;
}): BlockDeprecation<CoverAttributes> {
  return {
    attributes: { ...metadata.attributes, ...(form.hasAltInImage && { alt: altInImage }) },
    supports: metadata.supports,
    // WordPress did not yet take a colour from the picture, so any that is there was chosen.
    migrate: (old) => ({
      ...withNumericPoint(old),
      isUserOverlayColor:
        old.isUserOverlayColor ?? (old.overlayColor || old.customOverlayColor ? true : undefined),
    }),
    save({ attributes }) {
      const Tag = attributes.tagName as ElementType;
      return (
        <Tag {...getSaveProps(getWrapperAppearance(attributes))}>
          <span aria-hidden="true" {...getOverlayAppearance(attributes)} />
          <Background attributes={attributes} isAlwaysImage={form.isAlwaysImage} />
          <InnerContainer />
        </Tag>
      );
    },
  };
}

/** The wrapper's props from when it was the overlay too. */
function getDimmedWrapperProps(attributes: CoverAttributes, picture?: CSSProperties) {
  const { url, dimRatio } = attributes;
  const wrapper = getWrapperAppearance(attributes);
  const color = getColorAppearance(attributes);
  const gradient = url ? undefined : getGradientAppearance(attributes);
  return getSaveProps({
    className: classNames(
      wrapper.className,
      color.className,
      dimRatio !== 0 && classNames(getDimClass(dimRatio), 'has-background-dim'),
      gradient?.className,
    ),
    style: { ...picture, ...color.style, ...gradient?.style, ...wrapper.style },
  });
}

function getPictureStyle(attributes: CoverAttributes, isRounded?: boolean): CSSProperties | undefined {
  const { url, backgroundType, hasParallax, focalPoint: point } = attributes;
  if (!url || backgroundType !== 'image') return undefined;
  const position = point && (isRounded ? toObjectPosition(point) : `${point.x * 100}% ${point.y * 100}%`);
  return { backgroundImage: `url(${url})`, backgroundPosition: hasParallax ? undefined : position };
}

function PlainVideo({ url, backgroundType }: CoverAttributes) {
  if (!url || backgroundType !== 'video') return null;
  return <video className="wp-block-cover__video-background" autoPlay muted loop src={url} />;
}

interface DimmedForm {
  /** The picture was an `img` unless it was fixed or repeated. Before that it was always the wrapper's background. */
  hasImageElement?: boolean;
  isRounded?: boolean;
  marksGradient?: boolean;
}

function dimmedWrapper(form: DimmedForm): BlockDeprecation<CoverAttributes> {
  return {
    attributes: { ...metadata.attributes, alt: altInImage, dimRatio: halfDim },
    supports: metadata.supports,
    // With no picture behind it, the colour was shown at full strength whatever the ratio.
    migrate: (old) => ({ ...withNumericPoint(old), dimRatio: old.url ? old.dimRatio : 100 }),
    save({ attributes }) {
      const { url, dimRatio, backgroundType, hasParallax, isRepeated } = attributes;
      const isElement = form.hasImageElement && (backgroundType === 'video' || !(hasParallax || isRepeated));
      const hasGradient = Boolean(attributes.gradient || attributes.customGradient);
      const gradient = getGradientAppearance(attributes);
      const props = getDimmedWrapperProps(
        attributes,
        isElement ? undefined : getPictureStyle(attributes, form.isRounded),
      );
      return (
        <div
          {...props}
          className={classNames(
            props.className,
            form.marksGradient && hasGradient && 'has-background-gradient',
          )}
        >
          {url && hasGradient && dimRatio !== 0 && (
            <span
              aria-hidden="true"
              className={classNames('wp-block-cover__gradient-background', gradient.className)}
              style={gradient.style}
            />
          )}
          {isElement ? <Background attributes={attributes} /> : <PlainVideo {...attributes} />}
          <InnerContainer />
        </div>
      );
    },
  };
}

/** The form that held one line of text and no blocks. */
function titled(): BlockDeprecation<CoverAttributes & { title: string; contentAlign: string }> {
  return {
    attributes: {
      ...metadata.attributes,
      dimRatio: halfDim,
      title: { type: 'rich-text', source: 'rich-text', selector: 'p' },
      contentAlign: { type: 'string', default: 'center' },
    },
    supports: metadata.supports,
    migrate: ({ title, contentAlign, ...attributes }) => [
      withNumericPoint(attributes),
      [
        createBlock(
          paragraph.name,
          { attributes: withSupportedAttributes(paragraph.attributes, paragraph.supports) },
          {
            content: title,
            fontSize: 'large',
            style: { typography: { textAlign: contentAlign } },
          },
        ),
      ],
    ],
    save({ attributes }) {
      const { title, contentAlign } = attributes;
      const props = getDimmedWrapperProps(attributes, getPictureStyle(attributes));
      return (
        <div
          {...props}
          className={classNames(props.className, contentAlign !== 'center' && `has-${contentAlign}-content`)}
        >
          <PlainVideo {...attributes} />
          {title && (
            <p className="wp-block-cover-text">
              <RichTextContent value={title} />
            </p>
          )}
        </div>
      );
    },
  };
}

export const deprecated = [
  /* @__PURE__ */ overlayFirst({}),
  /* @__PURE__ */ overlayFirst({ isAlwaysImage: true }),
  /* @__PURE__ */ overlayFirst({ hasAltInImage: true }),
  /* @__PURE__ */ dimmedWrapper({ hasImageElement: true, isRounded: true, marksGradient: true }),
  /* @__PURE__ */ dimmedWrapper({ isRounded: true, marksGradient: true }),
  /* @__PURE__ */ dimmedWrapper({ marksGradient: true }),
  /* @__PURE__ */ dimmedWrapper({}),
  /* @__PURE__ */ titled(),
];
