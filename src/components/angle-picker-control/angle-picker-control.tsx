'use client';

import { forwardRef, useRef, type CSSProperties } from 'react';
import { useLatest } from '../../a11y/use-latest.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { useFieldValue } from '../base-control/use-field-value.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import { classNames, flag } from '../class-names.js';
import { NumberControl, type NumberControlProps } from '../number-control/number-control.js';
import { snap } from '../number-control/numbers.js';
import { usePressDrag } from '../use-press-drag.js';

export interface AnglePickerControlProps extends Omit<
  NumberControlProps,
  'label' | 'value' | 'defaultValue' | 'onChange' | 'min' | 'max' | 'prefix' | 'suffix'
> {
  /** The field's name, for everyone. Default: "Angle". */
  label?: NumberControlProps['label'];
  /** Degrees clockwise from the top, from 0 to 360, if the owner keeps them. `null` is unset. */
  value?: number | string | null;
  /** The angle at first, and after its form is reset. Default: the first `value`, or `null`. */
  defaultValue?: number | string | null;
  /** Called with each new angle, `null` for no text, or the earlier angle for refused text. */
  onChange?: (value: number | null) => void;
}

const toAngle = (value: AnglePickerControlProps['value']) =>
  typeof value === 'string' ? (Number.isFinite(parseFloat(value)) ? parseFloat(value) : null) : value;

/**
 * A field for an angle, which is typed, stepped with the arrow keys, or turned on a dial. With Shift, the dial snaps to
 * 15°. The ref and any other props go to its `<input>`.
 */
export const AnglePickerControl = /* @__PURE__ */ forwardRef<HTMLInputElement, AnglePickerControlProps>(
  function AnglePickerControl({ label, value, defaultValue, onChange, className, ...rest }, ref) {
    const { __ } = useI18n();
    useRegisterCheck(onChange);
    const inputRef = useRef<HTMLInputElement>(null);
    const [angle, setAngle] = useFieldValue(
      inputRef,
      { value: toAngle(value), defaultValue: toAngle(defaultValue), onChange },
      null,
    );
    const turnTo = useLatest((next: number) => next !== angle && setAngle(next));

    const handlers = usePressDrag(({ pointerType }) => {
      const input = inputRef.current;
      if (!input || input.readOnly || input.matches(':disabled')) return undefined;
      // On a touch screen, focus would bring up a keyboard.
      if (pointerType !== 'touch') input.focus({ preventScroll: true });
      return (x, y, { shiftKey }) => {
        const step = shiftKey ? 15 : (rest.requireStep && rest.step) || 1;
        const degrees = (Math.atan2(x - 0.5, 0.5 - y) * 180) / Math.PI;
        turnTo.current(snap((degrees + 360) % 360, { min: 0, max: 360, step }) % 360);
      };
    });

    return (
      <NumberControl
        {...rest}
        ref={useMergeRefs([ref, inputRef])}
        label={label ?? __('Angle', 'quoin')}
        className={classNames('quoin-angle-picker', className)}
        min={0}
        max={360}
        value={angle}
        // A form's reset is answered above.
        defaultValue={angle}
        onChange={setAngle}
        suffix="°"
        prefix={
          // The field does all that the dial does, so only a pointer needs it.
          <span
            className="quoin-angle-picker__dial"
            data-empty={flag(angle === null)}
            style={{ '--_angle': `${Number(angle)}deg` } as CSSProperties}
            {...handlers}
          />
        }
      />
    );
  },
);
