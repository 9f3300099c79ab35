import { findTabbable, isOwnedBy, stepFrom } from './focus-order.js';
import { keyOf } from './key-of.js';
import { ringAfterKey } from './ring-after-key.js';

type TabPress = Pick<
  KeyboardEvent,
  'key' | 'code' | 'shiftKey' | 'target' | 'defaultPrevented' | 'preventDefault'
>;

/** Wraps Tab at the ends of `container`. In between the browser moves focus, as only it can inside a date field. */
export function constrainTab(event: TabPress, container: HTMLElement): void {
  const target = event.target as HTMLElement;
  if (keyOf(event) !== 'Tab' || event.defaultPrevented || !isOwnedBy(container, target)) return;
  const stops = findTabbable(container);
  const next = stepFrom(stops, target, event.shiftKey ? -1 : 1, true);
  const ahead = event.shiftKey ? target.DOCUMENT_POSITION_PRECEDING : target.DOCUMENT_POSITION_FOLLOWING;
  if (next && target.compareDocumentPosition(next) & ahead) return;
  event.preventDefault();
  next?.focus(ringAfterKey());
}
