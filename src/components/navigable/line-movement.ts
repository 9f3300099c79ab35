import type { KeyboardEvent } from 'react';
import { blockStep, inlineStep } from '../../a11y/direction.js';
import { hasModifier, type Locate } from './navigable.js';

export type Orientation = 'vertical' | 'horizontal' | 'both';

/** Where the arrows, Home and End lead in a row or a column of items. */
export function moveInLine(
  event: KeyboardEvent,
  locate: Locate,
  orientation: Orientation,
): number | HTMLElement | undefined {
  if (hasModifier(event)) return undefined;
  if (event.key === 'Home') return locate().stops.first();
  if (event.key === 'End') return locate().stops.last();
  return (
    (orientation === 'horizontal' ? undefined : blockStep(event.key)) ??
    (orientation === 'vertical' ? undefined : inlineStep(event.key, event.currentTarget))
  );
}
