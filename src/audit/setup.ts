import { setTimeout as sleep } from 'node:timers/promises';
import type { BrowserContext, Page } from 'playwright-core';
import type { Login, SessionStorage } from './login.js';
import type { Secrets } from './secrets.js';
import { explainScript } from './steps.js';
import { Traffic, withinTime } from './traffic.js';

/** Logs in, once for a run. A relative address in `page.goto` is from `baseURL`, or else from the first target. */
export type Setup = (page: Page) => unknown;

/** Runs in the page. */
function watchPasswords() {
  const tell = (event: Event) => {
    const [field] = event.composedPath() as HTMLInputElement[];
    if (field?.matches?.('[type=password], [autocomplete$=password], [autocomplete=one-time-code]'))
      (window as unknown as { __quoinTyped(text: string): void }).__quoinTyped(field.value);
  };
  addEventListener('input', tell, true);
}

/** Has `secrets` learn the passwords that are typed in a context. Call what it gives once the typing is over. */
export async function learnPasswords(context: BrowserContext, secrets: Secrets): Promise<() => void> {
  const typed: string[] = [];
  await context.exposeFunction('__quoinTyped', (text: unknown) => typed.push(String(text)));
  await context.addInitScript(watchPasswords);
  // Typing gives each beginning of a password too.
  const isWhole = (text: string, index: number) =>
    text === typed[index + 1] || !typed[index + 1]?.startsWith(text);
  return () => typed.filter(isWhole).forEach((text) => secrets.add(text));
}

async function readSessions(context: BrowserContext): Promise<SessionStorage> {
  const read = () => [location.origin, Object.entries<string>(sessionStorage)] as const;
  // The first tab is the script's own, so it has the last word.
  const tabs = context.pages().reverse();
  const all = await Promise.all(tabs.map((tab) => tab.evaluate(read).catch(() => undefined)));
  return Object.fromEntries(all.flatMap((entry) => (entry?.[1].length ? [entry] : [])));
}

/** Runs the script, and has `login` keep what it leaves in the browser. It closes the context. */
export async function runSetup(setup: Setup, context: BrowserContext, login: Login, timeout: number) {
  const learn = await learnPasswords(context, login.secrets);
  try {
    // Playwright's own error says what it waited for, so it should come first.
    context.setDefaultTimeout(timeout / 2);
    const page = await context.newPage();
    const traffic = new Traffic(page, () => {});
    await withinTime(Promise.resolve(page).then(setup), timeout);
    // A script may end on the click that sends the form.
    await sleep(100);
    await traffic.settle();
    login.keep(await context.storageState({ indexedDB: true }), await readSessions(context));
  } catch (error) {
    throw new Error(`The set-up script failed: ${explainScript(error)}`, { cause: error });
  } finally {
    learn();
    await context.close().catch(() => {});
  }
}
