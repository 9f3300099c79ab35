'use client';
import { useRef, type KeyboardEvent } from 'react';
import { InputField } from '../base-control/input-field.js';
import type { CheckpointProps } from '../base-control/use-typed-value.js';
import { useNumberInput } from '../number-control/use-number-input.js';

interface PercentFieldProps extends CheckpointProps {
  id: string;
  label: string;
  'aria-labelledby': string;
  'aria-required'?: boolean;
  form?: string;
  value: number;
  onChange: (value: number) => void;
  /** Takes over the up and down arrows, and is given how far they ask to go. */
  onStep?: (distance: number) => void;
}

/** One coordinate. It is no `NumberControl`, whose formats and own state a picker would bundle and never use. */
export function PercentField({ value, onChange, onStep, checkpoint, ...rest }: PercentFieldProps) {
  const ref = useRef<HTMLInputElement>(null);
  const typed = useNumberInput(ref, {
    value,
    checkpoint,
    suffix: '%',
    min: 0,
    max: 100,
    allowEmpty: false,
    onChange: (next) => next !== null && onChange(next),
    onKeyDown(event: KeyboardEvent) {
      const sign = { ArrowUp: 1, ArrowDown: -1 }[event.key];
      if (!onStep || !sign || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      typed.drop();
      onStep(event.shiftKey ? 10 * sign : sign);
    },
  });
  return <InputField {...rest} {...typed.inputProps} ref={ref} suffix="%" error={typed.error} />;
}
