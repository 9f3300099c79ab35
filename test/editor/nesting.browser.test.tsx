import { screen, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { InnerBlocks, useBlockProps } from '../../src/editor/index.js';
import { expectNoViolations } from '../support/axe.js';
import { cdp } from '../support/cdp.js';
import { spoken } from '../support/spoken.js';
import { block, click, coreRegistry, editing, h, li, ol, p, post, quote, separator, ul } from './editing.js';

const compose = (text) =>
  cdp().send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });

async function confirm(text) {
  await cdp().send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  await cdp().send('Input.insertText', { text });
}

test('a post is written with Markdown shortcuts', async () => {
  const editor = await editing(p('|'));
  await editor.type(
    '## T{Enter}- a{Enter}{Tab}b{Enter}{Enter}{Enter}1) c{Enter}{Enter}---{Enter}> d{Enter}{Enter}e',
  );
  expect(editor).toShow(h('T'), ul(li('a', ul('b'))), ol('c'), separator, quote(p('d')), p('e|'));
  const [list] = screen.getAllByRole('list', { name: 'List' });
  expect(within(list).getAllByRole('listitem')).toHaveLength(2);
  await expectNoViolations();
});

test('a shortcut is announced, and undo or Backspace at once gives back what was typed', async () => {
  const editor = await editing(p('|a'));
  await editor.type('- ');
  expect(editor).toShow(ul('|a'));
  await expect.poll(spoken).toContain('Changed to List');
  await editor.press('Control+z');
  expect(editor).toShow(p('- |a'));
  await editor.press('Backspace', 'Space', 'Backspace');
  expect(editor).toShow(p('- |a'));
  await editor.press('End');
  await editor.type(' **b**{Backspace}');
  expect(editor).toShow(p('- a **b**|'));
});

test('marks round words become formats, and typing goes on plain', async () => {
  const editor = await editing(p('|'));
  await editor.type('**a** _b_ *c* `*d*` e_f_ 2 * 3 *.');
  expect(editor.markup).toBe(p('<strong>a</strong> <em>b</em> <em>c</em> <code>*d*</code> e_f_ 2 * 3 *.'));
});

test('a shortcut for a block that is not allowed stays as text', async () => {
  const editor = await editing({ allowedBlocks: ['core/paragraph'] }, p('|'));
  await editor.type('- a');
  expect(editor).toShow(p('- a|'));
});

test('undo takes back a word at a time', async () => {
  const editor = await editing(p('|'));
  await editor.type('a bc de');
  await editor.press('Control+z', 'Control+z');
  expect(document.activeElement.textContent).toMatch(/^a\s$/);
});

test('Tab changes the level only at the start of an item, and the brackets do anywhere', async () => {
  const editor = await editing(ul('a', 'b|c', 'd'));
  await editor.press('Control+]');
  expect(editor).toShow(ul(li('a', ul('b|c')), 'd'));
  await expect.poll(spoken).toContain('List level 2');
  await editor.press('Home', 'Shift+Tab');
  expect(editor).toShow(ul('a', '|bc', 'd'));
  await click('Indent');
  expect(editor).toShow(ul(li('a', ul('|bc')), 'd'));
  await editor.press('End', 'Control+[', 'Tab');
  expect(editor.markup).toBe(ul('a', 'bc', 'd'));
  expect(document.activeElement.closest('.quoin-canvas')).toBeNull();
});

test('composition after `/` and after switching bold off; the Enter that confirms it adds no block', async () => {
  const editor = await editing(ul('<strong>a|</strong>'), p(''));
  await editor.press('Control+b');
  await compose('に');
  await confirm('日');
  await expect.poll(() => editor.markup).toBe(post(ul('<strong>a</strong>日'), p('')));
  await editor.press('ArrowDown', '/');
  await compose('ほ');
  await confirm('本');
  await expect.poll(() => editor.markup).toBe(post(ul('<strong>a</strong>日'), p('/本')));
});

test('no shortcut fires during composition', async () => {
  const editor = await editing(p('|'));
  for (const text of ['*', '*a', '*a*', '*a*b']) await compose(text);
  await confirm('*a*b');
  await expect.poll(() => editor.markup).toBe(p('*a*b'));
});

test('with `beforeinput` alone, Enter splits an item and leaves the list, and Backspace joins it again', async () => {
  const editor = await editing(ul('a|'));
  async function send(inputType) {
    document.activeElement.dispatchEvent(
      new InputEvent('beforeinput', { inputType, bubbles: true, cancelable: true }),
    );
    await new Promise(requestAnimationFrame);
  }
  await send('insertParagraph');
  expect(editor).toShow(ul('a', '|'));
  await send('insertParagraph');
  expect(editor).toShow(ul('a'), p('|'));
  await send('deleteContentBackward');
  expect(editor).toShow(ul('a|'));
});

function withBox(options) {
  const registry = coreRegistry();
  registry.registerBlockType('acme/box', {
    title: 'Box',
    transforms: {
      from: [{ type: 'prefix', prefix: '!', transform: () => registry.createBlock('acme/box') }],
    },
    edit: function BoxEdit() {
      return (
        <div {...useBlockProps()}>
          <InnerBlocks {...options} />
        </div>
      );
    },
    save: () => <InnerBlocks.Content />,
  });
  return { registry };
}

const box = (...inner) => block('acme/box', post(...inner));

test('a locked template is filled in, and then takes no more', async () => {
  const template = [['core/quote', {}, [['core/paragraph']]], ['core/separator']];
  const editor = await editing(withBox({ template, templateLock: 'all' }), p('|'));
  await editor.type('! a{Enter}');
  expect(editor).toShow(box(quote(p('a|')), separator));
  expect(screen.queryByRole('button', { name: /^Add block to/ })).toBeNull();
});

test('Enter and the appender make the default block of a list that takes no paragraphs', async () => {
  const options = {
    allowedBlocks: ['core/heading'],
    defaultBlock: { name: 'core/heading', attributes: { level: 3 } },
    renderAppender: InnerBlocks.ButtonBlockAppender,
  };
  const editor = await editing(withBox(options), box(h('a|')));
  await editor.press('Enter');
  expect(editor).toShow(box(h('a'), h('|', 3)));
  await click('Add Heading');
  expect(editor).toShow(box(h('a'), h('', 3), h('|', 3)));
});

test('marks that are part of a word, a path or a sum stay as they are typed', async () => {
  const editor = await editing(p('|'));
  await editor.type('`-` 2*3*4 _a_b *2*3 src/*.js/* __c__ d`e f`g');
  expect(editor).toShow(p('<code>-</code> 2*3*4 _a_b *2*3 src/*.js/* __c__ d`e f`g|'));
});
