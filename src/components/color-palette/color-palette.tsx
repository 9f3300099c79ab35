'use client';

import { forwardRef, useRef, useState, type KeyboardEvent } from 'react';
import { findTabbable } from '../../a11y/focus-order.js';
import { moveInGrid } from '../../a11y/grid-movement.js';
import { speak } from '../../a11y/speak.js';
import { createTypeahead } from '../../a11y/typeahead.js';
import { sprintf } from '../../i18n/sprintf.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { linkControl } from '../base-control/field-ids.js';
import { GroupField, useGroupField, type GroupFieldProps } from '../base-control/group-field.js';
import { useFieldValue } from '../base-control/use-field-value.js';
import { useFormReset } from '../base-control/use-form-reset.js';
import { Button } from '../button/button.js';
import { Dropdown } from '../dropdown/dropdown.js';
import { Navigable, type Locate } from '../navigable/navigable.js';
import { Tooltip } from '../tooltip/tooltip.js';
import { useResolvedColors } from '../use-resolved-colors.js';
import { colorKey, describeColor } from './colors.js';
import { CustomColor } from './custom-color.js';
import { Swatch } from './swatch.js';
import { useColorText } from './use-color-text.js';

export interface PaletteColor {
  /** Any CSS colour. */
  color: string;
  /** What it is called. Default: a description, such as "dark blue". */
  name?: string;
  /** What it is stored as. */
  slug?: string;
}

export interface Palette {
  /** The heading above these colours. */
  name: string;
  /** Its swatches, in order. */
  colors: PaletteColor[];
}

export interface ColorPaletteProps extends GroupFieldProps {
  /** The presets, or named groups of them. Default: none. */
  colors?: PaletteColor[] | Palette[];
  /** The colour, if the owner keeps it. `null` is no colour. */
  value?: string | null;
  /** The colour at first, and after its form is reset. Default: the first `value`, or none. */
  defaultValue?: string | null;
  /** Called with a preset's colour, index (across all groups) and slug; with hex; or with `null` on clearing. */
  onChange?: (color: string | null, index?: number, slug?: string) => void;
  /** Says which preset is meant, where several have the same colour. Default: the one last chosen. */
  selectedSlug?: string;
  /** Whether it has a Clear button. Default: `true`. */
  clearable?: boolean;
  /** Offers the presets only. Default: `false`. */
  disableCustomColors?: boolean;
  /** Whether a custom colour may be translucent. Default: `false`. */
  enableAlpha?: boolean;
  /** Submits the colour with a form. */
  name?: string;
  /** Whether a form needs a colour. Default: `false`. */
  required?: boolean;
}

/**
 * Chooses a colour from presets, or mixes or types a custom one. Every colour has a name, shown and spoken: the
 * preset's own, or a description such as "dark blue". The arrows only move, so looking through changes nothing.
 */
