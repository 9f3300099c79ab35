'use client';
import { splitList } from '../../blocks/theme/css-syntax.js';
import { __, _x } from '../../i18n/index.js';
import { Button, ColorPalette, Toolbar, ToolbarButton } from '../../index.js';
import { clearing, slugIn } from './attribute-paths.js';
import { Chip, PaintRow } from './color-row.js';
import { NumberSetting } from './number-settings.js';
import { useChange, useText } from './use-attributes.js';
import { useSettings } from './use-settings.js';

const PATH = 'style.color.gradient';
const STARTER = 'linear-gradient(135deg,#ffffff 0%,#abb8c3 100%)';
const GRADIENT = /^([a-z-]+-gradient)\((.+)\)$/;
const DIRECTION = /^(?:[-\d.]+(?:deg|turn|g?rad)|to |at |in |from |circle|ellipse|closest|farthest)/;
const POSITION = /(?: +[-\d.]+[a-z%]*){0,2}$/;

/** Edits the ends and the angle. Any stops between the ends, and all their positions, are kept. */
function CustomGradient({ value, onChange }: { value: string; onChange: (value: string) => void }) {
  const [, kind = '', list = ''] = GRADIENT.exec(value) ?? GRADIENT.exec(STARTER) ?? [];
  const parts = splitList(list);
  const direction = DIRECTION.test(parts[0] ?? '') ? parts[0] : undefined;
  const stops = parts.slice(direction ? 1 : 0);
  const write = (...next: (string | undefined)[]) => onChange(`${kind}(${next.filter(Boolean).join()})`);

  function renderEnd(label: string, index: number) {
    const stop = stops.at(index) ?? '';
    const position = POSITION.exec(stop)?.[0] ?? '';
    return (
      <ColorPalette
        label={label}
        clearable={false}
        enableAlpha
        value={stop.slice(0, stop.length - position.length)}
        onChange={(color) => color && stop && write(direction, ...stops.with(index, color + position))}
      />
    );
  }

  return (
    <>
      {renderEnd(__('Start colour', 'quoin'), 0)}
      {renderEnd(__('End colour', 'quoin'), -1)}
      {kind.includes('linear') && (
        <NumberSetting
          label={__('Angle', 'quoin')}
          suffix="°"
          min={0}
          max={360}
          step={5}
          // A direction in words, or in another unit, is kept until an angle is typed.
          placeholder={direction?.endsWith('deg') ? undefined : direction}
          value={direction?.endsWith('deg') ? parseFloat(direction) : null}
          onChange={(angle) => write(angle === null ? undefined : `${angle}deg`, ...stops)}
        />
      )}
    </>
  );
}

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

  return (
    <PaintRow
      label={label}
      paint={paint}
      name={preset?.name ?? slug ?? (held && _x('Custom', 'setting', 'quoin'))}
    >
      {presets.length > 0 && (
        <Toolbar label={__('Gradients', 'quoin')} className="quoin-inspector__gradients">
          {presets.map((one) => (
            <ToolbarButton
              key={one.slug}
              label={one.name}
              icon={<Chip paint={one.gradient} />}
              isPressed={one === preset}
              onClick={() => onChoose(one.slug)}
            />
          ))}
        </Toolbar>
      )}
      {Boolean(allowsCustom) && (
        <CustomGradient value={paint} onChange={(next) => onChoose(undefined, next)} />
      )}
      <Button
        size="small"
        variant="tertiary"
        className="quoin-inspector__reset"
        disabled={!slug && !held}
        onClick={onClear}
      >
        {__('Clear', 'quoin')}
      </Button>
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
