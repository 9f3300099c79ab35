import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus, focusedName, walk } from '../support/focus.js';
import { backKey, forwardKey } from '../support/keys.js';
import { spoken } from '../support/spoken.js';
import {
  block,
  column,
  columns,
  editing,
  h,
  image,
  li,
  p,
  post,
  quote,
  selectBlock,
  separator,
  ul,
} from './editing.js';
import { copyWith, pointAt, tinted } from './selecting.js';

const button = block(
  'button',
  '<div class="wp-block-button"><a class="wp-block-button__link wp-element-button">Go</a></div>',
);
const buttons = block('buttons', `<div class="wp-block-buttons">${button}</div>`);

async function expectSaid(editor, ...steps) {
  for (const [key, words] of steps) {
    await editor.press(key);
    await expect.poll(spoken).toContain(words);
  }
}

test('down through paragraph, empty paragraph, heading, separator and button, then up: each is visited once, in order', async () => {
  const nested = [ul(li('a', ul('b'))), quote(p('c')), columns(column(p('d')), column(p('e')))];
  const editor = await editing(p('|one'), p(''), h('two'), separator, buttons, ...nested);
  const order = ['one', '', 'two', 'Separator', 'Go', 'a', 'b', 'c', 'd', 'e'];
  const here = () =>
    document.activeElement.isContentEditable ? document.activeElement.textContent : focusedName();
  for (const [key, expected] of [
    ['ArrowDown', order],
    ['ArrowUp', order.toReversed()],
  ]) {
    const visited = [here()];
    while (visited.length < order.length) {
      await editor.press(key);
      visited.push(here());
    }
    expect(visited).toEqual(expected);
  }
});

test('every editable has the same role, and a name that is not its placeholder', async () => {
  await editing(p(''), h(''), ul(''), quote(p('')), buttons, image({ caption: 'c' }));
  await selectBlock('Quote');
  const editables = [...document.querySelectorAll('[contenteditable=true]')];
  expect(editables).toHaveLength(7);
  for (const editable of editables) {
    expect(editable.role).toBe('textbox');
    expect(editable.ariaLabel).toMatch(/\S/);
    expect(editable.ariaLabel).not.toBe(editable.ariaPlaceholder);
  }
});

test.each(['ltr', 'rtl'])(
  'Escape selects the block, keys step between blocks, and Enter edits, in %s',
  async (dir) => {
    const blocks = [p('o|ne'), quote(p('in'), p('too')), separator];
    const editor = await editing({ dir }, ...blocks);
    await expectSaid(editor, ['Escape', 'Paragraph, 1 of 3. one']);
    await expectFocus('application', 'Block selection');
    await editor.press('x');
    await expectSaid(
      editor,
      ['Tab', 'Quote, 2 of 3. in'],
      [forwardKey(dir), 'Paragraph, 1 of 2. in'],
      ['End', 'Paragraph, 2 of 2. too'],
      [backKey(dir), 'Quote, 2 of 3.'],
      ['ArrowDown', 'Separator, 3 of 3.'],
    );
    await editor.press('Shift+Tab', 'ArrowUp', 'Enter');
    expect(editor).toShow(...blocks);
    await editor.press('Escape', 'ArrowDown', 'Enter');
    expect(editor).toShow(p('one'), quote(p('in|'), p('too')), separator);
  },
);

test('Tab leaves from the last block, and from the canvas once Escape has deselected', async () => {
  const editor = await editing(p('one'), p('t|wo'));
  render(<button>After</button>);
  expect(await walk('Escape', 'Tab', 'Shift+Tab')).toEqual([
    'Block selection',
    'Block settings',
    'Block selection',
  ]);
  await expectNoViolations();
  await expectSaid(editor, ['Escape', '1 block deselected.']);
  await expectFocus('group', 'Content');
  expect(getComputedStyle(document.activeElement).outlineStyle).toBe('solid');
  expect(await walk('Tab', 'Shift+Tab')).toEqual(['Block settings', 'Paragraph']);
  expect(document.activeElement.textContent).toBe('two');
});