export const ColorPalette = /* @__PURE__ */ forwardRef<HTMLElement, ColorPaletteProps>(function ColorPalette(
  {
    colors = [],
    value,
    defaultValue,
    onChange,
    selectedSlug,
    clearable = true,
    disableCustomColors,
    enableAlpha = false,
    name,
    required,
    ...rest
  },
  ref,
) {
  const i18n = useI18n();
  const { __ } = i18n;
  const { id, labelId, groupRef, groupProps } = useGroupField(rest.id, ref);
  const presets = colors.flatMap((entry) => ('colors' in entry ? entry.colors : entry));

  const picked = useRef<number>(undefined);
  const [lastPicked, setLastPicked] = useState<number>();
  const [held, setHeld] = useFieldValue(groupRef, { value, defaultValue, onChange: report }, null);
  function report(color: string | null) {
    const index = picked.current;
    picked.current = undefined;
    setLastPicked(index);
    if (index === undefined) onChange?.(color || null);
    else onChange?.(color, index, presets[index]?.slug);
  }

  const typed = useColorText(held ?? '', setHeld, enableAlpha);
  useFormReset(groupRef, typed.drop);
  const [isCustomOpen, setIsCustomOpen] = useState(false);
  const customRef = useRef<HTMLButtonElement>(null);
  // translators: %1$s is what was typed, and %2$s says what to type instead.
  const refusal = typed.error && sprintf(__('“%1$s” was not used. %2$s', 'quoin'), typed.text, typed.error);
  const error = (!isCustomOpen && refusal) || rest.error;

  const unnamed = presets.flatMap((preset) => (preset.name ? [] : preset.color));
  const read = useResolvedColors(groupRef, [held ?? '', ...unnamed]);
  const nameOf = ({ name, color }: PaletteColor) =>
    name || describeColor(i18n, color, read(color) ?? undefined);

  const heldKey = colorKey(held ?? '');
  const matches = presets.filter(({ color }) => colorKey(color) === heldKey);
  const selected =
    matches.find(({ slug }) => slug && slug === selectedSlug) ??
    matches.find((preset) => preset === presets[lastPicked ?? -1]) ??
    matches[0];

  const [typeahead] = useState(createTypeahead);
  function move(event: KeyboardEvent, locate: Locate) {
    const place = locate();
    if (!place.current || event.altKey) return undefined;
    const end =
      event.key === 'Home' ? place.stops.first() : event.key === 'End' ? place.stops.last() : undefined;
    return typeahead(event, place) ?? end ?? moveInGrid(event, place, false);
  }

  const renderOption = (preset: PaletteColor, key: number) => (
    // It only repeats the option's name, and a listbox may hold nothing but options.
    <Tooltip key={key} text={nameOf(preset)} aria-hidden>
      <button
        type="button"
        role="option"
        className="quoin-color-palette__option quoin-focusable"
        aria-label={nameOf(preset)}
        aria-selected={preset === selected}
        onClick={() => {
          typed.drop();
          if (preset === selected) return;
          picked.current = presets.indexOf(preset);
          setHeld(preset.color);
        }}
      >
        <Swatch color={preset.color} />
      </button>
    </Tooltip>
  );

  return (
    <GroupField {...rest} {...groupProps} error={error}>
      {presets.length > 0 && (
        <Navigable
          {...linkControl(id, rest.help, error)}
          id={`${id}__presets`}
          role="listbox"
          aria-labelledby={labelId}
          aria-orientation="horizontal"
          aria-required={required}
          aria-disabled={rest.disabled}
          className="quoin-color-palette__options"
          widget="ColorPalette"
          move={move}
        >
          {colors.map((entry, index) =>
            'colors' in entry
              ? entry.colors.length > 0 && (
                  <div
                    key={index}
                    role="group"
                    aria-label={entry.name}
                    className="quoin-color-palette__group"
                  >
                    <div aria-hidden className="quoin-color-palette__heading">
                      {entry.name}
                    </div>
                    {entry.colors.map(renderOption)}
                  </div>
                )
              : renderOption(entry, index),
          )}
        </Navigable>
      )}
      <div className="quoin-color-palette__footer">
        <span id={`${id}__current`} className="quoin-color-palette__current">
          {held && <Swatch color={held} />}
          <span>{held ? nameOf(selected ?? { color: held }) : __('No colour', 'quoin')}</span>
        </span>
        {!disableCustomColors && (
          <Dropdown
            label={__('Custom colour', 'quoin')}
            onToggle={setIsCustomOpen}
            popoverProps={{ placement: 'bottom-end' }}
            renderToggle={({ onToggle }) => (
              <Button
                ref={customRef}
                size="small"
                aria-describedby={`${labelId} ${id}__current`}
                onClick={onToggle}
              >
                {__('Custom', 'quoin')}
              </Button>
            )}
            renderContent={() => (
              <CustomColor
                color={read(typed.shown) ?? undefined}
                typed={typed}
                onChange={setHeld}
                enableAlpha={enableAlpha}
              />
            )}
          />
        )}
        {clearable && (
          <Button
            size="small"
            variant="tertiary"
            aria-describedby={labelId}
            disabled={!held && !typed.isWrong}
            onClick={() => {
              typed.drop();
              if (held) setHeld(null);
              speak(__('Colour cleared', 'quoin'));
            }}
          >
            {__('Clear', 'quoin')}
          </Button>
        )}
      </div>
      {name && <input type="hidden" form={rest.form} name={name} value={held ?? ''} />}
      {(typed.isWrong || (required && !held)) && (
        // A form does not validate a hidden input, so this one stands in, and hands on the focus that it is given.
        <input
          ref={(input) => input?.setCustomValidity(refusal ?? '')}
          required
          aria-hidden
          tabIndex={-1}
          form={rest.form}
          className="quoin-visually-hidden"
          onFocus={() =>
            (typed.isWrong
              ? customRef.current
              : groupRef.current && findTabbable(groupRef.current)[0]
            )?.focus()
          }
        />
      )}
    </GroupField>
  );
});
