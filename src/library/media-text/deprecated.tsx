import type { CSSProperties } from 'react';
import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockDeprecation } from '../../blocks/types.js';
import { classNames } from '../../components/class-names.js';
import { toObjectPosition } from '../image/object-position.js';
import { allBut, BORDER_COLOR, only } from '../old-limits.js';
import { changeStyle } from '../style-change.js';
import { CENTRE, getWrapperAppearance, type MediaTextAttributes } from './appearance.js';
import metadata from './block.json' with { type: 'json' };
import { getImageClass, Media, Sides } from './save.js';

type OldAttributes = MediaTextAttributes & { customBackgroundColor?: string };

interface OldForm {
  /** It was wide unless it said otherwise. */
  isWide?: boolean;
  /** The focal point was not rounded. */
  isExact?: boolean;
  /** The picture came first even when it was shown on the right. */
  isMediaFirst?: boolean;
  /** The picture's class gave only its id, or nothing. These forms kept a custom colour in a key of its own. */
  imageClass?: 'id' | 'none';
  /** A custom colour had the class that a preset has. */
  marksColor?: boolean;
  /** It did not stack unless it said so. */
  isUnstacked?: boolean;
}

function getFillStyle(attributes: OldAttributes, isExact?: boolean): CSSProperties | undefined {
  const { imageFill, mediaUrl, focalPoint: point = CENTRE } = attributes;
  if (!imageFill || !mediaUrl) return undefined;
  return {
    backgroundImage: `url(${mediaUrl})`,
    backgroundPosition: isExact ? `${point.x * 100}% ${point.y * 100}%` : toObjectPosition(point),
  };
}

const hasWideClass = (html: string) => /^\s*<div\s[^>]*\bclass="(?:[^"]*\s)?alignwide[\s"]/.test(html);

function findLimit({ imageClass, isWide, isExact }: OldForm) {
  if (imageClass)
    return only(
      'mediaId',
      'mediaUrl',
      'mediaType',
      'mediaWidth',
      'verticalAlignment',
      'imageFill',
      'focalPoint',
    );
  const later = isWide ? ['useFeaturedImage', ...BORDER_COLOR] : [];
  return allBut('allowedBlocks', ...later, ...(isExact ? ['fontFamily', 'fontSize'] : []));
}

/** The forms that filled their side by making the picture the figure's background. */
function filledByBackground(form: OldForm): BlockDeprecation<OldAttributes> {
  return {
    attributes: {
      ...metadata.attributes,
      ...(form.isWide && { align: { type: 'string', default: 'wide' } }),
      ...(form.imageClass && { customBackgroundColor: { type: 'string' } }),
      ...(form.isUnstacked && { isStackedOnMobile: { type: 'boolean', default: false } }),
    },
    canHold: findLimit(form),
    supports: metadata.supports,
    // Otherwise `alignwide` would pass for a class of the author's, and the alignment could not be changed.
    isEligible: (json, _innerBlocks, { blockNode }) =>
      Boolean(form.isWide) && json.align === undefined && hasWideClass(blockNode.innerHTML),
    migrate: ({ customBackgroundColor: background, ...attributes }) =>
      background
        ? { ...attributes, style: changeStyle(attributes.style, 'color', { background }) }
        : attributes,
    save({ attributes }) {
      const { mediaUrl, mediaAlt, mediaId, mediaPosition, backgroundColor, customBackgroundColor } =
        attributes;
      const { className, style } = getWrapperAppearance(attributes, 'is-image-fill');
      const idClass = form.imageClass === 'id' && mediaId ? `wp-image-${mediaId}` : undefined;
      const image = (mediaUrl || form.isWide) && (
        <img
          src={mediaUrl}
          alt={mediaAlt}
          className={form.imageClass ? idClass : getImageClass(attributes)}
        />
      );
      const figure = (
        <figure className="wp-block-media-text__media" style={getFillStyle(attributes, form.isExact)}>
          <Media attributes={attributes} image={image} />
        </figure>
      );
      const color = backgroundColor ? undefined : customBackgroundColor;
      const classes = classNames(className, form.marksColor && color && 'has-background');
      return (
        <div
          {...getSaveProps({
            className: classes,
            style: { ...(color && { backgroundColor: color }), ...style },
          })}
        >
          <Sides figure={figure} isTextFirst={mediaPosition === 'right' && !form.isMediaFirst} />
        </div>
      );
    },
  };
}

const oldest = { isWide: true, isExact: true, isMediaFirst: true };

export const deprecated = [
  /* @__PURE__ */ filledByBackground({ isWide: true }),
  /* @__PURE__ */ filledByBackground({}),
  /* @__PURE__ */ filledByBackground({ isWide: true, isExact: true }),
  /* @__PURE__ */ filledByBackground(oldest),
  /* @__PURE__ */ filledByBackground({ ...oldest, imageClass: 'id', marksColor: true }),
  /* @__PURE__ */ filledByBackground({ ...oldest, imageClass: 'id', marksColor: true, isUnstacked: true }),
  /* @__PURE__ */ filledByBackground({ ...oldest, imageClass: 'id', isUnstacked: true }),
  /* @__PURE__ */ filledByBackground({ ...oldest, imageClass: 'none', isUnstacked: true }),
];
