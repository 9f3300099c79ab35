import type { KeyboardEvent } from 'react';
import { blockStep, inlineStep } from '../../a11y/direction.js';
import { clamp } from '../number-control/numbers.js';

/** Where a key takes a slider of per cents, or `undefined` if the key is not a slider's. */
export function percentForKey(event: KeyboardEvent, from: number): number | undefined {
  const { key, shiftKey, currentTarget } = event;
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const arrow = inlineStep(key, currentTarget) ?? -(blockStep(key) ?? 0);
  const step = arrow * (shiftKey ? 10 : 1) || { PageUp: 10, PageDown: -10, Home: -101, End: 101 }[key];
  return step ? clamp(Math.round(from) + step, 0, 100) : undefined;
}
