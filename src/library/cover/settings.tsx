'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { FocalPointSetting } from '../../editor/inspector/number-settings.js';
import { isSafeMediaUrl } from '../../html/url.js';
import { __ } from '../../i18n/index.js';
import { AlignmentMatrixControl, ToggleControl, type Alignment, type FocalPoint } from '../../index.js';
import type { CoverAttributes } from './appearance.js';
import { HeightField } from './height.js';
import { OverlaySettings } from './overlay-settings.js';

const CENTRE = { x: 0.5, y: 0.5 };

const isAlignment = (text = ''): text is Alignment =>
  /^(?:top|center|bottom) (?:left|center|right)$/.test(text);

interface CoverSettingsProps extends Pick<BlockEditProps<CoverAttributes>, 'attributes' | 'setAttributes'> {
  onOverlayChange: (changes: Partial<CoverAttributes>) => void;
  /** Called with the focal point while it is dragged, and with nothing when the drag ends. */
  onPreview: (point?: FocalPoint) => void;
}

export function CoverSettings({ attributes, setAttributes, onOverlayChange, onPreview }: CoverSettingsProps) {
  const { url, focalPoint, hasParallax, isRepeated, backgroundType, contentPosition = '' } = attributes;
  const hasMedia = url && isSafeMediaUrl(url) && backgroundType !== 'embed-video';
  return (
    <>
      {hasMedia && !hasParallax && (
        <FocalPointSetting
          label={__('Focal point', 'quoin')}
          url={url}
          value={focalPoint ?? CENTRE}
          onDragStart={onPreview}
          onDrag={onPreview}
          onDragEnd={() => onPreview()}
          onChange={(point) => setAttributes({ focalPoint: point })}
        />
      )}
      {hasMedia && backgroundType === 'image' && (
        <>
          <ToggleControl
            label={__('Fixed background', 'quoin')}
            checked={hasParallax}
            // A fixed picture is placed against the window, where a point in the block means nothing.
            onChange={(isOn) => setAttributes({ hasParallax: isOn, ...(isOn && { focalPoint: undefined }) })}
          />
          <ToggleControl
            label={__('Repeated background', 'quoin')}
            checked={isRepeated}
            onChange={(isOn) => setAttributes({ isRepeated: isOn })}
          />
        </>
      )}
      <OverlaySettings attributes={attributes} onChange={onOverlayChange} />
      <HeightField attributes={attributes} setAttributes={setAttributes} />
      <AlignmentMatrixControl
        label={__('Content position', 'quoin')}
        value={isAlignment(contentPosition) ? contentPosition : 'center center'}
        onChange={(position) => setAttributes({ contentPosition: position })}
      />
    </>
  );
}
