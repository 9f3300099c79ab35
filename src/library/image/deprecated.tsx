import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockDeprecation } from '../../blocks/types.js';
import { classNames } from '../../components/class-names.js';
import { allBut, BORDER_COLOR, only } from '../old-limits.js';
import metadata from './block.json' with { type: 'json' };
import { FigureContent, getFigureClass, getImageStyle, type ImageAttributes } from './save.js';

/** There was no `height:auto` beside a width, and an empty `alt` alone said that a picture is decorative. */
const withoutAutoHeight: BlockDeprecation<ImageAttributes> = {
  isPreferred: true,
  attributes: metadata.attributes,
  canHold: /* @__PURE__ */ allBut(),
  supports: metadata.supports,
  save: ({ attributes }) => (
    <figure {...getSaveProps({ className: getFigureClass(attributes) })}>
      <FigureContent
        attributes={{ ...attributes, isDecorative: false }}
        sizing={{ style: { ...getImageStyle(attributes), height: attributes.height } }}
        captionClass="wp-element-caption"
      />
    </figure>
  ),
};

/** The lightbox was one of the `behaviors`. */
const withBehaviors: BlockDeprecation<ImageAttributes & { behaviors?: Pick<ImageAttributes, 'lightbox'> }> = {
  attributes: { ...metadata.attributes, behaviors: { type: 'object' } },
  canHold: /* @__PURE__ */ allBut('width', 'height', 'focalPoint', 'isDecorative', 'style.shadow'),
  supports: metadata.supports,
  isEligible: ({ behaviors }) => Boolean(behaviors),
  migrate: ({ behaviors, ...attributes }) =>
    behaviors?.lightbox ? { ...attributes, lightbox: { enabled: behaviors.lightbox.enabled } } : attributes,
  save: withoutAutoHeight.save,
};

type PixelAttributes = Omit<ImageAttributes, 'width' | 'height'> & { width?: number; height?: number };

const toLengths = ({ width, height, ...attributes }: PixelAttributes): ImageAttributes => ({
  ...attributes,
  align: attributes.align === 'none' ? undefined : attributes.align,
  width: width ? `${width}px` : undefined,
  height: height ? `${height}px` : undefined,
});

const pixelSchemas = { width: { type: 'number' }, height: { type: 'number' } };

const withPixelsInStyle: BlockDeprecation<PixelAttributes> = {
  attributes: { ...metadata.attributes, ...pixelSchemas },
  canHold: /* @__PURE__ */ only('url', 'href'),
  supports: metadata.supports,
  migrate: toLengths,
  save: ({ attributes, innerBlocks }) =>
    withoutAutoHeight.save({ attributes: toLengths(attributes), innerBlocks }),
};

interface PixelForm {
  captionClass?: string;
  /** The size was in the picture's style too. */
  hasSizeInStyle?: boolean;
  /** The border was the figure's. */
  hasBorderOnFigure?: boolean;
  /** The figure of a floated or centred image stood in a `div`. */
  isWrapped?: boolean;
  /** There was no `is-resized` class. */
  isUnmarked?: boolean;
  /** The figure had the width, or else half of the column, and the picture had no class. */
  hasSizeOnFigure?: boolean;
}

function findLimit(form: PixelForm) {
  if (form.isUnmarked) return only('url', 'href', 'rel', 'linkClass', 'linkTarget');
  if (form.isWrapped)
    return only(
      'url',
      'title',
      'href',
      'rel',
      'linkClass',
      'linkTarget',
      'linkDestination',
      'id',
      'sizeSlug',
      'anchor',
    );
  return form.hasBorderOnFigure
    ? allBut('isDecorative', 'lightbox', 'width', 'height', ...BORDER_COLOR)
    : allBut('isDecorative', 'lightbox', 'style.shadow');
}

/** The forms whose size was a number of pixels, in the `width` and `height` of the `img`. */
function sizedInPixels(form: PixelForm): BlockDeprecation<PixelAttributes> {
  const { supports } = metadata;
  const { aspectRatio, scale, focalPoint, ...uncropped } = metadata.attributes;
  return {
    attributes: {
      ...uncropped,
      ...(form.captionClass && { aspectRatio, scale }),
      ...pixelSchemas,
      align: { type: 'string' },
    },
    canHold: findLimit(form),
    supports: {
      ...supports,
      align: false,
      border: { ...supports.border, skipSerialization: !form.hasBorderOnFigure },
    },
    migrate: toLengths,
    save({ attributes: old }) {
      const { width, height } = old;
      const attributes = {
        ...toLengths(old),
        ...(form.hasBorderOnFigure && { style: undefined }),
        ...(form.hasSizeOnFigure && { id: undefined }),
      };
      const isFloated = old.align === 'left' || old.align === 'right';
      const style = form.hasSizeOnFigure ? { width, maxWidth: !width && isFloated ? '50%' : undefined } : {};
      const className = classNames(
        old.align && `align${old.align}`,
        !form.isUnmarked && getFigureClass(attributes),
      );
      const size = form.hasSizeInStyle ? { width, height } : { width: undefined, height: undefined };
      const sizing = { width, height, style: { ...getImageStyle(attributes), ...size } };
      const content = (
        <FigureContent attributes={attributes} sizing={sizing} captionClass={form.captionClass} />
      );
      return form.isWrapped ? (
        <div {...getSaveProps()}>
          <figure className={className}>{content}</figure>
        </div>
      ) : (
        <figure {...getSaveProps({ className, style })}>{content}</figure>
      );
    },
  };
}

export const deprecated = [
  withoutAutoHeight,
  withBehaviors,
  withPixelsInStyle,
  /* @__PURE__ */ sizedInPixels({ captionClass: 'wp-element-caption', hasSizeInStyle: true }),
  /* @__PURE__ */ sizedInPixels({ captionClass: 'wp-element-caption' }),
  /* @__PURE__ */ sizedInPixels({ hasBorderOnFigure: true }),
  /* @__PURE__ */ sizedInPixels({ isWrapped: true }),
  /* @__PURE__ */ sizedInPixels({ isUnmarked: true }),
  /* @__PURE__ */ sizedInPixels({ isUnmarked: true, hasSizeOnFigure: true }),
];
