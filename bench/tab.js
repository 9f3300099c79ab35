import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

const ORIGIN = 'http://localhost';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
/** A page that uses less than this share of its thread is at rest. Gutenberg uses 8% for as long as its toolbar shows. */
const AT_REST = 0.15;
/** In the post ×10 it uses a third, so a page that stays under this share for three spells on end is at rest too. */
const STEADY = 0.6;
/** Long enough for the frame that an action asks for. To wait for it in the page would cost the page another. */
const FRAME_MS = 20;

/** A new page, with nothing compiled yet, that shows one editor's build and can say what it has cost. */
export async function openTab(browser, folder) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 } });
  const page = await context.newPage();
  page.setDefaultTimeout(300_000);
  const scripts = [];
  await context.route('**', (route) => {
    const { origin, pathname } = new URL(route.request().url());
    const type = TYPES[extname(pathname)];
    if (origin !== ORIGIN || !type) return route.abort();
    const body = readFileSync(join(folder, pathname));
    if (pathname.endsWith('.js') && !pathname.includes('react-itself')) scripts.push(body);
    return route.fulfill({ contentType: type, body });
  });
  page.on('pageerror', (error) => console.error(`The page threw: ${error.message}`));
  const session = await context.newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  await page.goto(`${ORIGIN}/index.html`);

  async function metrics() {
    const { metrics } = await session.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  }
  /** Asking takes the thread's time too, which is no part of the answer. */
  async function busy() {
    const { TaskDuration, DevToolsCommandDuration } = await metrics();
    return (TaskDuration - DevToolsCommandDuration) * 1000;
  }

  /** Waits for a spell of `ms` in which the page is at rest. Gives the thread's time at the end of the first such. */
  async function settle(ms) {
    await pause(FRAME_MS);
    let steady = [];
    for (const deadline = Date.now() + 120_000; Date.now() < deadline;) {
      const before = await busy();
      await pause(ms);
      const after = await busy();
      if (after - before < ms * AT_REST) return after;
      steady = after - before < ms * STEADY ? [...steady, after] : [];
      if (steady.length === 3) return steady[0];
    }
    throw new Error('The page does not come to rest.');
  }

  /** The main thread's time for an action and for all that follows from it, in milliseconds. */
  async function cost(action, rest = 80) {
    const before = await busy();
    await action();
    return (await settle(rest)) - before;
  }

  async function memory() {
    for (let count = 0; count < 3; count++) await session.send('HeapProfiler.collectGarbage');
    const { JSHeapUsedSize, Nodes, JSEventListeners } = await metrics();
    return { heap: JSHeapUsedSize / 1e6, nodes: Nodes, listeners: JSEventListeners };
  }

  await settle(200);
  return { page, session, scripts, settle, cost, memory, close: () => context.close() };
}
