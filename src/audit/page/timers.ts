import { eventually, pause } from './session.js';

/** A tooltip's delay is under this. A longer timer is about something else. */
const LONGEST_DELAY_MS = 1000;

/**
 * Does something to an element, and says whether `holds` comes of it. It waits only while a timer that the page set meanwhile is still to
 * run, so a page that ignores the action costs no time.
 */
export async function leadsTo(near: Element, act: () => unknown, holds: () => unknown): Promise<boolean> {
  const view = near.ownerDocument.defaultView ?? window;
  const { setTimeout: set, clearTimeout: clear } = view;
  const pending = new Set<unknown>();
  let hasRun = false;
  const setWatched = (run: TimerHandler, delay = 0, ...rest: unknown[]) => {
    if (typeof run !== 'function' || delay > LONGEST_DELAY_MS) return set(run, delay, ...rest);
    const id = set(() => {
      pending.delete(id);
      hasRun = true;
      run(...rest);
    }, delay);
    pending.add(id);
    return id;
  };
  const clearWatched = (id?: number) => {
    pending.delete(id);
    clear(id);
  };
  Object.assign(view, { setTimeout: setWatched, clearTimeout: clearWatched });
  try {
    await act();
    await pause();
    if (holds()) return true;
    // A timer that these set in turn may be a clock's, which never ends.
    const awaited = [...pending];
    await eventually(() => !awaited.some((id) => pending.has(id)), LONGEST_DELAY_MS);
    return hasRun && (await eventually(holds, 50));
  } finally {
    Object.assign(view, { setTimeout: set, clearTimeout: clear });
  }
}
