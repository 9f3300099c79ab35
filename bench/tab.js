import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

const ORIGIN = 'http://localhost';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
/** A page that uses less than this share of its thread is at rest. Gutenberg uses 8% for as long as its toolbar shows. */
const AT_REST = 0.15;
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

  /** Waits until the page has had `ms` of rest on end. */
  async function settle(ms) {
    await pause(FRAME_MS);
    for (let tries = 0; tries < 100; tries++) {
      const before = await busy();
      await pause(ms);
      if ((await busy()) - before < ms * AT_REST) return;
    }
    throw new Error('The page does not come to rest.');
  }

  /** The main thread's time for an action and for all that follows from it, in milliseconds. */
  async function cost(action, rest = 80) {
    const before = await busy();
    await action();
    await settle(rest);
    return (await busy()) - before;
  }

  async function memory() {
    for (let count = 0; count < 3; count++) await session.send('HeapProfiler.collectGarbage');
    const { JSHeapUsedSize, Nodes, JSEventListeners } = await metrics();
    return { heap: JSHeapUsedSize / 1e6, nodes: Nodes, listeners: JSEventListeners };
  }

  await settle(200);
  return { page, session, scripts, settle, cost, memory, close: () => context.close() };
}
