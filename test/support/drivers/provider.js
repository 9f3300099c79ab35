import { fileURLToPath } from 'node:url';
import { defineBrowserProvider } from '@vitest/browser';
import { userEventCommands } from './commands.js';

/** The test's frame fits at its full size in the top left corner, and leaves a margin to park the mouse in. */
const VIEWPORT = { width: 1280, height: 720 };

/** Tab past the last control would go to the browser's own toolbar, from where WebDriver cannot bring focus back. */
function keepTabInPage() {
  const { document } = globalThis;
  const ends = [0, 1].map(() => Object.assign(document.createElement('span'), { tabIndex: 0 }));
  document.body.before(ends[0]);
  document.body.after(ends[1]);
  document.addEventListener('keydown', (event) => {
    const [from, to] = event.shiftKey ? ends : ends.toReversed();
    if (event.code !== 'Tab' || event.target !== from) return;
    event.preventDefault();
    to.focus({ preventScroll: true });
  });
}

/** Runs browser tests in what `launch({ viewport, headless })` starts: a page like Puppeteer's, and its `close`. */
export const provider = (browser, launch) =>
  defineBrowserProvider({
    name: 'webdriver',
    supportedBrowser: [browser],
    providerFactory(project) {
      for (const [name, command] of Object.entries(userEventCommands))
        project.browser.registerCommand(name, command);
      let launched;
      return {
        name: 'webdriver',
        // Only one of a browser's pages has focus at a time.
        supportsParallelism: false,
        initScripts: [fileURLToPath(new URL('locators.js', import.meta.url))],
        getCommandsContext: () => ({ page: launched.page }),
        async openPage(_session, url) {
          launched ??= await launch({ viewport: VIEWPORT, headless: project.config.browser.headless });
          await launched.page.goto(url, { timeout: 0 });
          await launched.page.evaluate(keepTabInPage);
        },
        close: () => launched?.close(),
      };
    },
  });
