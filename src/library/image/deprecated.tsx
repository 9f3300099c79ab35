import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockDeprecation } from '../../blocks/types.js';
import { classNames } from '../../components/class-names.js';
import metadata from './block.json' with { type: 'json' };
import { FigureContent, getFigureClass, getImageStyle, type ImageAttributes } from './save.js';

const withoutAutoHeight: BlockDeprecation<ImageAttributes> = {
  attributes: metadata.attributes,
  supports: metadata.supports,
  save: ({ attributes }) => (
    <figure {...getSaveProps({ className: getFigureClass(attributes) })}>
      <FigureContent
        attributes={attributes}
        sizing={{ style: { ...getImageStyle(attributes), height: attributes.height } }}
        captionClass="wp-element-caption"
      />
    </figure>
  ),
};

type PixelAttributes = Omit<ImageAttributes, 'width' | 'height'> & { width?: number; height?: number };

const toLengths = ({ width, height, ...attributes }: PixelAttributes): ImageAttributes => ({
  ...attributes,
  align: attributes.align === 'none' ? undefined : attributes.align,
  width: width ? `${width}px` : undefined,
  height: height ? `${height}px` : undefined,
});

interface PixelForm {
  captionClass?: string;
  /** The figure of a floated or centred image stood in a `div`. */
  isWrapped?: boolean;
  /** There was no `is-resized` class. */
  isUnmarked?: boolean;
  maxWidth?: string;
}

/** The forms whose size was a number of pixels, in the `width` and `height` of the `img`. */
function sizedInPixels(form: PixelForm): BlockDeprecation<PixelAttributes> {
  return {
    attributes: {
      ...metadata.attributes,
      width: { type: 'number' },
      height: { type: 'number' },
      align: { type: 'string' },
    },
    supports: { anchor: true },
    migrate: toLengths,
    save({ attributes: old }) {
      const attributes = toLengths(old);
      const className = classNames(
        old.align && `align${old.align}`,
        !form.isUnmarked && getFigureClass(attributes),
      );
      const sizing = { width: old.width, height: old.height };
      const content = (
        <FigureContent attributes={attributes} sizing={sizing} captionClass={form.captionClass} />
      );
      return form.isWrapped ? (
        <div {...getSaveProps()}>
          <figure className={className}>{content}</figure>
        </div>
      ) : (
        <figure {...getSaveProps({ className, style: { maxWidth: form.maxWidth } })}>{content}</figure>
      );
    },
  };
}

export const deprecated = [
  withoutAutoHeight,
  /* @__PURE__ */ sizedInPixels({ captionClass: 'wp-element-caption' }),
  /* @__PURE__ */ sizedInPixels({}),
  /* @__PURE__ */ sizedInPixels({ isWrapped: true }),
  /* @__PURE__ */ sizedInPixels({ isUnmarked: true }),
  /* @__PURE__ */ sizedInPixels({ isUnmarked: true, maxWidth: '50%' }),
];
