'use client';

import { forwardRef, useId, useRef, useState } from 'react';
import { useFocusReturn } from '../../a11y/focus-return.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { BaseControl } from '../base-control/base-control.js';
import { partId } from '../base-control/field-ids.js';
import { useFieldLocale } from '../base-control/use-field-locale.js';
import { useFieldValue } from '../base-control/use-field-value.js';
import { useDraftReset } from '../base-control/use-form-reset.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import { onLeaving } from '../base-control/whole-field.js';
import { flag } from '../class-names.js';
import type { NumberControlProps } from '../number-control/number-control.js';
import { formatNumber } from '../number-control/number-text.js';
import { useSpinbutton } from '../number-control/use-spinbutton.js';
import { parseQuantity, readQuantity, type Unit } from './quantities.js';

export type { Unit };

export interface UnitControlProps extends Omit<
  NumberControlProps,
  'value' | 'defaultValue' | 'onChange' | 'prefix' | 'suffix' | 'step' | 'requireStep' | 'allowEmpty'
> {
  /** The length, such as "1.5em", if the owner keeps it. `''` and `undefined` are an empty field. */
  value?: string | number;
  /** The length at first, and after its form is reset. Default: the first `value`, or `''`. */
  defaultValue?: string | number;
  /** Called with each new length as CSS writes it, `''` for no text, or the earlier length for refused text. */
  onChange?: (value: string) => void;
  /** The units on offer. The value's own is always among them. Default: px, %, em, rem, vw and vh. */
  units?: Unit[];
  /** Words that may be typed in place of a length, such as `auto`. Default: none. */
  keywords?: readonly string[];
  /** Whether `calc()`, `clamp()`, `min()`, `max()` and `var()` may be typed. Default: `true`. */
  allowExpressions?: boolean;
  /** Called when a unit is picked or typed. */
  onUnitChange?: (unit: string) => void;
  /** Hides the list of units, and keeps to the current one. Default: `false`. */
  disableUnits?: boolean;
  /** Whether picking a unit also sets the number to that unit's `default`. Default: `false`. */
  isResetValueOnUnitChange?: boolean;
  /** How far an arrow key moves the number. Default: the unit's `step`. */
  step?: number;
}

const cssUnits = /* @__PURE__ */ ['px', '%', 'em', 'rem', 'vw', 'vh'].map((value): Unit => ({ value }));

/**
 * A field for a CSS length. Its number is typed and shown as in a `NumberControl`, and typing a unit picks it. A unit
 * that is not on offer is refused with an error. A value that is not a number and a unit, such as `auto` or `calc()`,
 * is shown as it is and kept until it is typed over. The ref and any other props go to its `<input>`.
 */
export const UnitControl = /* @__PURE__ */ forwardRef<HTMLInputElement, UnitControlProps>(
  function UnitControl(
    {
      label,
      hideLabelFromVision,
      help,
      error,
      id: givenId,
      className,
      name,
      value,
      defaultValue,
      onChange,
      units = cssUnits,
      keywords = [],
      allowExpressions = true,
      onUnitChange,
      disableUnits,
      isResetValueOnUnitChange,
      min,
      max,
      step,
      shiftStep,
      checkpoint,
      onBlur,
      ...rest
    },
    ref,
  ) {
    const i18n = useI18n();
    const { __ } = i18n;
    const uniqueId = useId();
    const id = givenId || uniqueId;
    useRegisterCheck(onChange);
    const inputRef = useRef<HTMLInputElement>(null);
    const [own, setHeld] = useFieldValue<string | number>(
      inputRef,
      { value, defaultValue, onChange: (next) => onChange?.(String(next)) },
      '',
    );
    const held = String(own ?? '');
    const quantity = parseQuantity(held);
    const isVerbatim = !quantity && held.trim() !== '';

    // An empty field has no unit of its own, so it keeps the last one.
    const [lastUnit, setLastUnit] = useState<string>();
    useDraftReset(inputRef, () => setLastUnit(undefined));
    const listed = (name?: string) => units.find(({ value }) => value.toLowerCase() === name)?.value;
    const unitOf = (name?: string) => listed(name) ?? (name || (lastUnit ?? units[0]?.value ?? ''));
    const unit = unitOf(quantity?.unit);
    const current = units.find(({ value }) => value === unit) ?? { value: unit };
    const offered = disableUnits ? [current] : [...new Set([...units, current])];
    const locale = useFieldLocale(inputRef);
    const offer = { unit, units: offered.map(({ value }) => value), keywords, allowExpressions };

    function change(next: string, nextUnit = unit) {
      setLastUnit(nextUnit);
      if (next !== held) setHeld(next);
      if (nextUnit !== unit) onUnitChange?.(nextUnit);
    }

    function pickUnit(picked: string) {
      const start = isResetValueOnUnitChange
        ? units.find(({ value }) => value === picked)?.default
        : undefined;
      const number = start ?? quantity?.number;
      typed.drop();
      change(number === undefined ? '' : number + picked, picked);
    }

    const typed = useSpinbutton(inputRef, {
      ...rest,
      ...{ locale, min, max, shiftStep, checkpoint },
      step: step ?? current.step ?? (/^r?em$/.test(unit) ? 0.1 : 1),
      value: held,
      onChange: (next) => change(next, parseQuantity(next) ? unitOf(parseQuantity(next)?.unit) : unit),
      shown: quantity ? formatNumber(quantity.number, locale) : held,
      read: (text) => readQuantity(i18n, text, locale, offer),
      numberOf: (length) => parseQuantity(length)?.number,
      withNumber(length, number) {
        const from = parseQuantity(length);
        return from || !length.trim() ? number + unitOf(from?.unit) : undefined;
      },
    });
    const text = typed.inputProps.value;
    const selectRef = useFocusReturn(() => inputRef.current?.focus());
    const unitId = `${id}__unit`;

    return (
      <BaseControl
        {...{ label, hideLabelFromVision, help, id, className }}
        error={typed.error ?? error}
        hidden={rest.hidden}
        data-disabled={flag(rest.disabled)}
        onBlur={onLeaving(onBlur, inputRef)}
      >
        <div className="quoin-input-box quoin-unit-control">
          <input
            autoCapitalize="none"
            {...rest}
            id={id}
            {...typed.inputProps}
            role="spinbutton"
            ref={useMergeRefs([ref, inputRef])}
            className="quoin-input-box__input"
            aria-valuetext={
              quantity && !typed.isRefused ? formatNumber(quantity.number, locale) + unit : text || undefined
            }
          />
          {isVerbatim || disableUnits ? null : offered.length > 1 ? (
            <select
              ref={selectRef}
              // It belongs to no form, whose reset would put it back on its first option whatever the value is.
              form=""
              className="quoin-unit-control__unit quoin-focusable"
              aria-labelledby={`${rest['aria-labelledby'] ?? partId(id, 'label')} ${unitId}`}
              disabled={rest.disabled || rest.readOnly}
              value={unit}
              onChange={(event) => pickUnit(event.target.value)}
            >
              {offered.map(({ value, label }) => (
                <option key={value} value={value}>
                  {label || value || __('none', 'quoin')}
                </option>
              ))}
            </select>
          ) : (
            <span className="quoin-unit-control__unit">{current.label ?? unit}</span>
          )}
        </div>
        <span id={unitId} hidden>
          {/* translators: Follows a field's name, to name its list of units: "Width unit". */}
          {__('unit', 'quoin')}
        </span>
        {name && <input type="hidden" name={name} form={rest.form} disabled={rest.disabled} value={held} />}
      </BaseControl>
    );
  },
);
