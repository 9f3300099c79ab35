import type { Browser, BrowserContext, Page } from 'playwright-core';
import { Listener } from './listener.js';
import type { Orca } from './orca.js';
import { prepareContext } from './settling.js';

const orcas = new WeakMap<Browser, Orca>();
const orcaOf = (context: BrowserContext) => orcas.get(context.browser() as Browser);

/** Starts a browser in which the keyboard pass presses its keys through Orca. */
export async function launchHeard(orca: Orca): Promise<Browser> {
  const browser = await orca.launch();
  orcas.set(browser, orca);
  return browser;
}

/** Call for every context, before it gets any other script. */
export async function prepareIfHeard(context: BrowserContext): Promise<void> {
  if (orcaOf(context)) await prepareContext(context);
}

/** These tell of Orca, and not of the page. */
const MODE = /^(Focus|Browse) mode\.?$/;

const ofPage = (said: string[]) => said.filter((text) => !MODE.test(text));

interface Ears {
  press(key: string): Promise<string[]>;
  /** Waits so long for the last key to be answered. With no time, it waits out what a script has set off. */
  listen(patience: number): Promise<string[]>;
}

/** Gives nothing for a page that Orca cannot hear. */
export function earsOf(page: Page): Ears | undefined {
  const orca = orcaOf(page.context());
  if (!orca) return undefined;
  const listener = new Listener(orca, page);
  return {
    press: async (key) => ofPage(await listener.press(key)),
    async listen(patience) {
      if (patience === 0) return listener.focusPage();
      await listener.until((said) => ofPage(said).length > 0, patience);
      return ofPage(listener.said);
    },
  };
}