test('extending and clearing a block selection is announced with its count', async () => {
  const editor = await editing(p('one'), p('t|wo'), separator, h('four'));
  await editor.press('Escape');
  await expectSaid(editor, ['Shift+ArrowDown', '2 blocks selected.'], ['Shift+End', '3 blocks selected.']);
  await expect.poll(tinted).toEqual(['core/paragraph', 'core/separator', 'core/heading']);
  await expectSaid(editor, ['Shift+Home', '2 blocks selected.'], ['Escape', '2 blocks deselected.']);
  await expect.poll(tinted).toEqual([]);

  await selectBlock('Separator');
  await userEvent.click(screen.getByText('one'), { modifiers: ['Shift'] });
  await expect.poll(spoken).toContain('3 blocks selected.');
  expect(await copyWith(editor, 'Mod+x')).toEqual({
    html: post(p('one'), p('two'), separator),
    text: 'one\n\ntwo',
  });
  expect(editor).toShow(h('|four'));
  await editor.press('Mod+z');
  await expectFocus('application', 'Block selection');
  await expect.poll(tinted).toHaveLength(3);
});

test('Mod+A grows from text to block to siblings to parent to all', async () => {
  const blocks = (text) => [p('one'), quote(p(text), p('too')), p('end')];
  const editor = await editing(...blocks('i|n'));
  await editor.press('Mod+a');
  expect(editor).toShow(...blocks('«in»'));
  await expectSaid(
    editor,
    ...['1 block', '2 blocks', '1 block', '3 blocks'].map((count) => ['Mod+a', `${count} selected.`]),
  );
  await editor.press('Delete');
  expect(editor.markup).toBe('');
  await expectFocus('textbox', 'Paragraph');
});

test('delete the first, last, only and a nested block from the canvas: focus lands on a neighbour or parent', async () => {
  const editor = await editing(p('o|ne'), quote(p('in')), h('two'), p('end'));
  await editor.press('Escape', 'Delete');
  await expect.poll(spoken).toContain('Paragraph removed.');
  await editor.press('End', 'Backspace');
  expect(editor).toShow(quote(p('in')), h('two|'));
  await editor.press('ArrowUp', 'Escape', 'Delete');
  await expectFocus('application', 'Block selection');
  expect(screen.getByRole('group', { name: 'Quote' }).dataset.selected).toBe('');
  await editor.press('Delete');
  expect(editor).toShow(h('|two'));
  await editor.press('Escape', 'Delete');
  await expectFocus('textbox', 'Paragraph');
  expect(editor.markup).toBe('');
});

test('F6 arrives at the caret, and a tap selects a block', async () => {
  const editor = await editing(p('o|ne'), image());
  await editor.press('F6', 'Shift+F6');
  expect(editor).toShow(p('o|ne'), image());
  const picture = document.querySelector('.quoin-canvas img');
  picture.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true, pointerType: 'touch' }));
  picture.click();
  await expectFocus('group', 'Image');
});

test('a click ends selection mode, with the caret where it was made and the post where it was', async () => {
  const blocks = (last) => [...Array(30).fill(p('more')), p(last)];
  const editor = await editing(...blocks('la|st'));
  const scroller = document.querySelector('.quoin-canvas__scroller');
  await editor.press('Escape');
  const { scrollTop } = scroller;
  expect(scrollTop).toBeGreaterThan(0);
  const margin = { ...pointAt('|last'), x: scroller.getBoundingClientRect().left + 4 };
  for (const button of ['down', 'up']) await commands.mouse(margin, button);
  expect(screen.queryByRole('application')).toBeNull();
  expect(scroller.scrollTop).toBe(scrollTop);
  screen.getByText('last').focus();
  await editor.press('Escape');
  for (const button of ['down', 'up']) await commands.mouse(pointAt('l|ast'), button);
  expect(editor).toShow(...blocks('l|ast'));
});
