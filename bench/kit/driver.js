import { setTimeout as pause } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { openTab } from '../tab.js';

/** Between two keys, so that each has a frame of its own, as it does under a person's hands. */
const KEY_MS = 50;
const PATIENCE_MS = 10_000;

/** Plays a scenario in a new page. Gives the main thread's time for each action that it measured, by name. */
export async function play(browser, folder, scenario) {
  const tab = await openTab(browser, folder);
  const { page } = tab;
  const costs = {};

  async function press(key, times = 1) {
    for (let done = 0; done < times; done++) {
      // Held for a moment, as by a finger: Radix's radio buttons act only on a key that is still down.
      await page.keyboard.press(key, { delay: KEY_MS / 2 });
      await pause(KEY_MS / 2);
    }
  }

  // After the next frame and in a task of the page's own, or it could do the action's layout in DevTools' time.
  const inPage = (read, argument) =>
    page.evaluate(
      `new Promise((done) => requestAnimationFrame(() => setTimeout(() => done((${read})(${JSON.stringify(argument)})))))`,
    );

  /** Renders the library's component with these props, which must be JSON. */
  const mount = (props = {}) => page.evaluate((given) => window.mount(given), props);

  /** How many elements match and are showing. */
  const count = (selector) =>
    inPage(
      (all) => [...document.querySelectorAll(all)].filter((one) => one.checkVisibility()).length,
      selector,
    );

  /** Measures `act` and all that follows from it, until the page is at rest and `read` gives `expected`. */
  async function measure(name, act, read, expected) {
    await tab.settle(100);
    if (isDeepStrictEqual(await read(), expected)) throw new Error(`"${name}" has nothing to change.`);
    // On a busy machine, a page that is waiting for its turn looks like one at rest. So the check is in the time.
    costs[name] = await tab.cost(async () => {
      await act();
      for (const deadline = Date.now() + PATIENCE_MS; ;) {
        await tab.settle(50);
        const found = await read();
        if (isDeepStrictEqual(found, expected)) return;
        if (Date.now() > deadline)
          throw new Error(`"${name}" gave ${JSON.stringify(found)}, not ${JSON.stringify(expected)}.`);
      }
    }, 150);
  }

  try {
    await scenario({
      /** Playwright's page. Its locators run scripts there, so a measured action uses only `keyboard` and `mouse`. */
      page,
      mount,
      count,
      measure,
      /** Measures mounting, until `total` elements match and are showing. */
      measureMount: (name, selector, total, props) =>
        measure(
          name,
          () => mount(props),
          () => count(selector),
          total,
        ),
      press,
      async type(text) {
        for (const letter of text) await press(letter);
      },
      /** What a function gives in the page, for checking an action. It takes one argument, which must be JSON. */
      inPage,
      /** The text of the first element that matches. */
      text: (selector) => inPage((first) => document.querySelector(first)?.textContent, selector),
      /** The label or text of whatever has focus. */
      focused: () => inPage(() => document.activeElement.ariaLabel ?? document.activeElement.textContent),
      /** The value of the field or slider that has focus. */
      value: () => inPage(() => document.activeElement.value ?? document.activeElement.ariaValueNow),
      /** The text of the option that has focus, or that is the active descendant of what has. */
      option: () =>
        inPage(() => {
          const id = document.activeElement.getAttribute('aria-activedescendant');
          return (document.getElementById(id) ?? document.activeElement.closest('[role=option]'))
            ?.textContent;
        }),
    });
    return costs;
  } finally {
    await tab.close();
  }
}
