'use client';

import { forwardRef, useId, useRef, useState } from 'react';
import { useFocusReturn } from '../../a11y/focus-return.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { __ } from '../../i18n/translate.js';
import { BaseControl } from '../base-control/base-control.js';
import { partId } from '../base-control/field-ids.js';
import { useFieldValue } from '../base-control/use-field-value.js';
import { useFormReset } from '../base-control/use-form-reset.js';
import type { NumberControlProps } from '../number-control/number-control.js';
import { useSpinbutton } from '../number-control/use-spinbutton.js';
import { parseQuantity, readQuantity, type Unit } from './quantities.js';

export type { Unit };

export interface UnitControlProps extends Omit<
  NumberControlProps,
  'value' | 'defaultValue' | 'onChange' | 'prefix' | 'suffix' | 'step'
> {
  /** The length, such as "1.5em", if the owner keeps it. `''` and `undefined` are an empty field. */
  value?: string | number;
  /** The length at first, and after its form is reset. Default: the first `value`, or `''`. */
  defaultValue?: string | number;
  /** Called with each new length, always with a decimal point, or with `''` when the field is emptied. */
  onChange?: (value: string) => void;
  /** The units on offer. The value's own is always among them. Default: px, %, em, rem, vw and vh. */
  units?: Unit[];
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
 * A field for a CSS length. It takes `1,5em` as well as `1.5em`, and typing a unit picks it. A value that is not a
 * number and a unit, such as `calc()` or a preset's variable, is shown as it is and kept until it is typed over. The
 * ref and any other props go to its `<input>`.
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
      onUnitChange,
      disableUnits,
      isResetValueOnUnitChange,
      min,
      max,
      step,
      shiftStep = 10,
      ...rest
    },
    ref,
  ) {
    const uniqueId = useId();
    const id = givenId || uniqueId;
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
    useFormReset(inputRef, () => setLastUnit(undefined));
    const listed = units.find((unit) => unit.value.toLowerCase() === quantity?.unit);
    const unit = listed?.value ?? (quantity?.unit || (lastUnit ?? units[0]?.value ?? ''));
    const current = units.find(({ value }) => value === unit) ?? { value: unit };
    const offered = disableUnits ? [current] : [...new Set([...units, current])];
    const read = (text: string) =>
      readQuantity(
        text,
        held,
        unit,
        offered.map(({ value }) => value),
      );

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
      change(number === undefined ? '' : number + picked, picked);
    }

    const spinbutton = useSpinbutton(inputRef, {
      ...rest,
      value: held,
      setValue: (next) => change(next, parseQuantity(next)?.unit),
      shown: String(quantity?.number ?? held),
      read,
      min,
      max,
      step: step ?? current.step ?? (/^r?em$/.test(unit) ? 0.1 : 1),
      shiftStep,
    });
    const selectRef = useFocusReturn(() => inputRef.current?.focus());
    const unitId = `${id}__unit`;

    return (
      <BaseControl {...{ label, hideLabelFromVision, help, error, id, className }} hidden={rest.hidden}>
        <div className="quoin-input-box quoin-unit-control">
          <input
            autoComplete="off"
            autoCapitalize="none"
            spellCheck={false}
            {...rest}
            id={id}
            {...spinbutton}
            role="spinbutton"
            ref={useMergeRefs([ref, inputRef])}
            className="quoin-input-box__input"
            aria-valuetext={read(spinbutton.value).value || spinbutton.value || undefined}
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
