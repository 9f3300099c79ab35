'use client';

import { RotateCcw } from 'lucide-react';
import { forwardRef, useRef, type CSSProperties, type InputHTMLAttributes, type ReactNode } from 'react';
import { mirrorSliderArrows } from '../../a11y/slider-arrows.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { BaseControl, type FieldProps } from '../base-control/base-control.js';
import { partId } from '../base-control/field-ids.js';
import { InputField } from '../base-control/input-field.js';
import { useBaseControlProps } from '../base-control/use-base-control-props.js';
import { useFieldValue } from '../base-control/use-field-value.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import type { CheckpointProps } from '../base-control/use-typed-value.js';
import { useValidity } from '../base-control/use-validity.js';
import { onLeaving } from '../base-control/whole-field.js';
import { Button } from '../button/button.js';
import { flag } from '../class-names.js';
import { Icon, type IconSource } from '../icon/icon.js';
import { snap } from '../number-control/numbers.js';
import { useNumberInput } from '../number-control/use-number-input.js';
import { wrapMixedText } from '../wrap-text.js';
import { listMarks, toFraction, type Mark } from './range-scale.js';

export interface RangeControlProps
  extends
    FieldProps,
    CheckpointProps,
    Omit<
      InputHTMLAttributes<HTMLInputElement>,
      'value' | 'defaultValue' | 'onChange' | 'type' | 'children' | 'readOnly'
    > {
  /** The number, if the owner keeps it. `null` is unset. */
  value?: number | null;
  /** The number at first, and after its form is reset. Default: the first `value`, or `null`. */
  defaultValue?: number | null;
  /** Called with each new number, always on a step within the limits, or with `null` when a reset unsets it. */
  onChange?: (value: number | null) => void;
  /** The lowest number. Default: `0`. */
  min?: number;
  /** The highest number. Default: `100`. */
  max?: number;
  /** The distance between the numbers that can be chosen. A typed number between two is refused. Default: `1`. */
  step?: number | 'any';
  /** Where the slider rests, and what a form submits, while it is unset. Default: `min`. */
  initialPosition?: number;
  /** Ticks on the track: a list of `{ value, label }`, or `true` for each of up to 100 steps. Default: `false`. */
  marks?: boolean | readonly Mark[];
  /** Whether a number field stands beside the slider. Default: `true`. */
  withInputField?: boolean;
  /** Shown in the number field after the number, such as a unit. */
  suffix?: ReactNode;
  /** Whether it has a Reset button. Default: `false`. */
  allowReset?: boolean;
  /** The number that the Reset button sets. Default: `defaultValue`, or `null`. */
  resetFallbackValue?: number;
  /** How many steps Shift with an arrow, Page Up and Page Down take in the number field. Default: `10`. */
  shiftStep?: number;
  /** An icon before the slider, such as for "less". Default: none. */
  beforeIcon?: IconSource;
  /** An icon after the slider. Default: none. */
  afterIcon?: IconSource;
  /** The colour of the thumb and of the track up to it. Default: the accent. */
  color?: string;
  /** The colour of the track up to the thumb. Default: `color`. */
  trackColor?: string;
  /** The colour of the rest of the track. Default: a grey. */
  railColor?: string;
  /** What a bubble over the thumb shows, on hover and focus. Default: the number, if `showTooltip` is set. */
  renderTooltipContent?: (value: number) => ReactNode;
  /** `true` always shows the bubble, and `false` never does. Default: it needs `renderTooltipContent`. */
  showTooltip?: boolean;
  /** What a screen reader says for a number, such as "3 columns". Default: its mark's label, or the number. */
  getValueText?: (value: number) => string;
}

/**
 * A labelled native slider, with a field beside it for typing the exact number. The ref and any other props go to
 * the slider's `<input>`.
 */
