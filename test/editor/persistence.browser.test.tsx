import { cleanup, screen } from '@testing-library/react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createBrowserStorage } from '../../src/storage/index.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus } from '../support/focus.js';
import { click, editing, p } from './editing.js';

const DAY = 24 * 60 * 60 * 1000;

/** A browser that gives this answer. `open` is a visit to the site. */
function browserThatSays(answer) {
  const name = crypto.randomUUID();
  onTestFinished(() => {
    for (const prefix of ['quoin', 'quoin-drafts']) indexedDB.deleteDatabase(`${prefix}:${name}`);
  });
  const persist = vi.fn(answer);
  const storage = { persist, persisted: async () => false };
  Object.defineProperty(navigator, 'storage', { value: storage, configurable: true });
  onTestFinished(() => void delete navigator.storage);
  return { persist, open: () => createBrowserStorage({ name }) };
}

const warning = () => screen.queryByText(/only in this browser/, { selector: '.quoin-snackbar *' });

test('a refusal is told after the first save, with a download, and never again', async () => {
  const { persist, open } = browserThatSays(async () => false);
  const editor = await editing({ storage: open() }, p('one|'));
  await editor.press('x');
  expect(persist).not.toHaveBeenCalled();
  await editor.press('Mod+s');
  await expect.poll(warning).not.toBeNull();
  await expectFocus('textbox', 'Paragraph');
  await expectNoViolations();

  await editor.press('y');
  const save = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {});
  await click('Download');
  await expect.poll(() => save.mock.contexts.length).toBe(1);
  expect(await (await fetch(save.mock.contexts[0].href)).text()).toBe(p('onexy'));

  cleanup();
  const storage = open();
  const ask = vi.spyOn(storage, 'persist');
  await (await editing({ storage }, p('two|'))).press('x', 'Mod+s');
  await expect.poll(() => ask.mock.settledResults[0]?.value).toEqual({ shouldWarn: false });
  expect(persist).toHaveBeenCalledOnce();
  expect(warning()).toBeNull();
});

test('of two tabs one asks and warns, and a month later the browser is asked quietly', async () => {
  const { persist, open } = browserThatSays(async () => false);
  const answers = await Promise.all([open().persist(), open().persist()]);
  expect(answers.filter(({ shouldWarn }) => shouldWarn)).toHaveLength(1);
  expect(persist).toHaveBeenCalledOnce();
  vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 31 * DAY);
  expect(await open().persist()).toEqual({ shouldWarn: false });
  expect(persist).toHaveBeenCalledTimes(2);
});

test('there is no warning when the browser agrees', async () => {
  const { persist, open } = browserThatSays(async () => true);
  expect(await open().persist()).toEqual({ shouldWarn: false });
  expect(persist).toHaveBeenCalledOnce();
});

test('a prompt that is left open holds up no save', async () => {
  const { persist, open } = browserThatSays(() => new Promise(() => {}));
  const storage = open();
  const editor = await editing({ storage }, p('one|'));
  await editor.press('x', 'Mod+s');
  await expect.poll(() => persist.mock.calls.length).toBe(1);
  await editor.press('y', 'Mod+s');
  await expect.poll(async () => (await storage.list('post'))[0].content).toBe(p('onexy'));
});
