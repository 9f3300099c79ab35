'use client';

import { RotateCcw } from 'lucide-react';
import { forwardRef, useRef, useState } from 'react';
import { useI18n } from '../../i18n/use-i18n.js';
import { partId } from '../base-control/field-ids.js';
import { GroupField, useGroupField, type GroupFieldProps } from '../base-control/group-field.js';
import { useFieldValue } from '../base-control/use-field-value.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import { useCheckpoint, type CheckpointProps } from '../base-control/use-typed-value.js';
import { IconButton } from '../button/icon-button.js';
import { RangeControl } from '../range-control/range-control.js';
import { SelectControl } from '../select-control/select-control.js';
import { parseQuantity } from '../unit-control/quantities.js';
import { UnitControl } from '../unit-control/unit-control.js';

type Size = string | number;

export interface FontSize {
  /** A CSS length, or a number of pixels. */
  size: Size;
  /** What it is called. Default: its slug. */
  name?: string;
  /** What it is stored as. */
  slug: string;
}

export interface FontSizePickerProps extends GroupFieldProps, CheckpointProps {
  /** The presets. Default: none. */
  fontSizes?: FontSize[];
  /** The size, if the owner keeps it. `null` is the default size. */
  value?: Size | null;
  /** The size at first, and after its form is reset. Default: the first `value`, or none. */
  defaultValue?: Size | null;
  /** Called with a preset's size and the preset, with a custom size (a number, if the presets are), or with `null`. */
  onChange?: (value: Size | null, preset?: FontSize) => void;
  /** Offers the presets only. Default: `false`. */
  disableCustomFontSizes?: boolean;
  /** The units of a custom size. Default: px, em, rem, vw and vh, or px alone if the presets are numbers. */
  units?: string[];
  /** Adds a slider for a custom size. Default: `false`. */
  withSlider?: boolean;
  /** Where the slider rests while there is no size. Default: `0`. */
  fallbackFontSize?: number;
  /** Adds a button that unsets the size, as choosing "Default" does. Default: `false`. */
  withReset?: boolean;
  /** Submits the size with a form. */
  name?: string;
  /** Whether a form needs a size. Default: `false`. */
  required?: boolean;
}

const toLength = (size: Size) => (typeof size === 'number' ? `${size}px` : size);

/**
 * Chooses a font size from a list of presets, or takes a custom one in the field beside it. Both always show the
 * current size, so there is no mode to switch, and the arrows can step on from a preset.
 */
export const FontSizePicker = /* @__PURE__ */ forwardRef<HTMLElement, FontSizePickerProps>(
  function FontSizePicker(
    {
      fontSizes = [],
      value,
      defaultValue,
      onChange,
      disableCustomFontSizes,
      units = ['px', 'em', 'rem', 'vw', 'vh'],
      withSlider,
      fallbackFontSize,
      withReset,
      name,
      required,
      checkpoint,
      ...rest
    },
    ref,
  ) {
    const { __, _x } = useI18n();
    const { id, labelId, groupRef, groupProps } = useGroupField(rest.id, ref);
    useRegisterCheck(onChange);
    const picked = useRef<FontSize>(undefined);
    const [lastSlug, setLastSlug] = useState<string>();
    const [held, setHeld] = useFieldValue<Size | null>(
      groupRef,
      { value, defaultValue, onChange: report },
      null,
    );
    function report(size: Size | null) {
      const preset = picked.current;
      picked.current = undefined;
      setLastSlug(preset?.slug);
      if (preset) onChange?.(size, preset);
      else onChange?.(size === '' ? null : size);
    }

    const length = toLength(held ?? '');
    // Two presets may have one size, and the arrows could never pass the second if it showed as the first.
    const matches = fontSizes.filter(({ size }) => toLength(size) === length);
    const preset = matches.find(({ slug }) => slug === lastSlug) ?? matches[0];
    const choice = preset ? String(fontSizes.indexOf(preset)) : length && 'custom';
    const inPixels = typeof fontSizes[0]?.size === 'number';

    function choose(next: { preset?: FontSize; size: Size | null }) {
      picked.current = next.preset;
      setHeld(next.size);
    }
    const ownCheckpoint = useCheckpoint({ preset, size: held }, choose);

    const quantity = parseQuantity(length);
    const unit = quantity?.unit || (inPixels ? 'px' : (units[0] ?? 'px'));
    const setLength = (next: string) => setHeld(inPixels && next.endsWith('px') ? parseFloat(next) : next);

    const partProps = (part: string, shown: string) => ({
      id: `${id}__${part}`,
      hideLabelFromVision: true,
      'aria-labelledby': `${labelId} ${partId(`${id}__${part}`, 'label')}`,
      form: rest.form,
      required,
      value: shown,
      // A form's reset restores the size itself, so the field has nothing of its own to go back to.
      defaultValue: shown,
    });

    return (
      <GroupField {...rest} {...groupProps}>
        <div className="quoin-font-size-picker">
          {(fontSizes.length > 0 || disableCustomFontSizes) && (
            <SelectControl
              {...partProps('preset', choice)}
              label={__('Preset', 'quoin')}
              onChange={(index: string) => {
                if (index === 'custom') return;
                const preset = index ? fontSizes[Number(index)] : undefined;
                choose({ preset, size: preset?.size ?? null });
              }}
            >
              <option value="">{_x('Default', 'font size', 'quoin')}</option>
              {fontSizes.map(({ name, slug }, index) => (
                <option key={index} value={index}>
                  {name || slug}
                </option>
              ))}
              {choice === 'custom' && (
                <option value="custom">
                  {disableCustomFontSizes ? length : _x('Custom', 'font size', 'quoin')}
                </option>
              )}
            </SelectControl>
          )}
          {!disableCustomFontSizes && (
            <UnitControl
              {...partProps('custom', length)}
              label={_x('Custom', 'font size', 'quoin')}
              min={0}
              checkpoint={checkpoint ?? ownCheckpoint}
              units={(inPixels ? ['px'] : units).map((value) => ({ value }))}
              onChange={setLength}
            />
          )}
          {withReset && !disableCustomFontSizes && (
            <IconButton
              icon={RotateCcw}
              label={__('Reset', 'quoin')}
              aria-describedby={labelId}
              disabled={!length}
              onClick={() => setHeld(null)}
            />
          )}
        </div>
        {withSlider && !disableCustomFontSizes && (
          <RangeControl
            label={_x('Custom', 'font size', 'quoin')}
            hideLabelFromVision
            aria-labelledby={labelId}
            className="quoin-font-size-picker__slider"
            form={rest.form}
            withInputField={false}
            max={unit === 'px' ? 100 : 10}
            step={unit === 'px' ? 1 : 0.1}
            initialPosition={fallbackFontSize}
            value={quantity?.number ?? null}
            defaultValue={quantity?.number ?? null}
            getValueText={(number) => number + unit}
            onChange={(number) => setLength(`${number}${unit}`)}
          />
        )}
        {name && <input type="hidden" form={rest.form} name={name} value={held ?? ''} />}
      </GroupField>
    );
  },
);
