'use client';
import type { ReactNode } from 'react';
import { _x } from '../../i18n/index.js';
import { ColorIndicator, Dropdown } from '../../index.js';
import { clearing, slugIn, toReference } from './attribute-paths.js';
import { ColorSetting } from './number-settings.js';
import { useChange, useText } from './use-attributes.js';
import { useSettings } from './use-settings.js';

interface PaintRowProps {
  label: string;
  paint: string;
  /** What the value is called. Default: "Default". */
  name?: string;
  children: ReactNode;
}

/** A row that shows a colour or gradient, and opens the controls for it. */
export function PaintRow({ label, paint, name, children }: PaintRowProps) {
  return (
    <Dropdown
      label={label}
      className="quoin-inspector__row"
      contentClassName="quoin-inspector__popover"
      popoverProps={{ placement: 'bottom-end' }}
      renderToggle={({ onToggle }) => (
        <button type="button" className="quoin-inspector__paint quoin-focusable" onClick={onToggle}>
          <ColorIndicator colorValue={paint} />
          <span>{label}</span> <bdi>{name || _x('Default', 'setting', 'quoin')}</bdi>
        </button>
      )}
      renderContent={() => children}
    />
  );
}

interface ColorChoiceProps {
  label: string;
  /** The preset in use. */
  slug?: string;
  /** The custom colour in use. */
  held?: string;
  enableAlpha?: boolean;
  onChoose: (color: string | null, slug?: string) => void;
}

/** A row that opens the theme's colours and a custom one. */
export function ColorChoice({ label, slug, held = '', enableAlpha = true, onChoose }: ColorChoiceProps) {
  const [palette, allowsCustom] = useSettings('color.palette', 'color.custom');
  const preset = palette.find((one) => one.slug === slug);
  // A preset of another theme has no colour here, and can still be cleared.
  const color = preset?.color ?? slug ?? held;
  return (
    <PaintRow label={label} paint={slug && !preset ? '' : color} name={preset?.name ?? color}>
      <ColorSetting
        label={label}
        colors={[...palette]}
        value={color}
        selectedSlug={slug}
        disableCustomColors={!allowsCustom}
        enableAlpha={enableAlpha}
        onChange={(next, _index, nextSlug) => onChoose(next, nextSlug)}
      />
    </PaintRow>
  );
}

export interface ColorRowProps {
  label: string;
  /** Where a custom colour is kept. */
  path: string;
  /** The attribute for a preset's slug. Without one, `path` names the preset. */
  attribute?: string;
  /** What a colour here takes the place of. */
  replaces?: readonly string[];
}

/** The colour at a path of the inspected block, and what stores another there. */
export function useColorAt({ path, attribute, replaces = [] }: Omit<ColorRowProps, 'label'>) {
  const change = useChange();
  const held = useText(path);
  const slug = useText(attribute ?? '') || slugIn(held);

  function onChoose(next: string | null, nextSlug?: string) {
    const stored = attribute
      ? { [attribute]: nextSlug, [path]: nextSlug ? undefined : next }
      : { [path]: nextSlug ? toReference('color', nextSlug) : next };
    change({ ...stored, ...(next && clearing(replaces)) });
  }
  return { held, slug, onChoose };
}

export function ColorRow({ label, ...place }: ColorRowProps) {
  return <ColorChoice label={label} {...useColorAt(place)} />;
}
