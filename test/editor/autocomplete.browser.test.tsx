import { screen } from '@testing-library/react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { input } from '../rich-text/editing.js';
import { expectNoViolations } from '../support/axe.js';
import { cdp } from '../support/cdp.js';
import { spoken } from '../support/spoken.js';
import { click, coreRegistry, editing, h, ol, p } from './editing.js';

const teams = (changes) => ({
  completers: [
    {
      name: 'teams',
      triggerPrefix: '@',
      options: ['Archive', 'Art <desk>', 'Bindery'],
      getOptionLabel: (team) => team,
      getOptionCompletion: (team) => `@${team}`,
      ...changes,
    },
  ],
});
const shown = () => screen.queryAllByRole('option').map((option) => option.textContent);

test('"/" in an empty paragraph offers blocks, while focus stays in the text', async () => {
  const editor = await editing(p('|'));
  const field = document.activeElement;
  await editor.type('/');
  expect(shown()).not.toContain('Button');
  expect(screen.getByRole('textbox', { name: 'Paragraph' })).toHaveFocus();
  expect(field).toHaveAttribute('aria-autocomplete', 'list');
  expect(field).toHaveAttribute('aria-controls', screen.getByRole('listbox', { name: 'Blocks' }).id);
  await editor.press('ArrowDown');
  expect(field).toHaveAttribute('aria-activedescendant', screen.getAllByRole('option')[1].id);
  await expectNoViolations();
  await editor.type('subtit');
  await expect.poll(spoken).toContain('2 results');
  await editor.press('Enter');
  expect(editor).toShow(h('|'));
  await editor.press('Mod+z');
  expect(editor).toShow(p('/subtit|'));
  expect(shown()).toEqual([]);
});

test('Escape closes only the list, and a prefix inside a word or a sentence opens none', async () => {
  const editor = await editing(teams(), p('|'));
  await editor.type('/{Escape}h /');
  expect(shown()).toEqual([]);
  expect(document.activeElement).not.toHaveAttribute('aria-controls');
  await editor.type('a@');
  expect(shown()).toEqual([]);
  await editor.type(' @art d');
  await click('Art <desk>', 'option');
  await editor.type('!');
  expect(editor).toShow(p('/h /a@ @Art &lt;desk&gt;!|'));
  await editor.type(' @z{Enter}');
  expect(editor).toShow(p('/h /a@ @Art &lt;desk&gt;! @z'), p('|'));
});

test('HTML is sanitised, and blocks never take other text with them', async () => {
  const registry = coreRegistry();
  const getOptionCompletion = (team) =>
    team === 'Archive'
      ? { action: 'insert-html', value: '<a href="/a" onclick="a()">A</a>' }
      : { action: 'replace', value: registry.createBlock('core/heading') };
  const editor = await editing({ registry, ...teams({ getOptionCompletion }) }, p('|'));
  await editor.type('@{Enter}.@b{Enter}');
  expect(editor).toShow(p('<a href="/a">A</a>.'), h('|'));
  await editor.press('Mod+z');
  expect(editor).toShow(p('<a href="/a">A</a>.@b|'));
});

test('a late reply never wins, and a failing source is reported and contained', async () => {
  const replies = {};
  const options = (query) => new Promise((resolve, reject) => (replies[query] = { resolve, reject }));
  const editor = await editing(teams({ options }), p('|'));
  await editor.type('@a');
  replies.a.resolve(['Archive']);
  await expect.poll(shown).toEqual(['Archive']);
  replies[''].resolve(['Art']);
  await editor.press('ArrowDown');
  expect(shown()).toEqual(['Archive']);

  const report = vi.spyOn(console, 'error').mockImplementation(() => {});
  await editor.type('r');
  replies.ar.reject(new Error('Offline'));
  await expect.poll(spoken).toContain('Suggestions could not be loaded.');
  expect(report).toHaveBeenCalledWith(expect.stringContaining('"teams" failed'), new Error('Offline'));
  await editor.press('Enter');
  expect(editor).toShow(p('@ar'), p('|'));
});

test("Enter that confirms a composition chooses nothing and adds no block, and Android's Enter chooses", async () => {
  const editor = await editing(teams(), p('|'));
  await editor.type('@');
  await cdp().send('Input.imeSetComposition', { text: 'bi', selectionStart: 2, selectionEnd: 2 });
  await expect.poll(shown).toEqual(['Bindery']);
  await cdp().send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  await cdp().send('Input.insertText', { text: 'bi' });
  expect(editor).toShow(p('@bi|'));
  expect(input(document.activeElement, 'insertParagraph')).toBe(true);
  await expect.poll(() => editor.markup).toBe(p('@Bindery'));

  await editor.type(' @');
  await cdp().send('Input.imeSetComposition', { text: 'arc', selectionStart: 3, selectionEnd: 3 });
  await expect.poll(shown).toEqual(['Archive']);
  await click('Archive', 'option');
  expect(editor).toShow(p('@Bindery @Archive|'));
});

test('at 320 × 256 the list is on the screen and clear of the caret', async () => {
  const { innerWidth, innerHeight } = window;
  onTestFinished(() => page.viewport(innerWidth, innerHeight));
  await page.viewport(320, 256);
  const editor = await editing(p('|'));
  await editor.type('/');
  const fits = () => {
    const list = screen.getByRole('listbox').parentElement.getBoundingClientRect();
    const caret = getSelection().getRangeAt(0).getBoundingClientRect();
    const isOnScreen = list.left >= 0 && list.top >= 0 && list.right <= 320 && list.bottom <= 256;
    return isOnScreen && list.height > 60 && (list.top >= caret.bottom || list.bottom <= caret.top);
  };
  await expect.poll(fits).toBe(true);
});

test('"/" gives the level and the kind of list that were typed, whatever was used last', async () => {
  const editor = await editing(p('|'));
  for (const [query, text] of [
    ['/h3', 'a'],
    ['/heading 4', 'b'],
    ['/head', 'c'],
    ['/numbered', 'd'],
  ]) {
    await editor.type(query);
    await screen.findByRole('listbox');
    await editor.press('Enter');
    await editor.type(text);
    if (text !== 'd') await editor.press('Enter');
  }
  expect(editor).toShow(h('a', 3), h('b', 4), h('c'), ol('d|'));
});
