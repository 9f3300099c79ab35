'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { isSafeMediaUrl } from '../../html/url.js';
import { __ } from '../../i18n/index.js';
import { BaseControl, FocalPointPicker, NumberControl, RangeControl } from '../../index.js';
import { AltTextControl } from '../image/alt-text-control.js';
import type { FocalPoint } from '../image/object-position.js';
import type { CoverAttributes } from './appearance.js';

const CENTRE = { x: 0.5, y: 0.5 };

/** Whether white text stands out from a `#rrggbb` colour more than black text does. */
function isDarkColor(hex: string): boolean {
  const channel = (at: number) => (parseInt(hex.slice(at, at + 2), 16) / 255) ** 2.2;
  return 0.2126 * channel(1) + 0.7152 * channel(3) + 0.0722 * channel(5) < 0.18;
}

/** The attributes that make the overlay one plain colour. */
export function colorChange(color: string): Partial<CoverAttributes> {
  return {
    customOverlayColor: color,
    overlayColor: undefined,
    gradient: undefined,
    customGradient: undefined,
    isUserOverlayColor: true,
    isDark: isDarkColor(color),
  };
}

interface CoverSettingsProps extends Pick<BlockEditProps<CoverAttributes>, 'attributes' | 'setAttributes'> {
  /** Called with the focal point while it is dragged, and with nothing when the drag ends. */
  onPreview: (point?: FocalPoint) => void;
}

export function CoverSettings({ attributes, setAttributes, onPreview }: CoverSettingsProps) {
  const {
    url,
    alt,
    focalPoint,
    hasParallax,
    backgroundType,
    dimRatio,
    customOverlayColor = '',
    minHeight,
  } = attributes;
  const unit = attributes.minHeightUnit || 'px';
  const hasMedia = url && isSafeMediaUrl(url) && backgroundType !== 'embed-video';
  return (
    <>
      {hasMedia && !hasParallax && (
        <FocalPointPicker
          label={__('Focal point', 'quoin')}
          url={url}
          value={focalPoint ?? CENTRE}
          onDragStart={onPreview}
          onDrag={onPreview}
          onDragEnd={() => onPreview()}
          onChange={(point) => setAttributes({ focalPoint: point })}
        />
      )}
      <RangeControl
        label={__('Overlay opacity', 'quoin')}
        step={10}
        suffix="%"
        value={dimRatio}
        getValueText={(ratio) => `${ratio}%`}
        onChange={(ratio) => setAttributes({ dimRatio: ratio ?? dimRatio })}
      />
      <BaseControl label={__('Overlay colour', 'quoin')} className="quoin-cover-color">
        <input
          type="color"
          value={/^#[\da-f]{6}$/i.test(customOverlayColor) ? customOverlayColor.toLowerCase() : '#000000'}
          onChange={(event) => setAttributes(colorChange(event.target.value))}
        />
      </BaseControl>
      <NumberControl
        label={__('Minimum height', 'quoin')}
        suffix={unit}
        min={0}
        step={unit === 'px' ? 10 : 1}
        value={minHeight ?? null}
        onChange={(height) => setAttributes({ minHeight: height ?? undefined })}
      />
      {hasMedia && backgroundType === 'image' && (
        <AltTextControl value={alt} onChange={(text) => setAttributes({ alt: text })} />
      )}
    </>
  );
}
