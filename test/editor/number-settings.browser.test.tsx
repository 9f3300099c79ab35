import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { almanac } from '../../stories/editor/inspector-theme.js';
import { block, editing, p, press } from './editing.js';

const column = (text) => block('column', `<div class="wp-block-column">${p(text)}</div>`);
const columns = block(
  'columns',
  `<div class="wp-block-columns">${['a', 'b', 'c'].map(column).join('')}</div>`,
);
const preset = block('paragraph', '<p class="has-large-font-size">a</p>', { fontSize: 'large' });
const corners = block(
  'group',
  `<div class="wp-block-group" style="border-top-left-radius:2px">${p('a')}</div>`,
  {
    style: { border: { radius: { topLeft: '2px' } } },
  },
);
const cover = block(
  'cover',
  `<div class="wp-block-cover"><span aria-hidden="true" class="wp-block-cover__background has-background-dim-100 has-background-dim"></span><div class="wp-block-cover__inner-container">${p('a')}</div></div>`,
  { style: { dimensions: { aspectRatio: '1' } } },
);
const list = block('list', `<ol class="wp-block-list">${block('list-item', '<li>a</li>')}</ol>`, {
  ordered: true,
});

/** Selects the post's first block, and then all the text of one of its settings. */
async function enter(markup, name, panel) {
  const editor = await editing({ theme: almanac }, markup);
  document.querySelector('[data-type]').focus();
  const button = panel && (await screen.findByRole('button', { name: panel }));
  if (button?.ariaExpanded === 'false') await userEvent.click(button);
  const [field] = await screen.findAllByRole('spinbutton', { name });
  field.focus();
  field.select();
  return [editor, field];
}

test.each([
  ['Number of columns value', '1x', columns],
  ['Size Custom', '12pt', preset, 'Typography'],
  ['Corner radius', '4o', corners, /^Border/],
  ['Minimum height', 'calc(1px + 2em)', cover],
  ['Minimum height', '40%', cover],
  ['Start at', '2.5', list],
])('%s refuses %s, and no byte of the post changes', async (name, text, markup, panel) => {
  const [editor, field] = await enter(markup, name, panel);
  await userEvent.keyboard(`${text}{Enter}`);
  expect([editor.markup, field.value, field.ariaInvalid]).toEqual([markup, text, 'true']);
  await press('Escape');
  expect([field.ariaInvalid, document.activeElement]).toEqual([null, field]);
  document.querySelector('[data-type]').focus();
  await press('Mod+Z');
  expect(editor.markup).toBe(markup);
});

test('a length whose unit was half typed on the way is one undo step', async () => {
  const [editor] = await enter(preset, 'Size Custom', 'Typography');
  await userEvent.keyboard('1,5em{Enter}');
  expect(editor.markup).toContain('font-size:1.5em');
  document.querySelector('[data-type]').focus();
  await press('Mod+Z');
  expect(editor.markup).toBe(preset);
});

test('refused text is no undo step, and leaves what could be redone', async () => {
  const [editor, field] = await enter(preset, 'Line height', 'Typography');
  await userEvent.keyboard('2{Enter}');
  const edited = editor.markup;
  await userEvent.fill(screen.getByRole('spinbutton', { name: 'Letter spacing' }), '3');
  const spaced = editor.markup;
  await press('Mod+Z');
  field.focus();
  field.select();
  await userEvent.keyboard('14o{Enter}');
  await press('Escape');
  expect(editor.markup).toBe(edited);
  await press('Mod+Shift+Z');
  expect(editor.markup).toBe(spaced);
  await press('Mod+Z', 'Mod+Z');
  expect(editor.markup).toBe(preset);
});
