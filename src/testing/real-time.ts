// Vitest and Jest both fake time with @sinonjs/fake-timers. It hangs its clock on each function that it replaces,
// and keeps the original on the clock, under the same name after an underscore.
type Faked = { clock?: Record<string, unknown> & { tick(ms: number): unknown } } | undefined;

/** The real timer or `Date`, whether or not the test has faked it. */
export function real<Name extends 'setTimeout' | 'Date'>(name: Name) {
  const original = (globalThis[name] as Faked)?.clock?.[`_${name}`];
  return (original ?? globalThis[name]) as (typeof globalThis)[Name];
}

export const fakeClock = () => (globalThis.setTimeout as Faked)?.clock;

/** Waits in real time, then runs any fake timers that are already due. Fake time does not move. */
export async function pause(ms = 0): Promise<void> {
  await new Promise((resume) => real('setTimeout')(resume, ms));
  fakeClock()?.tick(0);
}

/** Waits until the next frame's callbacks, and the tasks queued before it, have run. */
export async function afterFrame(): Promise<void> {
  // jsdom's real frames run on the global timers: asking for one while they are fake stops its frames for good.
  if (!fakeClock() && typeof requestAnimationFrame === 'function') {
    await new Promise((resume) => {
      requestAnimationFrame(resume);
      // A tab in the background has no frames.
      setTimeout(resume, 250);
    });
  }
  await pause();
}

/** Runs `work` with its timers of 0 ms on the real clock. Fake time, and the timers waiting on it, stay as they are. */
export async function withRealZeroDelay<T>(work: () => Promise<T>): Promise<T> {
  if (!fakeClock()) return work();
  const fake = globalThis.setTimeout;
  const original = real('setTimeout');
  const router = new Proxy(fake, {
    apply: (_target, _self, given) => Reflect.apply(given[1] === 0 ? original : fake, globalThis, given),
  });
  globalThis.setTimeout = router;
  try {
    return await work();
  } finally {
    if (globalThis.setTimeout === router) globalThis.setTimeout = fake;
  }
}
