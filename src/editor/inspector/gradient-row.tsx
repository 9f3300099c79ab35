'use client';
import { __, _x } from '../../i18n/index.js';
import { clearing, slugIn } from './attribute-paths.js';
import { PaintRow } from './color-row.js';
import { GradientSetting } from './number-settings.js';
import { useChange, useText } from './use-attributes.js';
import { useSettings } from './use-settings.js';

const PATH = 'style.color.gradient';

interface GradientChoiceProps {
  label: string;
  /** The preset in use. */
  slug?: string;
  /** The custom gradient in use. */
  held: string;
  onChoose: (slug?: string, custom?: string) => void;
  onClear: () => void;
}

/** A row that opens the theme's gradients and a custom one. */
export function GradientChoice({ label, slug, held, onChoose, onClear }: GradientChoiceProps) {
  const [presets, allowsCustom] = useSettings('color.gradients', 'color.customGradient');
  const preset = presets.find((one) => one.slug === slug);
  const paint = preset?.gradient ?? (slug ? '' : held);

  function choose(next: string | null, _index?: number, nextSlug?: string) {
    if (next) onChoose(nextSlug, nextSlug ? undefined : next);
    else onClear();
  }

  return (
    <PaintRow
      label={label}
      paint={paint}
      name={preset?.name ?? slug ?? (held && _x('Custom', 'setting', 'quoin'))}
    >
      <GradientSetting
        label={label}
        gradients={presets}
        // A preset of another theme has no gradient here, and can still be cleared.
        value={paint || (slug ? `var(--wp--preset--gradient--${slug})` : null)}
        selectedSlug={slug}
        disableCustomGradients={!allowsCustom}
        onChange={choose}
      />
    </PaintRow>
  );
}

export function GradientRow() {
  const change = useChange();
  const held = useText(PATH);
  return (
    <GradientChoice
      label={__('Gradient', 'quoin')}
      slug={useText('gradient') || slugIn(held)}
      held={held}
      onChoose={(gradient, custom) =>
        change({ gradient, [PATH]: custom, ...clearing(['backgroundColor', 'style.color.background']) })
      }
      onClear={() => change(clearing(['gradient', PATH]))}
    />
  );
}
