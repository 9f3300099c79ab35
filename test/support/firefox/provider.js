// Vitest has no provider for a stock Firefox: Playwright's BiDi mode sends commands that Firefox ESR does not know.
import { fileURLToPath } from 'node:url';
import { defineBrowserProvider } from '@vitest/browser';
import { launch } from 'puppeteer-core';
import { userEventCommands } from './commands.js';

/** Tab past the last control would go to Firefox's own toolbar, from where BiDi cannot bring focus back. */
function keepTabInPage() {
  const { document } = globalThis;
  const ends = [0, 1].map(() => Object.assign(document.createElement('span'), { tabIndex: 0 }));
  document.body.before(ends[0]);
  document.body.after(ends[1]);
  document.addEventListener('keydown', (event) => {
    const [from, to] = event.shiftKey ? ends : ends.toReversed();
    if (event.key !== 'Tab' || event.target !== from) return;
    event.preventDefault();
    to.focus({ preventScroll: true });
  });
}

/** Runs browser tests in Firefox over WebDriver BiDi, given Puppeteer's launch options. */
export const firefox = (launchOptions) =>
  defineBrowserProvider({
    name: 'puppeteer',
    supportedBrowser: ['firefox'],
    providerFactory(project) {
      for (const [name, command] of Object.entries(userEventCommands))
        project.browser.registerCommand(name, command);
      let browser;
      let page;
      return {
        name: 'puppeteer',
        // Only one of Firefox's pages has focus at a time.
        supportsParallelism: false,
        initScripts: [fileURLToPath(new URL('locators.js', import.meta.url))],
        getCommandsContext: () => ({ page }),
        async openPage(_session, url) {
          browser ??= await launch({
            ...launchOptions,
            browser: 'firefox',
            headless: project.config.browser.headless,
            // The test's frame fits at its full size in the top left corner, and leaves a margin to park the mouse in.
            defaultViewport: { width: 1280, height: 720 },
            // Reporting each module's request costs more than loading it.
            networkEnabled: false,
          });
          page ??= await browser.newPage();
          await page.goto(url, { timeout: 0 });
          await page.evaluate(keepTabInPage);
        },
        close: () => browser?.close(),
      };
    },
  });
