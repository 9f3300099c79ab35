import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { click, editing, selectBlock, selectText } from '../editor/editing.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus } from '../support/focus.js';
import { button, buttons, p, post, read } from './markup.js';

const fields = () => screen.getAllByRole('textbox', { name: 'Button text' });
const boxes = () => fields().map((field) => field.getBoundingClientRect());

/** Opens one row of buttons, with the caret at an offset in one of them. */
async function inButton(index, offset, ...inner) {
  const editor = await editing(buttons(...inner));
  await selectText(fields()[index], offset);
  return editor;
}

test('a new row starts with the caret in a button', async () => {
  const editor = await editing(p('|'));
  await click('Add block');
  await editor.type('buttons{Enter}');
  await expectFocus('textbox', 'Button text');
  await expectNoViolations();
  await editor.type('Go');
  expect(editor.markup).toBe(buttons(button('Go')));
});

test('Enter starts another button, and again leaves the row', async () => {
  const editor = await inButton(0, 2, button('Go', 'href="/a"'));
  await editor.press('Enter');
  await editor.type('Stay');
  await editor.press('Enter', 'Enter');
  await expectFocus('textbox', 'Paragraph');
  expect(editor.markup).toBe(post(buttons(button('Go', 'href="/a"'), button('Stay')), p('')));
});

test('Enter splits the text of a button, and Backspace joins it', async () => {
  const editor = await inButton(0, 2, button('Goes', 'href="/a"'));
  await editor.press('Enter');
  expect(editor.markup).toBe(buttons(button('Go', 'href="/a"'), button('es')));
  expect(editor.selection).toEqual({ field: 1, start: 0, end: 0 });
  await editor.press('Backspace');
  expect(editor.markup).toBe(editor.original);
  expect(editor.selection).toEqual({ field: 0, start: 2, end: 2 });
});

test('Backspace does not join buttons that lead to different places', async () => {
  const editor = await inButton(1, 0, button('Go', 'href="/a"'), button('Stay', 'href="/b"'));
  await editor.press('Backspace');
  expect(editor.changes).toEqual([]);
  expect(editor.selection).toEqual({ field: 0, start: 2, end: 2 });
});

test('Backspace in the only button, once it is empty, leaves a paragraph', async () => {
  const editor = await inButton(0, 1, button('G'));
  await editor.press('Backspace', 'Backspace');
  await expectFocus('textbox', 'Paragraph');
  await editor.type('a');
  expect(editor).toShow(p('a|'));
});

test('a link is added, opened in a new tab and removed by keyboard', async () => {
  const editor = await inButton(0, 1, button('Go'));
  await editor.press('Mod+k');
  await expectFocus('textbox', 'Address');
  await expectNoViolations();
  await editor.type('example.com');
  await editor.press('Tab', 'Space', 'Enter');
  await expectFocus('textbox', 'Button text');
  expect(editor.selection).toEqual({ field: 0, start: 1, end: 1 });
  expect(editor.markup).toBe(
    buttons(button('Go', 'href="https://example.com" target="_blank" rel="noopener"')),
  );
  await editor.press('Mod+Shift+k');
  expect(editor.markup).toBe(editor.original);
});

test('an address that could run script is refused, and Escape goes back to the caret', async () => {
  const editor = await inButton(0, 1, button('Go'));
  await editor.press('Mod+k');
  await editor.type('javascript:go(){Enter}');
  expect(screen.getByRole('textbox', { name: 'Address' })).toHaveAccessibleDescription(/not allowed/);
  await editor.press('Escape');
  await expectFocus('textbox', 'Button text');
  expect(editor.selection).toEqual({ field: 0, start: 1, end: 1 });
  expect(editor.changes).toEqual([]);
});

test("the toolbar edits a link and keeps the author's own rel", async () => {
  const editor = await inButton(0, 1, button('Go', 'href="/a" target="_blank" rel="nofollow noopener"'));
  await click('Edit link');
  await editor.press('Escape');
  await expectFocus('button', 'Edit link');
  await editor.press('Enter', 'Tab', 'Space', 'Enter');
  await expectFocus('textbox', 'Button text');
  expect(editor.markup).toBe(buttons(button('Go', 'href="/a" rel="nofollow"')));
});

test("a button's width and style are in its settings", async () => {
  const editor = await inButton(0, 0, button('Go'));
  await userEvent.selectOptions(screen.getByRole('combobox', { name: 'Width' }), '100%');
  await click('Outline', 'radio');
  expect(read(editor.markup).innerBlocks[0].attributes).toMatchObject({
    className: 'is-style-outline',
    style: { dimensions: { width: '100%' } },
  });
  expect(boxes()[0].width).toBeCloseTo(screen.getByRole('group', { name: 'Buttons' }).clientWidth, -0.5);
  await expectNoViolations();
});

test('a row is justified, made a column and given another button', async () => {
  const editor = await editing(buttons(button('Go'), button('Stay')));
  await selectBlock('Buttons');
  const row = screen.getByRole('group', { name: 'Buttons' }).getBoundingClientRect();
  if (!screen.queryByLabelText('Justification')) await click('Layout');
  await userEvent.selectOptions(screen.getByLabelText('Justification'), 'right');
  expect(boxes()[1].right).toBeCloseTo(row.right, 0);
  await userEvent.selectOptions(screen.getByLabelText('Orientation'), 'vertical');
  expect(boxes()[1].top).toBeGreaterThan(boxes()[0].bottom);
  expect(read(editor.markup).attributes.layout).toEqual({
    type: 'flex',
    justifyContent: 'right',
    orientation: 'vertical',
  });
  await expectNoViolations();
  await click('Add a button');
  expect(editor.selection).toEqual({ field: 2, start: 0, end: 0 });
});