export const RangeControl = /* @__PURE__ */ forwardRef<HTMLInputElement, RangeControlProps>(
  function RangeControl({ label, hideLabelFromVision, help, error, id, className, ...props }, ref) {
    const { __ } = useI18n();
    const {
      value,
      defaultValue,
      onChange,
      min = 0,
      max = 100,
      step = 1,
      initialPosition = min,
      marks = false,
      withInputField = true,
      suffix,
      allowReset,
      resetFallbackValue = defaultValue ?? null,
      shiftStep,
      beforeIcon,
      afterIcon,
      color,
      trackColor,
      railColor,
      renderTooltipContent,
      showTooltip,
      getValueText,
      required,
      checkpoint,
      name,
      onBlur,
      ...rest
    } = props;
    useRegisterCheck(onChange);
    const sliderRef = useRef<HTMLInputElement>(null);
    const [number, setNumber] = useFieldValue(sliderRef, { value, defaultValue, onChange }, null);
    const numberRef = useRef<HTMLInputElement>(null);
    const typed = useNumberInput(numberRef, {
      ...{ min, max, shiftStep, suffix, checkpoint },
      value: number,
      onChange: setNumber,
      step: step === 'any' ? 1 : step,
      requireStep: step !== 'any',
      allowEmpty: false,
    });
    const validity = useValidity({
      // The number field, where there is one, is what a form finds empty.
      isMissing: required && number === null && !withInputField,
      form: rest.form,
      disabled: rest.disabled,
      focus: () => sliderRef.current?.focus(),
    });
    // The number field is too narrow for its error, which stands below the whole row.
    const { baseControlProps, controlProps } = useBaseControlProps({
      ...{ label, hideLabelFromVision, help, id, className },
      error: (withInputField && typed.error) || error || validity.error,
      hidden: rest.hidden,
      'aria-describedby': rest['aria-describedby'],
    });

    const scale = { min, max, step };
    const position = snap(number ?? initialPosition, scale);
    const ticks = listMarks(marks, scale);
    const at = (place: number) => ({ '--_at': toFraction(place, scale) }) as CSSProperties;
    const colors = { '--_color': color, '--_track-color': trackColor, '--_rail-color': railColor };
    const labelId = partId(controlProps.id, 'label');
    const numberId = `${controlProps.id}__number`;
    const resetId = `${controlProps.id}__reset`;
    const digits = Math.max(`${min}`.length, `${max}`.length) + (`${step}`.split('.')[1]?.length ?? -1) + 1;

    // The slider cannot rest on an owner's number that is off its scale, and must not submit another in its place.
    const isOffScale = Number.isFinite(number) && number !== position;

    function set(next: number | null) {
      typed.drop();
      setNumber(next);
    }

    return (
      <BaseControl
        {...baseControlProps}
        data-disabled={flag(rest.disabled)}
        onBlur={onLeaving(onBlur, sliderRef)}
      >
        <div className="quoin-range" style={{ '--_digits': digits } as CSSProperties}>
          {beforeIcon && <Icon icon={beforeIcon} className="quoin-range__icon" />}
          <div className="quoin-range__track" style={{ ...at(position), ...colors }}>
            {ticks.map((mark) => (
              <span key={mark.value} aria-hidden className="quoin-range__mark" style={at(mark.value)}>
                {mark.label && <span className="quoin-range__mark-label">{mark.label}</span>}
              </span>
            ))}
            <input
              aria-valuetext={
                getValueText?.(position) ?? ticks.find((mark) => mark.value === position)?.label
              }
              {...rest}
              {...controlProps}
              {...scale}
              ref={useMergeRefs([ref, sliderRef])}
              type="range"
              className="quoin-focusable quoin-range__slider"
              name={isOffScale ? undefined : name}
              value={position}
              onKeyDown={(event) => {
                rest.onKeyDown?.(event);
                mirrorSliderArrows(event);
              }}
              onChange={(event) => set(Number(event.target.value))}
            />
            {(showTooltip ?? renderTooltipContent) && (
              <span aria-hidden className="quoin-range__bubble" data-open={flag(showTooltip)}>
                {wrapMixedText(renderTooltipContent?.(position) ?? position)}
              </span>
            )}
          </div>
          {afterIcon && <Icon icon={afterIcon} className="quoin-range__icon" />}
          {withInputField && (
            <InputField
              {...controlProps}
              {...typed.inputProps}
              {...{ suffix, required }}
              ref={numberRef}
              id={numberId}
              // translators: read after a slider's name, as in "Opacity value", to name the field beside it.
              label={__('value', 'quoin')}
              hideLabelFromVision
              aria-labelledby={`${labelId} ${partId(numberId, 'label')}`}
              className="quoin-range__number"
              disabled={rest.disabled}
              form={rest.form}
            />
          )}
          {allowReset && (
            <Button
              id={resetId}
              icon={RotateCcw}
              label={__('Reset', 'quoin')}
              aria-labelledby={`${resetId} ${labelId}`}
              disabled={rest.disabled || number === resetFallbackValue}
              onClick={() => set(resetFallbackValue)}
            />
          )}
        </div>
        {name && isOffScale && (
          <input type="hidden" name={name} form={rest.form} disabled={rest.disabled} value={number ?? ''} />
        )}
        {validity.standIn}
      </BaseControl>
    );
  },
);
