'use client';

import { forwardRef, useRef, type FieldsetHTMLAttributes, type KeyboardEvent } from 'react';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import type { Translator } from '../../i18n/translate.js';
import { useI18n } from '../../i18n/use-i18n.js';
import type { FieldProps } from '../base-control/base-control.js';
import { Radio, RadioGroup } from '../base-control/radio-group.js';
import { useFieldValue } from '../base-control/use-field-value.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import { clamp } from '../number-control/numbers.js';

/** A row, then a column. "center" is short for "center center". */
export type Alignment = `${'top' | 'center' | 'bottom'} ${'left' | 'center' | 'right'}` | 'center';

export interface AlignmentMatrixControlProps
  extends FieldProps, Omit<FieldsetHTMLAttributes<HTMLElement>, 'defaultValue' | 'onChange' | 'children'> {
  /** The place, such as "top left", if the owner keeps it. `undefined` is the centre. */
  value?: Alignment;
  /** The place at first, and after its form is reset. Default: the first `value`, or "center center". */
  defaultValue?: Alignment;
  /** Called with each new place. */
  onChange?: (value: Alignment) => void;
  /** Submits the place with a form. */
  name?: string;
  /** Says that a form needs a place, which the field always has. Default: `false`. */
  required?: boolean;
  /** The width and height of the grid in pixels, never less than 24 a cell. Default: three small controls. */
  width?: number;
}

const CENTRE = 'center center';

const listPlaces = ({ __, _x }: Translator): [Alignment, string][] => [
  ['top left', __('Top left', 'quoin')],
  ['top center', __('Top centre', 'quoin')],
  ['top right', __('Top right', 'quoin')],
  ['center left', __('Centre left', 'quoin')],
  [CENTRE, _x('Centre', 'place in a box', 'quoin')],
  ['center right', __('Centre right', 'quoin')],
  ['bottom left', __('Bottom left', 'quoin')],
  ['bottom center', __('Bottom centre', 'quoin')],
  ['bottom right', __('Bottom right', 'quoin')],
];

/** The cell that a key leads to from the cell at `index`. */
function moveFrom(index: number, { key, ctrlKey, metaKey, altKey }: KeyboardEvent): number | undefined {
  if (altKey) return undefined;
  if (ctrlKey || metaKey) return { Home: 0, End: 8 }[key];
  const across = { ArrowLeft: -1, ArrowRight: 1, Home: -2, End: 2 }[key] ?? 0;
  const down = { ArrowUp: -1, ArrowDown: 1, PageUp: -2, PageDown: 2 }[key] ?? 0;
  if (!across && !down) return undefined;
  return clamp(Math.floor(index / 3) + down, 0, 2) * 3 + clamp((index % 3) + across, 0, 2);
}

/**
 * Chooses one of nine places in a box, with radio buttons that the arrows cross in two dimensions. The places are
 * physical, as in CSS's `background-position`, so the grid is not mirrored in right-to-left text.
 */
export const AlignmentMatrixControl = /* @__PURE__ */ forwardRef<
  HTMLFieldSetElement,
  AlignmentMatrixControlProps
>(function AlignmentMatrixControl({ value, defaultValue, onChange, width, onKeyDown, ...rest }, ref) {
  const i18n = useI18n();
  useRegisterCheck(onChange);
  const groupRef = useRef<HTMLFieldSetElement>(null);
  const [held, setPlace] = useFieldValue<Alignment>(groupRef, { value, defaultValue, onChange }, CENTRE);
  const places = listPlaces(i18n);
  const chosen = places.find(([place]) => place === held)?.[0] ?? CENTRE;

  function handleKeyDown(event: KeyboardEvent<HTMLElement>) {
    onKeyDown?.(event);
    const radios = [...event.currentTarget.querySelectorAll<HTMLElement>('[type=radio]')];
    const index = radios.indexOf(event.target as HTMLElement);
    const next = index < 0 || event.defaultPrevented ? undefined : moveFrom(index, event);
    if (next === undefined) return;
    event.preventDefault();
    radios[next]?.focus(ringAfterKey());
    radios[next]?.click();
  }

  return (
    <RadioGroup
      {...rest}
      ref={useMergeRefs([ref, groupRef])}
      value={chosen}
      // A form's reset is answered above, so the group has nothing of its own to go back to.
      defaultValue={chosen}
      onChange={(place) => setPlace(place as Alignment)}
      onKeyDown={handleKeyDown}
    >
      <div dir="ltr" className="quoin-alignment-matrix-control" style={{ inlineSize: width }}>
        {places.map(([place, label]) => (
          <Radio
            key={place}
            value={place}
            aria-label={label}
            className="quoin-alignment-matrix-control__cell quoin-focusable"
          />
        ))}
      </div>
    </RadioGroup>
  );
});
