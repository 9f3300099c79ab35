import { hearTimers, type Timer } from './schedule.js';
import { eventually, pause } from './session.js';

/** A tooltip's delay is under this. A longer timer is about something else. */
const LONGEST_DELAY_MS = 1000;

/**
 * Does something to an element, and says whether `holds` comes of it. It waits only while a timer that the page set
 * meanwhile is still to run, so a page that ignores the action costs no time.
 */
export async function leadsTo(near: Element, act: () => unknown, holds: () => unknown): Promise<boolean> {
  const view = near.ownerDocument.defaultView ?? window;
  const timers: Timer[] = [];
  const other = hearTimers(view, (timer) => {
    other?.(timer);
    if (timer.delay <= LONGEST_DELAY_MS) timers.push(timer);
  });
  try {
    await act();
    await pause();
  } finally {
    // A timer that these set in turn may be a clock's, which never ends.
    hearTimers(view, other);
  }
  if (holds()) return true;
  if (timers.length === 0) return false;
  await eventually(() => !timers.some(({ isPending }) => isPending), LONGEST_DELAY_MS);
  return eventually(holds, 40);
}
