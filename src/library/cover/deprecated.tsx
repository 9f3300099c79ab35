import type { ElementType } from 'react';
import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockDeprecation } from '../../blocks/types.js';
import { classNames } from '../../components/class-names.js';
import { allBut, only } from '../old-limits.js';
import {
  getGradientAppearance,
  getOverlayAppearance,
  getWrapperAppearance,
  type CoverAttributes,
} from './appearance.js';
import metadata from './block.json' with { type: 'json' };
import {
  getDimmedWrapperProps,
  getPictureStyle,
  halfDim,
  PlainVideo,
  withNumericPoint,
} from './old-parts.js';
import { Background, InnerContainer } from './save.js';
import { coverImage, titled } from './titled-forms.js';

const altInImage = { type: 'string', source: 'attribute', selector: 'img', attribute: 'alt', default: '' };

const EARLY_SETTINGS = [
  'url',
  'id',
  'hasParallax',
  'dimRatio',
  'overlayColor',
  'customOverlayColor',
  'focalPoint',
  'minHeight',
  'align',
];

/** The forms whose overlay came before the picture. */
function overlayFirst(form: {
  isAlwaysImage?: boolean;
  hasAltInImage?: boolean;
  /** It is the last of them, which WordPress 6.7 saves and every later release accepts. */
  isPreferred?: boolean;
}): BlockDeprecation<CoverAttributes> {
  const later = form.isPreferred ? [] : ['isUserOverlayColor', 'sizeSlug'];
  const canHold = allBut('poster', 'templateLock', 'allowedVideoProviders', ...later);
  return {
    attributes: { ...metadata.attributes, ...(form.hasAltInImage && { alt: altInImage }) },
    canHold: (path, value) => value !== 'embed-video' && canHold(path),
    supports: metadata.supports,
    isPreferred: form.isPreferred,
    // Before the last, WordPress did not take a colour from the picture, so any that is there was chosen.
    migrate: (old) => ({
      ...withNumericPoint(old),
      isUserOverlayColor:
        old.isUserOverlayColor ??
        (!form.isPreferred && (old.overlayColor || old.customOverlayColor) ? true : undefined),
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

/** The forms in which a fixed or repeated picture was the wrapper's own background, under an overlay `span`. */
function fixedOnWrapper(form: { hasGradientClassOnly?: boolean }): BlockDeprecation<CoverAttributes> {
  return {
    attributes: { ...metadata.attributes, alt: altInImage },
    canHold: only(...EARLY_SETTINGS, 'isRepeated', 'gradient', 'contentPosition'),
    supports: metadata.supports,
    migrate: withNumericPoint,
    save({ attributes }) {
      const { backgroundType, hasParallax, isRepeated } = attributes;
      const isElement = backgroundType === 'video' || !(hasParallax || isRepeated);
      const { className, style } = getWrapperAppearance(attributes);
      const picture = isElement ? undefined : getPictureStyle({ ...attributes, focalPoint: undefined });
      const overlay = getOverlayAppearance(attributes);
      const overlayClass = form.hasGradientClassOnly
        ? overlay.className
            ?.replace(' wp-block-cover__gradient-background', '')
            .replace('wp-block-cover__background', 'wp-block-cover__gradient-background')
        : overlay.className;
      return (
        <div {...getSaveProps({ className, style: { ...picture, ...style } })}>
          <span aria-hidden="true" className={overlayClass} style={overlay.style} />
          {isElement && <Background attributes={attributes} />}
          <InnerContainer />
        </div>
      );
    },
  };
}

interface DimmedForm {
  /** The picture was an `img` unless it was fixed or repeated. Before that it was always the wrapper's background. */
  hasImageElement?: boolean;
  isRounded?: boolean;
  marksGradient?: boolean;
  /** A video played inline and held its own focal point, which before that was on the wrapper. */
  hasInlineVideo?: boolean;
}

function dimmedWrapper(form: DimmedForm): BlockDeprecation<CoverAttributes> {
  return {
    attributes: { ...metadata.attributes, alt: altInImage, dimRatio: halfDim },
    canHold: only(...EARLY_SETTINGS),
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
        isElement || (form.hasInlineVideo && backgroundType === 'video')
          ? undefined
          : getPictureStyle(attributes, form.isRounded),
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
          {isElement ? (
            <Background attributes={attributes} />
          ) : (
            <PlainVideo attributes={attributes} isInline={form.hasInlineVideo} />
          )}
          <InnerContainer />
        </div>
      );
    },
  };
}

export const deprecated = [
  /* @__PURE__ */ overlayFirst({ isPreferred: true }),
  /* @__PURE__ */ overlayFirst({ isAlwaysImage: true }),
  /* @__PURE__ */ overlayFirst({ hasAltInImage: true }),
  /* @__PURE__ */ overlayFirst({ hasAltInImage: true, isAlwaysImage: true }),
  /* @__PURE__ */ fixedOnWrapper({}),
  /* @__PURE__ */ fixedOnWrapper({ hasGradientClassOnly: true }),
  /* @__PURE__ */ dimmedWrapper({ hasImageElement: true, isRounded: true, marksGradient: true }),
  /* @__PURE__ */ dimmedWrapper({ isRounded: true, marksGradient: true, hasInlineVideo: true }),
  /* @__PURE__ */ dimmedWrapper({ isRounded: true, marksGradient: true }),
  /* @__PURE__ */ dimmedWrapper({ isRounded: true }),
  /* @__PURE__ */ dimmedWrapper({ marksGradient: true }),
  /* @__PURE__ */ dimmedWrapper({}),
  /* @__PURE__ */ titled(),
  /* @__PURE__ */ coverImage('div'),
  /* @__PURE__ */ coverImage('section'),
];
