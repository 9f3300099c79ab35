import { screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { expectFocus } from '../support/focus.js';
import { dispatchPaste } from '../support/paste.js';
import { spoken } from '../support/spoken.js';
import { block, click, editing, h, image, p, post, selectBlock } from './editing.js';
import { HOSTILE, nestedLists } from './paste-samples.js';

const li = (html, ...inner) => block('list-item', `<li>${html}${inner.join('')}</li>`);
const ul = (...items) => block('list', `<ul class="wp-block-list">${post(...items)}</ul>`);

function transfer({ html = '', text = '', files = [] }) {
  const data = new DataTransfer();
  if (html) data.setData('text/html', html);
  if (text) data.setData('text/plain', text);
  for (const file of files) data.items.add(file);
  return data;
}

function paste(content) {
  dispatchPaste(document.activeElement, transfer(content));
  return new Promise(requestAnimationFrame);
}

/** Pastes, checks the result, and checks that one undo takes it all back. */
async function expectPaste(editor, content, ...blocks) {
  await paste(content);
  expect(editor).toShow(...blocks);
  await editor.press('Mod+z');
  expect(editor.markup).toBe(editor.original);
}

async function pictureFile(name) {
  const canvas = new OffscreenCanvas(8, 8);
  canvas.getContext('2d');
  return new File([await canvas.convertToBlob()], name, { type: 'image/png' });
}

const notices = () => [...document.querySelectorAll('.quoin-snackbar')].map((one) => one.textContent).join();

test('Markdown keeps its place, and the keys that are typed while its converter loads', async () => {
  const editor = await editing(p('one |two'));
  paste({ text: '## Title\n\n**bold**' });
  expect(editor.changes).toEqual([]);
  document.execCommand('insertText', false, '!');
  await expect.poll(() => editor.markup, { timeout: 10_000 }).toContain('Title');
  await editor.type('?');
  expect(editor).toShow(p('one '), h('Title'), p('<strong>bold</strong>!?|two'));
});

test('Word and Google Docs lists keep their nesting; whatever cannot be imported is named in a notice', async () => {
  const editor = await editing(p('|'));
  for (const html of Object.values(nestedLists))
    await expectPaste(editor, { html }, ul(li('Fruit', ul(li('Pear'))), li('Bread|')));
  expect(notices()).toBe('');
  await paste({ html: '<p>Look<img src="file:///C:/a.png"></p><iframe src="/map"></iframe>' });
  expect(editor).toShow(p('Look|'));
  expect(notices()).toMatch(/Not imported: pictures stored on your device.*embedded content/);
});

test('a notice warns of a reference that may be another site’s', async () => {
  await editing(p('|'));
  await paste({ text: `<!-- wp:block {"ref":-7} /--><!-- wp:acme/card {"ref":7} /-->${p('plain')}` });
  expect(notices()).toBe('');
  await paste({ text: '<!-- wp:block {"ref":7} /-->' });
  expect(notices()).toContain('another site');
});

test('blocks split the text or replace the selection, and a line goes in at the caret', async () => {
  const editor = await editing(p('one«-»two'));
  await expectPaste(editor, { html: '<h2>A <i>b</i></h2>' }, p('oneA <em>b</em>|two'));
  await expectPaste(editor, { text: 'a\r\n\r\nb <c>' }, p('onea'), p('b &lt;c&gt;|two'));
  await expectPaste(editor, { html: '<h2>A</h2><h3>B</h3>' }, p('one'), h('A'), h('B|', 3), p('two'));
  await expectPaste(editor, { text: h('A') }, p('one'), h('A|'), p('two'));
  const unknown = `<!-- wp:acme/odd {"a": 1} --><p class='x'>B</p><!-- /wp:acme/odd -->`;
  await expectPaste(
    editor,
    { html: `<meta charset="utf-8">${unknown}`, text: 'B' },
    p('one'),
    unknown,
    p('two'),
  );
  await expectPaste(editor, { text: post(li('a'), li('b')) }, p('one'), ul(li('a'), li('b|')), p('two'));
});

test('in a list, items and paragraphs become items, and other blocks climb out', async () => {
  const editor = await editing(ul(li('one|'), li('two')));
  await expectPaste(editor, { html: '<ol><li>a<li>b</ol>' }, ul(li('onea'), li('b|'), li('two')));
  await expectPaste(editor, { text: 'a\n\nb' }, ul(li('onea'), li('b|'), li('two')));
  await expectPaste(editor, { html: '<h2>A</h2><p>b</p>' }, ul(li('one')), h('A'), p('b|'), ul(li('two')));
});

test('a caption takes lines, and a selected block is replaced', async () => {
  const editor = await editing(image({ caption: 'one|' }), p('two'));
  await expectPaste(editor, { html: '<h2>a</h2><p>b</p>' }, image({ caption: 'onea<br>b' }), p('two'));
  await selectBlock('Image');
  await expectPaste(editor, { html: '<h2>a</h2><p>b</p>' }, h('a'), p('b|'), p('two'));
});

test('text that is selected across blocks is replaced', async () => {
  const editor = await editing(p('on|e'), p('two'));
  await editor.press('Shift+ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowRight');
  await paste({ text: 'X' });
  expect(editor).toShow(p('onX|wo'));
  await editor.press('Mod+z');
  expect(editor.markup).toBe(editor.original);
});

test('types that are not allowed give their text, or are named', async () => {
  const editor = await editing({ allowedBlocks: ['core/paragraph'] }, p('|'));
  await expectPaste(
    editor,
    { html: '<h2>a</h2><ul><li>b<li>c</ul><img src="data:image/png,">' },
    p('a'),
    p('b'),
    p('c|'),
  );
  expect(notices()).toContain('Not imported: Image.');
});

test('a locked layout takes the text as lines', async () => {
  const editor = await editing({ templateLock: 'all' }, p('one|'));
  await expectPaste(editor, { html: '<h2>a</h2><p>b</p>' }, p('onea<br>b|'));
});

test('a read-only post takes nothing', async () => {
  const editor = await editing({ readOnly: true }, p('one'));
  screen.getByRole('textbox').focus();
  await paste({ html: '<h2>a</h2><p>b</p>' });
  expect(notices()).toContain('read-only');
  expect(editor.changes).toEqual([]);
});

test('blocks are cut and copied from the menu, and Mod+Shift+V pastes plain text', async () => {
  await commands.holdClipboard();
  const editor = await editing(p('one'), h('two|'));
  await click('Options');
  await click('Cut', 'menuitem');
  await expect.poll(() => editor.markup).toBe(p('one'));
  await expectFocus('textbox', 'Paragraph');
  await editor.press('Mod+v');
  expect(editor).toShow(p('one'), h('two|'));
  await click('Options');
  await click('Copy', 'menuitem');
  await expect.poll(notices).toContain('1 block copied.');
  await userEvent.click(screen.getByText('one'));
  await editor.press('Mod+Shift+V');
  expect(editor).toShow(p('onetwo|'), h('two'));
  const keys = { key: 'V', code: 'KeyV', ctrlKey: true, shiftKey: true, bubbles: true };
  document.activeElement.dispatchEvent(new KeyboardEvent('keydown', keys));
  await paste({ text: ' **b**' });
  expect(editor).toShow(p('onetwo **b**|'), h('two'));
});

test('classic content is cut and pasted by keys, also over a whole block, and is not cleaned', async () => {
  const classic = '<div class="old"><font color="red">one</font></div>';
  const editor = await editing(classic, p('two'));
  await selectBlock('Classic content');
  await editor.press('Mod+x', 'End', 'Mod+v');
  expect(editor).toShow(p('two'), classic);
  await editor.press('ArrowUp', 'Escape', 'Mod+v');
  expect(editor.markup).toBe(post(classic, classic));
});

test('picture files are pasted and dropped as one step each, and other files are named', async () => {
  const editor = await editing(p('one|'), p('two'));
  const shape = () => editor.markup.match(/one|two|src="data:image\/png/g).join(' ');
  await paste({ files: [await pictureFile('a.png')] });
  await expect.poll(spoken).toContain('1 block pasted.');
  await expect.poll(shape).toBe('one src="data:image/png two');
  await editor.press('Mod+z');
  expect(editor.markup).toBe(editor.original);

  const target = screen.getByText('two');
  const { left, bottom } = target.getBoundingClientRect();
  const dataTransfer = transfer({ files: [await pictureFile('b.png'), new File(['x'], 'notes.pdf')] });
  const init = { dataTransfer, clientX: left + 5, clientY: bottom - 2, bubbles: true, cancelable: true };
  target.dispatchEvent(new DragEvent('dragover', init));
  await expect
    .poll(() => document.querySelector('.quoin-drop-layer__mark')?.getBoundingClientRect().top)
    .toBeGreaterThan(bottom);
  target.dispatchEvent(new DragEvent('drop', init));
  await expect.poll(shape).toBe('one two src="data:image/png');
  expect(await screen.findByText(/^notes.pdf was not added/, { selector: '.quoin-block *' })).toBeVisible();
  expect(document.querySelector('.quoin-drop-layer__mark')).toBeNull();
});

test('pasted script never runs, and too much is refused', async () => {
  const ran = (top.ran = vi.fn());
  const editor = await editing(p('|'));
  await paste({ html: 'x'.repeat(11 * 2 ** 20) });
  expect(notices()).toContain('limit of 10 MB');
  await paste({ html: `<h2>a</h2>${HOSTILE}` });
  await paste({ text: `# b\n\n[Trap](javascript:top.ran())\n\n${HOSTILE}` });
  await expect.poll(() => editor.markup).toContain('<h1');
  expect(editor.markup).not.toMatch(/<script|onerror|onclick|href="javascript/);
  await paste({ text: post(block('html', HOSTILE), p(HOSTILE)) });
  for (const bait of screen.getAllByText(/Trap|Bait/)) bait.click();
  await new Promise(requestAnimationFrame);
  expect(ran).not.toHaveBeenCalled();
  delete top.ran;
});
