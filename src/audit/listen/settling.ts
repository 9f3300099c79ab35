import type { BrowserContext, Page } from 'playwright-core';

/** Runs in the page, before its scripts: many announce from a timer, a moment after the key. */
function watchTimers() {
  const [LONGEST_DELAY_MS, LATEST_START_MS] = [500, 250];
  const { setTimeout: start, clearTimeout: cancel, requestAnimationFrame: nextFrame } = window;
  const now = performance.now.bind(performance);
  const ends = new Map<number | undefined, number>();
  let lastKey = -Infinity;
  addEventListener('keydown', () => (lastKey = now()), true);

  window.setTimeout = ((handler: TimerHandler, delay = 0, ...args: unknown[]) => {
    const timer = start(handler, delay, ...args);
    // A page that polls would otherwise never settle.
    if (delay <= LONGEST_DELAY_MS && now() - lastKey < LATEST_START_MS)
      ends.set(timer, now() + Number(delay));
    return timer;
  }) as typeof setTimeout;
  window.clearTimeout = ((timer?: number) => {
    ends.delete(timer);
    cancel(timer);
  }) as typeof clearTimeout;

  async function settle(wait: number) {
    const pause = (delay: number) => new Promise((resume) => start(resume, delay));
    await pause(wait);
    for (const [timer, end] of ends) {
      if (end > now()) await pause(end - now() + 1);
      ends.delete(timer);
    }
    // The accessibility tree is sent after a frame is drawn. A tab in the background draws none.
    await Promise.race([new Promise((resume) => nextFrame(resume)), pause(1000)]);
    await pause(0);
  }
  Object.defineProperty(window, '__quoinSettle', { value: settle });
}

/** Call once for a context, before it opens a page. */
export async function prepareContext(context: BrowserContext): Promise<void> {
  await context.addInitScript(watchTimers);
}

/** Waits, by the page's own clock, and then until what the last key set off in it has been drawn. */
export async function settlePage(page: Page, wait: number): Promise<void> {
  await page.evaluate(`window.__quoinSettle?.(${wait})`).catch((error: Error) => {
    if (!/Execution context was destroyed/.test(error.message)) throw error;
  });
}
