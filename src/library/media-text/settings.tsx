'use client';
import { AlignCenterHorizontal, AlignEndHorizontal, AlignStartHorizontal } from 'lucide-react';
import type { BlockEditProps } from '../../blocks/index.js';
import { FocalPointSetting, RangeSetting } from '../../editor/inspector/number-settings.js';
import { isSafeMediaUrl } from '../../html/url.js';
import { __ } from '../../i18n/index.js';
import { ToggleControl, ToggleGroupControl, ToggleGroupControlOption, type FocalPoint } from '../../index.js';
import { CENTRE, type MediaTextAttributes } from './appearance.js';
import { WIDTH_LIMITS } from './width-handle.js';

interface SettingsProps extends Pick<BlockEditProps<MediaTextAttributes>, 'attributes' | 'setAttributes'> {
  /** Called with the focal point while it is dragged, and with nothing when the drag ends. */
  onPreview: (point?: FocalPoint) => void;
}

export function MediaTextSettings({ attributes, setAttributes, onPreview }: SettingsProps) {
  const { mediaUrl, mediaType, mediaWidth, imageFill = false, focalPoint = CENTRE } = attributes;
  const isImage = mediaUrl && mediaType === 'image';
  return (
    <>
      <RangeSetting
        label={__('Media width', 'quoin')}
        {...WIDTH_LIMITS}
        suffix="%"
        value={mediaWidth}
        getValueText={(width) => `${width}%`}
        onChange={(width) => setAttributes({ mediaWidth: width ?? mediaWidth })}
      />
      <ToggleGroupControl
        label={__('Vertical alignment', 'quoin')}
        isBlock
        value={attributes.verticalAlignment ?? 'center'}
        onChange={(verticalAlignment) => setAttributes({ verticalAlignment })}
      >
        <ToggleGroupControlOption value="top" icon={AlignStartHorizontal} label={__('Top', 'quoin')} />
        <ToggleGroupControlOption value="center" icon={AlignCenterHorizontal} label={__('Middle', 'quoin')} />
        <ToggleGroupControlOption value="bottom" icon={AlignEndHorizontal} label={__('Bottom', 'quoin')} />
      </ToggleGroupControl>
      <ToggleControl
        label={__('Stack on narrow screens', 'quoin')}
        checked={attributes.isStackedOnMobile}
        onChange={(isStackedOnMobile) => setAttributes({ isStackedOnMobile })}
      />
      {isImage && (
        <ToggleControl
          label={__('Crop the picture to fill its side', 'quoin')}
          checked={imageFill}
          onChange={(isOn) => setAttributes({ imageFill: isOn })}
        />
      )}
      {isImage && imageFill && isSafeMediaUrl(mediaUrl) && (
        <FocalPointSetting
          label={__('Focal point', 'quoin')}
          url={mediaUrl}
          value={focalPoint}
          onDragStart={onPreview}
          onDrag={onPreview}
          onDragEnd={() => onPreview()}
          onChange={(point) => setAttributes({ focalPoint: point })}
        />
      )}
    </>
  );
}
