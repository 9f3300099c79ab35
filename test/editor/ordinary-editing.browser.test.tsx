import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { table } from '../library/tables.js';
import { needsCdp } from '../support/cdp.js';
import { dispatchPaste } from '../support/paste.js';
import { spoken } from '../support/spoken.js';
import { block, click, column, columns, editing, h, image, li, ol, p, post, quote, ul } from './editing.js';
import { drag, highlighted, pointAt } from './selecting.js';

const code = (html) => block('code', `<pre class="wp-block-code"><code>${html}</code></pre>`);
const button = (html) =>
  block(
    'buttons',
    `<div class="wp-block-buttons">${block('button', `<div class="wp-block-button"><a class="wp-block-button__link wp-element-button">${html}</a></div>`)}</div>`,
  );
const notices = () => [...document.querySelectorAll('.quoin-snackbar')].map((one) => one.textContent).join();

async function clickAt(marked) {
  await commands.mouse(pointAt(marked), 'down');
  await commands.mouse(pointAt(marked), 'up');
}

test('a word is copied and pasted as a word', async () => {
  const editor = await editing(p('«Alpha» two'));
  await editor.press('Mod+c', 'End', 'Mod+v');
  expect(editor).toShow(p('Alpha twoAlpha|'));
});

test('cut and paste keeps every element, attribute and spelling, and takes none from beside the caret', async () => {
  const words = `<mark style="color:red" data-x=1>it&#8217;s</mark> <a id="here"></a><a href='/a' target=_blank>a</a><img src="data:," alt="dot"> `;
  const editor = await editing(p(`|${words}`), p('<b>bold</b>'));
  await editor.press('Mod+a', 'Mod+x', 'ArrowDown', 'End', 'Mod+v');
  expect(editor).toShow(p(''), p(`<b>bold</b>${words}|`));
});

test('a field takes only the formats that it allows, and code keeps its lines', async () => {
  const editor = await editing(p('|<a href="/a"><em>one</em></a><br>two'), button('Go'), code('a\n  b'));
  await editor.press('Mod+a', 'Mod+c');
  screen.getByText('Go').focus();
  await editor.press('End', 'Mod+v');
  expect(editor.markup).toContain('Go<em>one</em><br>two</a>');
  await editor.press('ArrowDown', 'Mod+a', 'Mod+c');
  await clickAt('one|two');
  await editor.press('Mod+a', 'Mod+v');
  expect(editor.markup).toContain('<p>a<br>&nbsp; b</p>');
});

test('text from a paragraph and code keeps its spaces in code, and typing goes on after pasted code', async () => {
  const editor = await editing(p('one'), code('a  b'), p('two'));
  await drag('o|ne', 'a  b|');
  await editor.press('Mod+c', 'ArrowRight', 'Mod+v');
  expect(editor.markup).toBe(post(p('one'), code('a  bne\na  b'), p('two')));
  await editor.press('Mod+z', 'ArrowDown', 'End', 'Mod+v', 'x');
  expect(editor.markup).toBe(post(p('one'), code('a  b'), p('twone'), code('a  bx')));
});

test('a page that imitates a copy gets no script into the post', async () => {
  const editor = await editing(p('|'));
  const data = new DataTransfer();
  data.setData('text/html', '<!--quoin-text--><b onclick="x()">a</b><script>x()</script><!--/quoin-text-->');
  dispatchPaste(document.activeElement, data);
  await expect.poll(() => editor.markup).toBe(p('<b>a</b>'));
});

test('a format goes on and off over three blocks, by key and by button, in one undo step', async () => {
  const editor = await editing(p('one <strong>two</strong>'), ul('three'), h('four'));
  await drag('o|ne two', 'fo|ur');
  await editor.press('Mod+b');
  const bold = post(p('o<strong>ne two</strong>'), ul('<strong>three</strong>'), h('<strong>fo</strong>ur'));
  expect(editor.markup).toBe(bold);
  await expect.poll(spoken).toContain('Bold on');
  await expect.poll(highlighted).toBe('ne twothreefo');
  expect(await screen.findByRole('button', { name: 'Bold' })).toHaveAttribute('aria-pressed', 'true');
  await click('Bold');
  expect(editor.markup).toBe(post(p('one two'), ul('three'), h('four')));
  await editor.press('Mod+z');
  expect(editor.markup).toBe(bold);
  await editor.press('Mod+k');
  expect(notices()).toContain('A link cannot span blocks.');
});

