'use client';

import { useRef } from 'react';
import { useI18n } from '../../i18n/use-i18n.js';
import { Button } from '../button/button.js';
import { ColorIndicator } from '../color-indicator/color-indicator.js';
import { ColorPalette, type ColorPaletteProps } from '../color-palette/color-palette.js';
import { colorKey, describeColor } from '../color-picker/color-names.js';
import { Dropdown } from '../dropdown/dropdown.js';
import { useResolvedColors } from '../use-resolved-colors.js';

interface BorderColorProps extends Omit<ColorPaletteProps, 'label'> {
  id: string;
  /** The id of the whole control's label. */
  labelId: string;
  value: string;
  /** What no colour is called. */
  emptyName: string;
}

/** A swatch that opens a palette. */
export function BorderColor({ id, labelId, emptyName, ...palette }: BorderColorProps) {
  const i18n = useI18n();
  const { __ } = i18n;
  const { value, colors = [], selectedSlug } = palette;
  const ref = useRef<HTMLDivElement>(null);
  const read = useResolvedColors(ref, [value]);
  const matches = colors
    .flatMap((entry) => ('colors' in entry ? entry.colors : entry))
    .filter(({ color }) => colorKey(color) === colorKey(value));
  const preset = matches.find(({ slug }) => slug === selectedSlug) ?? matches[0];
  const name = preset?.name || describeColor(i18n, value, read(value) ?? undefined) || emptyName;
  const label = __('Colour', 'quoin');

  return (
    <div ref={ref} className="quoin-border-control__color">
      <span id={`${id}-label`} className="quoin-base-control__label">
        {label}
      </span>
      <Dropdown
        contentClassName="quoin-border-control__popover"
        renderToggle={({ onToggle }) => (
          <Button
            id={id}
            variant="secondary"
            icon={<ColorIndicator colorValue={value} />}
            label={name}
            aria-labelledby={`${labelId} ${id}-label ${id}`}
            onClick={onToggle}
          />
        )}
        renderContent={() => <ColorPalette {...palette} label={label} defaultValue={value} />}
      />
    </div>
  );
}
