import { cleanup, screen, within } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { createMemoryStorage, createWordPressStorage } from '../../src/storage/index.js';
import { click, coreRegistry, editing, p } from '../editor/editing.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus } from '../support/focus.js';
import { spoken } from '../support/spoken.js';

const patternNames = () =>
  within(screen.getByRole('group', { name: 'Patterns' }))
    .getAllByRole('button')
    .map((button) => button.textContent);

test('a storage’s patterns load when the inserter opens, say a failure, and stay with that storage', async () => {
  const replies = [];
  const listPatterns = () => new Promise((resolve, reject) => replies.push({ resolve, reject }));
  const registry = coreRegistry();
  for (const { name } of registry.getBlockPatterns()) registry.unregisterBlockPattern(name);
  const storage = { ...createMemoryStorage(), listPatterns };
  const editor = await editing({ registry, storage, savesPost: false }, p('|'));
  expect(replies).toHaveLength(0);

  await click('Add block');
  await editor.press('Tab', 'ArrowRight');
  await screen.findByText('Loading patterns…', { selector: '.quoin-inserter *' });
  replies[0].reject(new Error('No network.'));
  await expect.poll(spoken).toContain('The site’s patterns could not be loaded. No network.');
  await expectFocus('tab', 'Patterns');
  await expectNoViolations();
  await editor.press('Escape');

  await click('Add block');
  await editor.press('Tab', 'Tab', 'Tab');
  const focused = document.activeElement;
  expect(focused).toHaveClass('quoin-inserter__item');
  const complain = vi.spyOn(console, 'error').mockImplementation(() => {});
  replies[1].resolve({
    patterns: [
      { name: 'theme/part/hours', title: 'Opening', content: p('Nine'), categories: ['shop'] },
      { name: 'theme/faulty', title: 'Faulty', content: p('a'), keywords: 3 },
      { name: 'theme/foreign', title: 'Foreign', content: '<!-- wp:a/b /-->' },
      { name: 'theme/other', title: 'Welcome', content: p('Hello') },
    ],
    categories: [{ name: 'shop', label: 'Bakery' }],
  });
  await expect.poll(() => complain.mock.calls.length).toBe(1);
  await editor.press('Shift');
  expect(document.activeElement).toBe(focused);
  await userEvent.click(screen.getByRole('tab', { name: 'Patterns' }));
  expect(patternNames()).toEqual(['Opening', 'Welcome']);
  await userEvent.selectOptions(screen.getByRole('combobox', { name: 'Category' }), 'Bakery');
  expect(patternNames()).toEqual(['Opening']);
  await editor.press('Escape');

  await click('Add block');
  await editor.type('bakery{Enter}');
  expect(editor).toShow(p('|Nine'));
  expect(replies).toHaveLength(2);

  cleanup();
  await editing({ registry, storage: createMemoryStorage(), savesPost: false }, p('|'));
  await click('Add block');
  await screen.findByRole('searchbox');
  expect(screen.queryByRole('tab', { name: 'Patterns' })).toBeNull();
});

test('drafts are kept apart by site and user, under names that hold no login, and outlast the network', async () => {
  const fetch = vi.spyOn(window, 'fetch').mockRejectedValue(new TypeError('Offline'));
  const site = `${location.origin}/${crypto.randomUUID()}`;
  const open = (url, login) => createWordPressStorage({ url, ...login }).drafts;
  const as = (username) => ({ username, applicationPassword: 'secret' });
  const draft = { key: 'a', title: 'T', content: 'C', time: 1 };

  await open(site, as('writer')).put('post/1', draft);
  expect(await open(`${site}/wp-json/`, as('Writer')).list('post/1')).toEqual([draft]);
  expect(await open(site, as('another')).list('post/1')).toEqual([]);
  expect(await open(`${site}/shop`, as('writer')).list('post/1')).toEqual([]);
  await open(site, as('writer')).remove('post/1', 'a');

  const [first, second] = [open(site, { nonce: 'secret1' }), open(site, { nonce: 'secret2' })];
  await expect(first.list('post/1')).rejects.toThrow(/could not be reached/);
  fetch.mockResolvedValueOnce(Response.json({ id: 1 })).mockResolvedValueOnce(Response.json({ id: 2 }));
  await first.put('post/1', draft);
  expect(await second.list('post/1')).toEqual([]);
  expect(await first.list('post/1')).toEqual([draft]);
  await first.remove('post/1', 'a');

  const names = (await indexedDB.databases()).map(({ name }) => name).filter((name) => name.includes(site));
  for (const name of names) indexedDB.deleteDatabase(name);
  expect(names).toHaveLength(5);
  expect(names.join()).not.toMatch(/secret|writer/);
});