test('a format covers blocks that are selected as wholes, and names what it cannot reach', async () => {
  const editor = await editing(p('|one'), table([['a', '']]), '<p>old</p>');
  await editor.press('Mod+a', 'Mod+a', 'Mod+a', 'Mod+i');
  expect(editor.markup).toBe(post(p('<em>one</em>'), table([['<em>a</em>', '']]), '<p>old</p>'));
  expect(notices()).toContain('Italic was not changed in some blocks');
});

test('deleting or typing over a whole heading leaves the next paragraph a paragraph', async () => {
  const editor = await editing(h('|Title'), p('Text'));
  await editor.press('Shift+ArrowDown', 'Backspace');
  expect(editor).toShow(p('|Text'));
  await editor.press('Mod+z', 'x');
  expect(editor).toShow(p('x|Text'));
});

test('a space stays a plain space when an edit has put it beside another for a while', async () => {
  const editor = await editing(p('one two'), p('three four'));
  await drag('one |two', 'three| four');
  await editor.press('x');
  expect(editor).toShow(p('one x| four'));
  await editor.press('Enter', 'Space', 'y', 'Home', 'Backspace');
  expect(editor).toShow(p('one x| y four'));
});

test.each([
  ['a nested list', [ul(li('one', ol('two', 'three')), 'four')], 'o|ne', 'thr|ee'],
  ['a list and a quote', [ul(li('one', ul('two'))), quote(p('three'))], 't|wo', 'thr|ee'],
  ['cells', [table([['one', 'two']])], 'o|ne', 'tw|o'],
  ['a caption', [image({ caption: 'one' }), p('two')], '|one', 'tw|o'],
])('text that is cut across %s and pasted back is as it was', async (_name, blocks, from, to) => {
  const editor = await editing(...blocks);
  await drag(from, to);
  await editor.press('Mod+x');
  expect(editor.markup).not.toBe(editor.original);
  await editor.press('Mod+v');
  expect(editor.markup).toBe(editor.original);
});

test('items that are pasted in the middle of an item come before what is under it', async () => {
  const editor = await editing(ul(li('one', ul('two'))), p('-'), ul(li('three', ul('four'))));
  await drag('o|ne', 'tw|o');
  await editor.press('Mod+c');
  await clickAt('thr|ee');
  await editor.press('Mod+v');
  expect(editor).toShow(ul(li('one', ul('two'))), p('-'), ul(li('thrne', ul('tw|ee', 'four'))));
});

test('whole cells fill cells with their formats, and parts of cells overwrite nothing', async () => {
  const top = ['<mark>one</mark>', 'two'];
  const editor = await editing(table([top, ['three', 'four']]));
  await drag('o|ne', 'tw|o');
  await editor.press('Mod+c', 'ArrowRight', 'ArrowDown', 'End', 'Mod+v');
  expect(editor.markup).toBe(table([top, ['three', 'four<mark>ne</mark><br>tw']]));
  await editor.press('Mod+z');
  await drag('|one', 'two|');
  await editor.press('Mod+c', 'ArrowLeft', 'ArrowDown', 'Mod+v');
  expect(editor.markup).toBe(table([top, top]));
});

test('words that are dragged to another block move there, in one undo step', async () => {
  needsCdp('to drop what is dragged');
  const editor = await editing(p('one two'), p('-'), p('three «<em>four</em>»'));
  await commands.mouse(pointAt('three fo|ur'), 'down');
  for (const place of ['|-', 'on|e two', 'one| two']) await commands.mouse(pointAt(place));
  await commands.mouse(pointAt('one| two'), 'up');
  await expect.poll(() => editor.markup).toContain('<p>one<em>');
  expect(editor).toShow(p('one«<em>four</em>» two'), p('-'), p('three '));
  await editor.press('Mod+z');
  expect(editor).toShow(p('one two'), p('-'), p('three «<em>four</em>»'));
});

test('typing replaces blocks that are all selected, but not one that was stepped to, nor columns', async () => {
  const editor = await editing(h('|one'), columns(column(p('two')), column(p('three'))));
  await editor.press('Escape', 'x', 'ArrowDown', 'ArrowRight', 'Shift+ArrowDown', 'x');
  expect(editor.changes).toEqual([]);
  await editor.press('Mod+a', 'Mod+a', 'x', 'y');
  expect(editor).toShow(p('xy|'));
  await editor.press('Mod+z');
  expect(editor.markup).toBe(editor.original);
});

test('an arrow at the end of the text leaves its format, and the next leaves the block', async () => {
  const editor = await editing(p('<code>a|</code>'), p('<kbd>b</kbd>'));
  await editor.press('ArrowRight', 'x', 'ArrowRight', 'ArrowLeft', 'y');
  expect(editor).toShow(p('<code>a</code>x'), p('y|<kbd>b</kbd>'));
  await expect.poll(spoken).toContain('Inline code off');
});
