import { screen } from '@testing-library/react';
import { describe, expect, onTestFinished, test } from 'vitest';
import { commands, page, userEvent } from 'vitest/browser';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus } from '../support/focus.js';
import { spoken } from '../support/spoken.js';
import { click, cover, editing, h, image, p, separator } from './editing.js';

const toolbar = () => screen.queryByRole('toolbar', { name: 'Block tools' });

describe('the block toolbar', () => {
  test.each(['F10', 'Alt+F10'])('hides while typing, and %s shows and focuses it', async (key) => {
    const editor = await editing(p('one|'));
    await editor.type('s');
    expect(toolbar()).toBeNull();
    await editor.press(key);
    await expectFocus('button', 'Change type: Paragraph');
    await expectNoViolations();
    await editor.press('Escape');
    expect(editor).toShow(p('ones|'));
  });

  test('comes back when the mouse moves', async () => {
    const editor = await editing(p('one|'));
    await editor.type('s');
    await commands.mouse({ x: 300, y: 200 });
    await commands.mouse({ x: 320, y: 220 });
    await expect.poll(toolbar).not.toBeNull();
  });

  test('has arrows between items and Tab between groups', async () => {
    const editor = await editing(p('one|'));
    await editor.press('F10', 'ArrowRight');
    await expectFocus('button', 'Move up');
    for (const name of ['Align text', 'Bold', 'Options', 'Change type: Paragraph']) {
      await editor.press('Tab');
      await expectFocus('button', name);
    }
  });

  test.each([
    ['a paragraph', p('a «b» c')],
    ['a heading', h('a «b» c')],
    ['a caption', image({ caption: 'a «b» c' })],
    ['a paragraph in a cover', cover(p('a «b» c'))],
  ])('gives the range back on Escape, as the link form does, in %s', async (_name, markup) => {
    const editor = await editing(markup);
    await editor.press('Alt+F10', 'ArrowRight', 'Escape');
    expect(editor).toShow(markup);
    await editor.press('Mod+k');
    await expectFocus('textbox', 'Address');
    await editor.press('Escape');
    expect(editor).toShow(markup);
  });

  test('keeps a format that was switched on for the next letter', async () => {
    const editor = await editing(p('one|'));
    await editor.press('F10', 'Tab', 'Tab', 'Enter', 'Escape', 's');
    expect(editor).toShow(p('one<strong>s|</strong>'));
  });

  test('lets you choose Heading and type at once at the old caret', async () => {
    const editor = await editing(p('o|ne'));
    await editor.press('F10', 'Enter');
    await expectFocus('menuitemradio', 'Paragraph');
    await expectNoViolations();
    await editor.type('{ArrowDown}');
    await expectFocus('menuitemradio', 'Heading');
    await editor.type('{Enter}xy');
    expect(editor).toShow(h('oxy|ne'));
  });

  test('has the formats of a block that undo has just brought back', async () => {
    const editor = await editing(p('o«n»e'), separator);
    await editor.press('Alt+Shift+Z', 'Mod+z', 'F10', 'Tab', 'Tab');
    await expectFocus('button', 'Bold');
    await editor.press('Enter', 'Escape');
    expect(editor).toShow(p('o<strong>«n»</strong>e'), separator);
  });

  test('is where Escape in one of its menus goes', async () => {
    const editor = await editing(p('o|ne'));
    await editor.press('F10', 'Enter', 'Escape');
    await expectFocus('button', 'Change type: Paragraph');
  });

  test('selects the parent of a nested block', async () => {
    const editor = await editing(cover(p('o|ne')));
    await editor.press('F10', 'Enter');
    await expectFocus('group', 'Cover');
  });

  test('does not scroll a long post as it takes focus', async () => {
    const editor = await editing(...Array(60).fill(p('more')), p('one|'), ...Array(60).fill(p('more')));
    await editor.type('s');
    const field = document.activeElement;
    const { top } = field.getBoundingClientRect();
    await editor.press('F10');
    expect(field.getBoundingClientRect().top).toBe(top);
    expect(top - toolbar().getBoundingClientRect().bottom).toBeCloseTo(10, -1);
  });
});

describe('the inserter', () => {
  test('finds a block by a keyword, says how many, and adds it after the selected one', async () => {
    const editor = await editing(p('o|ne'), p('two'));
    await editor.press('Shift+Tab', 'Shift+Tab', 'Enter');
    await expectFocus('searchbox', 'Search for a block');
    await expectNoViolations();
    await editor.type('subtit');
    await expect.poll(spoken).toContain('2 blocks found.');
    await editor.type('{Enter}Hi');
    expect(editor).toShow(p('one'), h('Hi|'), p('two'));
    expect(screen.queryByRole('dialog')).toBeNull();
  });

  test('is a grid, and its block takes the place of an empty paragraph', async () => {
    const editor = await editing(p('one'), p('|'));
    await click('Add block');
    await editor.press('ArrowDown', 'ArrowRight', 'Enter');
    expect(editor).toShow(p('one'), h('|'));
    await expect.poll(spoken).toContain('Heading added.');
  });

  test('adds at the end when nothing is selected', async () => {
    const editor = await editing(separator);
    await click('Add block');
    await click('Paragraph');
    expect(editor).toShow(separator, p('|'));
  });

  test('says when nothing matches, and Escape goes back to its button', async () => {
    const editor = await editing(p('one'));
    await click('Add block');
    await editor.type('zzz{Enter}');
    await expect.poll(spoken).toContain('No blocks found.');
    await editor.press('Escape');
    expect(screen.getByRole('searchbox')).toHaveValue('');
    await editor.press('Escape');
    await expectFocus('button', 'Add block');
    expect(editor.changes).toEqual([]);
  });
});

test('hiding the settings from inside them goes back to the caret', async () => {
  const editor = await editing(p('o|ne'));
  await editor.press('Tab', 'Mod+Shift+Comma');
  expect(screen.queryByRole('group', { name: 'Block settings' })).toBeNull();
  expect(editor).toShow(p('o|ne'));
});

test('at 320 × 256 each focused control is on screen and uncovered', async () => {
  await page.viewport(320, 256);
  document.body.style.margin = '0';
  onTestFinished(() => {
    document.body.style.margin = '';
    return page.viewport(1200, 700);
  });
  const editor = await editing(p('|one'), h('two'), image({ caption: 'three' }), cover(p('four')));
  const keys = [
    'F10',
    ...Array(8).fill('ArrowRight'),
    'Escape',
    ...Array(5).fill('ArrowDown'),
    'ArrowUp',
    'Mod+Shift+Comma',
    ...Array(8).fill('Tab'),
  ];
  for (const key of keys) {
    await editor.press(key);
    const focused = document.activeElement;
    const { left, right, top, bottom } = focused.getBoundingClientRect();
    const seen = [0.25, 0.5, 0.75].some((part) =>
      focused.contains(document.elementFromPoint((left + right) / 2, top + (bottom - top) * part)),
    );
    expect(seen, `${key} to ${focused.cloneNode().outerHTML}`).toBe(true);
  }
  expect(document.documentElement.scrollWidth).toBe(320);
});

test('a change of type names what it could not keep', async () => {
  const editor = await editing(image({ url: '/a.png', alt: 'A press', caption: 'Ours|' }));
  await editor.press('F10', 'Enter');
  await userEvent.click(await screen.findByRole('menuitemradio', { name: 'File' }));
  await expect.poll(spoken).toContain('Not kept: alternative text. Undo brings everything back.');
});
