import { activeElementNear } from '../../a11y/active-element.js';
import { isRtlAt } from '../../a11y/direction.js';
import { caretBox } from '../canvas/caret-geometry.js';

const GAP = 10;
const MARGIN = 8;

const clamp = (value: number, min: number, max: number) => Math.max(min, Math.min(value, max));

/** What the toolbar must not hide: the caret, or the control of the block that has focus. */
function boxInUse(block: HTMLElement): DOMRect | undefined {
  const focused = activeElementNear(block);
  const control = focused !== block && block.contains(focused) ? focused : null;
  return caretBox(block) ?? control?.getBoundingClientRect();
}

/**
 * Puts the toolbar above its block, and keeps it in view while any of the block is. Floating UI places a layer only
 * after a delay, and focus that came first would scroll to wherever the toolbar was then.
 */
export function placeToolbar(toolbar: HTMLElement, block: HTMLElement): void {
  const scroller = toolbar.parentElement;
  if (!scroller) return;
  const frame = scroller.getBoundingClientRect();
  const box = block.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = toolbar;

  const highest = Math.max(frame.top, 0) + MARGIN;
  const lowest =
    Math.min(frame.bottom, block.ownerDocument.defaultView?.innerHeight ?? Infinity) - height - MARGIN;
  let top = clamp(highest, box.top - height - GAP, box.bottom - height);
  // A container's own controls, such as a reusable block's Save, must stay in reach while its first block is edited.
  const header = block.parentElement
    ?.closest('.quoin-block:has([data-block-header])')
    ?.querySelector('[data-block-header]')
    ?.getBoundingClientRect();
  if (header && header.top < top + height && header.bottom > top)
    top = Math.max(highest, header.top - height - GAP);
  const used = boxInUse(block);
  if (used && used.top < top + height && used.bottom > top) top = Math.min(box.bottom + GAP, lowest);

  const origin = frame.left + scroller.clientLeft;
  const start = isRtlAt(scroller) ? box.right - width : box.left;
  const left = clamp(start - origin, MARGIN, scroller.clientWidth - width - MARGIN);
  toolbar.style.left = `${Math.round(left)}px`;
  toolbar.style.top = `${Math.round(top - frame.top + scroller.scrollTop)}px`;
}
