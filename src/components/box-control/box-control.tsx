'use client';

import { Link, RotateCcw, Unlink } from 'lucide-react';
import { forwardRef, useState } from 'react';
import { speak } from '../../a11y/speak.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { partId } from '../base-control/field-ids.js';
import { GroupField, useGroupField, type GroupFieldProps } from '../base-control/group-field.js';
import { useFieldValue } from '../base-control/use-field-value.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import { useCheckpoint } from '../base-control/use-typed-value.js';
import { IconButton } from '../button/icon-button.js';
import { UnitControl, type Unit, type UnitControlProps } from '../unit-control/unit-control.js';
import { allSides, findParts, isMixed, type Axis, type BoxValues, type Side } from './sides.js';

export interface BoxControlProps extends GroupFieldProps {
  /** The length of each side, if the owner keeps them. `undefined` is no side set. */
  values?: BoxValues;
  /** The lengths at first, and after its form is reset. Default: the first `values`, or none. */
  defaultValues?: BoxValues;
  /** Another name for `values`, which form libraries use. */
  value?: BoxValues;
  /** Another name for `defaultValues`. */
  defaultValue?: BoxValues;
  /** Called with all the sides when any changes. */
  onChange?: (values: BoxValues) => void;
  /** The sides, or the axes, that can be set. Default: all four sides. */
  sides?: readonly (Side | Axis)[];
  /** Links opposite sides, in two fields, and not all four in one. Default: `false`. */
  splitOnAxis?: boolean;
  /** The units on offer. Default: those of `UnitControl`. */
  units?: Unit[];
  /** More props for each field. Default: `{ min: 0 }`. */
  inputProps?: Pick<UnitControlProps, 'min' | 'max' | 'step' | 'shiftStep' | 'placeholder' | 'keywords'>;
  /** Whether it has a Reset button. Default: `true`. */
  allowReset?: boolean;
  /** What Reset sets. Default: no side set. */
  resetValues?: BoxValues;
  /** Submits the sides with a form, as `name[top]` and so on. */
  name?: string;
  /** Whether a form needs every side to be set. Default: `false`. */
  required?: boolean;
}

const unset: BoxValues = {};

/**
 * Sets a length for the sides of a box, such as its padding: all together, by axis, or each alone. Linking and
 * unlinking changes only which fields show, never a value. Sides are physical, so left is left in any language.
 */
export const BoxControl = /* @__PURE__ */ forwardRef<HTMLElement, BoxControlProps>(function BoxControl(
  {
    value,
    defaultValue,
    values = value,
    defaultValues = defaultValue,
    onChange,
    sides: wanted = allSides,
    splitOnAxis = false,
    units,
    inputProps = { min: 0 },
    allowReset = true,
    resetValues = unset,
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
  const [box, setBox] = useFieldValue(
    groupRef,
    { value: values, defaultValue: defaultValues, onChange },
    unset,
  );

  // One field may stand for sides that differ, which its own old value would not bring back.
  const checkpoint = useCheckpoint(box, setBox);

  const { sides, linked, unlinked } = findParts(i18n, wanted, splitOnAxis);
  const [isLinked, setLinked] = useState(() => !linked.some((part) => isMixed(box, part.sides)));
  const parts = isLinked ? linked : unlinked;
  const set = (some: Side[], length: (side: Side) => string | undefined) =>
    setBox({ ...box, ...Object.fromEntries(some.map((side) => [side, length(side) || undefined])) });

  return (
    <GroupField {...rest} {...groupProps}>
      {/* An id keeps it in the accessibility tree. Without that, Orca leaves the button for each new list of units. */}
      <div id={`${id}__sides`} className="quoin-box-control">
        <div className="quoin-box-control__fields">
          {parts.map((part) => {
            const partName = `${id}__${part.sides.join('-')}`;
            const mixed = isMixed(box, part.sides);
            const length = (!mixed && box[part.sides[0] as Side]) || '';
            return (
              <UnitControl
                {...inputProps}
                {...(mixed && { placeholder: __('Mixed', 'quoin') })}
                key={partName}
                id={partName}
                label={part.label}
                aria-labelledby={`${labelId} ${partId(partName, 'label')}`}
                units={units}
                form={rest.form}
                required={required && part.sides.some((side) => !box[side])}
                value={length}
                // A form's reset restores the box as a whole, so the field has nothing of its own to go back to.
                defaultValue={length}
                checkpoint={checkpoint}
                onChange={(next) => set(part.sides, () => next)}
              />
            );
          })}
        </div>
        <div className="quoin-box-control__actions">
          {linked.length < unlinked.length && (
            <IconButton
              size="small"
              icon={isLinked ? Link : Unlink}
              label={isLinked ? __('Unlink sides', 'quoin') : __('Link sides', 'quoin')}
              aria-describedby={labelId}
              onClick={() => {
                setLinked(!isLinked);
                speak(isLinked ? __('Sides unlinked', 'quoin') : __('Sides linked', 'quoin'));
              }}
            />
          )}
          {allowReset && (
            <IconButton
              size="small"
              icon={RotateCcw}
              label={__('Reset', 'quoin')}
              aria-describedby={labelId}
              disabled={sides.every((side) => (box[side] || '') === (resetValues[side] || ''))}
              onClick={() => set(sides, (side) => resetValues[side])}
            />
          )}
        </div>
      </div>
      {name &&
        sides.map((side) => (
          <input
            key={side}
            type="hidden"
            form={rest.form}
            name={`${name}[${side}]`}
            value={box[side] ?? ''}
          />
        ))}
    </GroupField>
  );
});
