'use client';
import type { ReactNode } from 'react';
import { _x } from '../../i18n/index.js';
import { ColorPalette, Dropdown } from '../../index.js';
import { safeStyle } from '../../html/safe-style.js';
import { clearing, slugIn, toReference } from './attribute-paths.js';
import { useChange, useText } from './use-attributes.js';
import { useSettings } from './use-settings.js';

/** A disc of a colour or gradient, or a struck-out one for none. */
export function Chip({ paint = '' }: { paint?: string }) {
  const isShown = !/;|url\(/i.test(paint) && paint !== '' && safeStyle(`background:${paint}`) !== '';
  return <span className="quoin-inspector__chip" style={isShown ? { background: paint } : undefined} />;
}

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
          <Chip paint={paint} />
          <span>{label}</span> <bdi>{name || _x('Default', 'setting', 'quoin')}</bdi>
        </button>
      )}
      renderContent={() => children}
    />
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

export function ColorRow({ label, path, attribute, replaces = [] }: ColorRowProps) {
  const [palette, allowsCustom] = useSettings('color.palette', 'color.custom');
  const change = useChange();
  const held = useText(path);
  const slug = useText(attribute ?? '') || slugIn(held);
  const preset = palette.find((one) => one.slug === slug);
  // A preset of another theme has no colour here, and can still be cleared.
  const color = preset?.color ?? slug ?? held;

  function choose(next: string | null, _index?: number, nextSlug?: string) {
    const stored = attribute
      ? { [attribute]: nextSlug, [path]: nextSlug ? undefined : next }
      : { [path]: nextSlug ? toReference('color', nextSlug) : next };
    change({ ...stored, ...(next && clearing(replaces)) });
  }

  return (
    <PaintRow label={label} paint={slug && !preset ? '' : color} name={preset?.name ?? color}>
      <ColorPalette
        label={label}
        colors={[...palette]}
        value={color}
        selectedSlug={slug}
        disableCustomColors={!allowsCustom}
        enableAlpha
        onChange={choose}
      />
    </PaintRow>
  );
}
