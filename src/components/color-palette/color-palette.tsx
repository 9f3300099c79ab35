'use client';

import { forwardRef, useRef, useState } from 'react';
import { speak } from '../../a11y/speak.js';
import { sprintf } from '../../i18n/sprintf.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { linkControl } from '../base-control/field-ids.js';
import { GroupField, useGroupField, type GroupFieldProps } from '../base-control/group-field.js';
import { useDraftReset } from '../base-control/use-form-reset.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import type { CheckpointProps } from '../base-control/use-typed-value.js';
import { useValidity } from '../base-control/use-validity.js';
import { Button } from '../button/button.js';
import { ColorMixer } from '../color-picker/color-mixer.js';
import { colorKey, describeColor } from '../color-picker/color-names.js';
import { useColorText } from '../color-picker/use-color-text.js';
import { Dropdown } from '../dropdown/dropdown.js';
import { useResolvedColors } from '../use-resolved-colors.js';
import { PresetFooter } from './preset-footer.js';
import { PresetList, type PresetListOptions } from './preset-list.js';
import { usePresetValue, type Preset } from './use-preset-value.js';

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

export interface ColorPaletteProps extends GroupFieldProps, PresetListOptions, CheckpointProps {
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
 * Chooses a colour from presets, or a custom one in a `ColorPicker`. Every colour has a name, shown and spoken: the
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
    asButtons,
    loop,
    headingLevel,
    checkpoint,
    name,
    required,
    ...rest
  },
  ref,
) {
  const i18n = useI18n();
  const { __ } = i18n;
  const { id, labelId, groupRef, groupProps } = useGroupField(rest.id, ref);
  useRegisterCheck(onChange);
  const toPreset = ({ color, name, slug }: PaletteColor): Preset => ({ paint: color, name, slug });
  const groups = colors.map((entry) =>
    'colors' in entry
      ? { name: entry.name, presets: entry.colors.map(toPreset) }
      : { presets: [toPreset(entry)] },
  );
  const presets = groups.flatMap((group) => group.presets);
  const { held, setHeld, selected, ...field } = usePresetValue(groupRef, {
    ...{ value, defaultValue, onChange, selectedSlug, presets },
    keyOf: colorKey,
  });

  const typed = useColorText(held, setHeld, enableAlpha);
  useDraftReset(groupRef, typed.drop);
  const [isCustomOpen, setIsCustomOpen] = useState(false);
  const customRef = useRef<HTMLButtonElement>(null);
  // translators: %1$s is what was typed, and %2$s says what to type instead.
  const refusal = typed.error && sprintf(__('“%1$s” was not used. %2$s', 'quoin'), typed.text, typed.error);
  const validity = useValidity({
    isMissing: typed.isRefused || (required && !held),
    fault: refusal,
    form: rest.form,
    focus: () => (typed.isRefused ? customRef : groupRef).current?.focus(),
  });
  const error = (!isCustomOpen && refusal) || rest.error || (!typed.isRefused && validity.error);

  const unnamed = presets.flatMap((preset) => (preset.name ? [] : preset.paint));
  const read = useResolvedColors(groupRef, [held, ...unnamed]);
  const nameOf = ({ name, paint }: Preset) => name || describeColor(i18n, paint, read(paint) ?? undefined);

  function clear() {
    typed.drop();
    if (held) setHeld(null);
    speak(__('Colour cleared', 'quoin'));
  }

  return (
    <GroupField {...rest} {...groupProps} error={error}>
      <PresetList
        {...linkControl(id, rest.help, error)}
        {...{ groups, selected, nameOf, asButtons, loop, headingLevel }}
        id={`${id}__presets`}
        aria-labelledby={labelId}
        aria-required={required}
        aria-disabled={rest.disabled}
        onPick={(preset) => {
          typed.drop();
          if (preset !== selected) field.pick(preset);
        }}
      />
      <PresetFooter
        {...{ labelId, clearable }}
        id={`${id}__current`}
        paint={held}
        name={held ? nameOf(selected ?? { paint: held }) : __('No colour', 'quoin')}
        onClear={held || typed.isRefused ? clear : undefined}
      >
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
              <div className="quoin-color-palette__custom">
                <ColorMixer
                  {...{ typed, enableAlpha }}
                  form=""
                  color={read(typed.shown) ?? undefined}
                  onChange={setHeld}
                  checkpoint={checkpoint ?? field.checkpoint}
                />
              </div>
            )}
          />
        )}
      </PresetFooter>
      {name && <input type="hidden" form={rest.form} name={name} value={held} />}
      {validity.standIn}
    </GroupField>
  );
});
