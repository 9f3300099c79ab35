// What the page has put off until later. It tells a press that is still at work from one that is over.
import { HELD_CHANNEL, holdEffects } from '../hold-effects.js';

export interface Timer {
  delay: number;
  isPending: boolean;
  /** Called just before the page's own callback. */
  onFiring?(): void;
}

// A symbol from the registry, so that the top page can listen to an iframe's copy of this script.
const LISTENER = Symbol.for('quoin.audit.timers');

type Listener = (timer: Timer) => void;
type Watched = Window & { [LISTENER]?: Listener };
type Schedule = (callback: unknown, ...rest: unknown[]) => number;

const { setTimeout: schedule } = window;

/** A save that a press has put off may come after the audit is over. */
function holdThisTurn() {
  const holding = holdEffects(HELD_CHANNEL);
  if (holding.isOn) return;
  holding.isOn = true;
  schedule(holding.remove);
}

function record(setName: string, clearName: string, pending: Map<unknown, Timer>) {
  const methods = window as unknown as Record<string, Schedule>;
  const [set, clear] = [methods[setName], methods[clearName]] as [Schedule, Schedule];
  const end = (id: unknown) => {
    const timer = pending.get(id);
    pending.delete(id);
    return timer && Object.assign(timer, { isPending: false });
  };
  methods[setName] = (callback, ...rest) => {
    const listener = (window as Watched)[LISTENER];
    if (!listener || typeof callback !== 'function') return set(callback, ...rest);
    const id = set(
      (...args: unknown[]) => {
        const timer = end(id);
        timer?.onFiring?.();
        if (timer) holdThisTurn();
        callback.apply(window, args);
      },
      ...rest,
    );
    const timer = { delay: Number(rest[0]) || 0, isPending: true };
    pending.set(id, timer);
    listener(timer);
    return id;
  };
  methods[clearName] = (id) => (end(id), clear(id));
  return { [setName]: set, [clearName]: clear };
}

/** Call it before the page's scripts run. Gives the way to stop. */
export function recordTimers(): () => void {
  const timeouts = new Map<unknown, Timer>();
  const originals = {
    ...record('setTimeout', 'clearTimeout', timeouts),
    ...record('setInterval', 'clearInterval', timeouts),
    ...record('requestAnimationFrame', 'cancelAnimationFrame', new Map()),
  };
  return () => void Object.assign(window, originals);
}

/** Tells `listener` of each timer that a window starts, or with none stops telling. Gives the one that it replaces. */
export function hearTimers(view: Window, listener?: Listener): Listener | undefined {
  const replaced = (view as Watched)[LISTENER];
  (view as Watched)[LISTENER] = listener;
  return replaced;
}
