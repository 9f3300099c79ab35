'use client';
import { useSettings } from '../../editor/index.js';
import { ColorChoice } from '../../editor/inspector/color-row.js';
import { GradientChoice } from '../../editor/inspector/gradient-row.js';
import { RangeSetting } from '../../editor/inspector/number-settings.js';
import { __ } from '../../i18n/index.js';
import type { CoverAttributes } from './appearance.js';
import { paintChange } from './paint-change.js';

interface OverlaySettingsProps {
  attributes: CoverAttributes;
  onChange: (changes: Partial<CoverAttributes>) => void;
}

export function OverlaySettings({ attributes, onChange }: OverlaySettingsProps) {
  const { overlayColor, customOverlayColor = '', gradient, customGradient = '', dimRatio } = attributes;
  const [palette, allowsColor, gradients, allowsGradient] = useSettings(
    'color.palette',
    'color.custom',
    'color.gradients',
    'color.customGradient',
  );

  function chooseColor(next: string | null, slug?: string) {
    if (!next) onChange({ overlayColor: undefined, customOverlayColor: undefined });
    else onChange(paintChange(slug ? { overlayColor: slug } : { customOverlayColor: next }));
  }

  return (
    <>
      {(palette.length > 0 || Boolean(allowsColor)) && (
        <ColorChoice
          label={__('Overlay colour', 'quoin')}
          slug={overlayColor}
          held={customOverlayColor}
          onChoose={chooseColor}
        />
      )}
      {(gradients.length > 0 || Boolean(allowsGradient)) && (
        <GradientChoice
          label={__('Overlay gradient', 'quoin')}
          slug={gradient}
          held={customGradient}
          onChoose={(slug, custom) => onChange(paintChange({ gradient: slug, customGradient: custom }))}
          onClear={() => onChange({ gradient: undefined, customGradient: undefined })}
        />
      )}
      <RangeSetting
        label={__('Overlay opacity', 'quoin')}
        step={10}
        suffix="%"
        value={dimRatio}
        getValueText={(ratio) => `${ratio}%`}
        onChange={(ratio) => onChange({ dimRatio: ratio ?? dimRatio })}
      />
    </>
  );
}
