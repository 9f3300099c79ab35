import type { DropdownProps } from '../../index.js';
import type { EditorController } from '../controller.js';
import { findInlineField } from './inline-place.js';

/** The popover's width and height in inserter.css, and the least height that is of use. */
const [WIDTH, HEIGHT, LEAST_HEIGHT] = [624, 432, 240];
const GAP = 8;

/** Has the popover under `button` end above the spot that it marks, or start below it, where there is room. */
export function keepClearOfSpot(editor: EditorController, button: Element): DropdownProps['popoverProps'] {
  const spot = findInlineField(editor)?.getRect();
  if (!spot) return undefined;
  const { left, right, bottom } = button.getBoundingClientRect();
  const above = spot.top - bottom - 2 * GAP;
  const below = button.ownerDocument.documentElement.clientHeight - spot.bottom - 2 * GAP;
  if (spot.bottom < bottom || above > HEIGHT || spot.left > left + WIDTH || spot.right < right - WIDTH)
    return undefined;
  if (above >= LEAST_HEIGHT) return { style: { blockSize: above } };
  // Any taller, and it would flip over the button.
  const style = { blockSize: Math.min(below - 1, HEIGHT) };
  return below >= LEAST_HEIGHT ? { offset: spot.bottom - bottom + GAP, style } : undefined;
}
