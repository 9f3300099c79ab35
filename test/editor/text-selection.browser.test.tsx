import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import editorStyles from '../../src/editor.css?inline';
import { Editor } from '../../src/editor/index.js';
import { cdp } from '../support/cdp.js';
import { forwardKey } from '../support/keys.js';
import { places, renderIn } from '../support/places.js';
import { spoken } from '../support/spoken.js';
import { block, coreRegistry, editing, h, p, post, press, quote, separator } from './editing.js';
import { copyWith, drag, highlighted, tinted } from './selecting.js';

test('select from mid-paragraph into the middle of a quote, cut, undo: only that text is cut, and one undo restores it', async () => {
  const editor = await editing(p('first words'), quote(p('quoted words'), p('more')));
  await drag('fir|st words', 'quo|ted words');
  await expect.poll(highlighted).toBe('st wordsquo');
  const { html, text } = await copyWith(editor, 'Mod+x');
  expect(editor).toShow(p('fir|'), quote(p('ted words'), p('more')));
  expect(text).toBe('st words\n\nquo');
  expect(html).toContain('<!-- wp:quote -->');
  await editor.press('Mod+z');
  expect(editor.markup).toBe(editor.original);
  await expect.poll(highlighted).toBe('st wordsquo');
  await editor.press('ArrowRight');
  expect(editor).toShow(p('first words'), quote(p('quo|ted words'), p('more')));
  await expect.poll(highlighted).toBe('');
});

test('Shift and the arrows carry a selection over blocks in its column, and back', async () => {
  const editor = await editing(p('nn|nn'), separator, p('nnnn<br>uuuu'), p('end'));
  await editor.press('Shift+ArrowDown');
  await expect.poll(highlighted).toBe('nnnn');
  expect(tinted()).toEqual(['core/separator']);
  await expect.poll(spoken).toContain('Text selected in 3 blocks.');
  await editor.press('Shift+ArrowDown', 'Shift+ArrowRight');
  await expect.poll(highlighted).toBe('nnnnnnuuu');
  await editor.press('Shift+Home');
  await expect.poll(highlighted).toBe('nnnnnn');
  await editor.press('Mod+Shift+End');
  await expect.poll(highlighted).toBe('nnnnnnuuuuend');
  await editor.press('Mod+Shift+Home');
  expect(editor).toShow(p('«nn»nn'), separator, p('nnnn<br>uuuu'), p('end'));
  await expect.poll(highlighted).toBe('');
});

test('a selection from another block stops at the start of a wrapped line', async () => {
  const editor = await editing(p('|a'), p('n'.repeat(90)));
  const text = screen.getByText('n'.repeat(90)).firstChild;
  const firstLine = document.createRange();
  firstLine.selectNodeContents(text);
  while (firstLine.getBoundingClientRect().height > firstLine.getClientRects()[0].height * 1.5)
    firstLine.setEnd(text, firstLine.endOffset - 1);
  const expected = `a${firstLine}`;
  await editor.press('Shift+ArrowDown', 'Shift+ArrowDown');
  await expect.poll(highlighted).toBe(expected);
});

test.each(['ltr', 'rtl'])(
  'typing replaces a selection across blocks in one undo step, in %s',
  async (dir) => {
    const [a, b, c, d] = dir === 'rtl' ? 'אבגד' : 'abcd';
    const editor = await editing({ dir }, h(`${a}|${b}`), p(c + d));
    await editor.press(...Array(3).fill(`Shift+${forwardKey(dir)}`), 'x', 'y');
    expect(editor).toShow(h(`${a}xy|${d}`));
    await editor.press('Mod+z');
    expect(editor.markup).toBe(editor.original);
  },
);

test('Backspace, Enter, pasting and composing each replace a backward selection', async () => {
  const editor = await editing(p('nnnn'), p('x'), p('nn|uu'));
  await editor.press('Shift+ArrowUp', 'Shift+ArrowUp', 'Backspace');
  expect(editor).toShow(p('nn|uu'));
  await editor.press('Mod+z', 'Enter');
  expect(editor).toShow(p('nn'), p('|uu'));
  await editor.press('Mod+z');
  await editor.paste('in');
  expect(editor).toShow(p('nnin|uu'));
  await editor.press('Mod+z');
  await cdp().send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
  await cdp().send('Input.insertText', { text: '日' });
  await expect.poll(() => editor.markup).toBe(p('nn日uu'));
  await editor.press('Mod+z');
  expect(editor.markup).toBe(editor.original);
});

test('Shift+click extends a selection, it outlasts a visit to the settings, and a click ends it', async () => {
  const editor = await editing(p('o|ne'), p('two'), p('three'));
  const [, two, three] = screen.getAllByRole('textbox', { name: 'Paragraph' });
  await userEvent.click(three, { modifiers: ['Shift'] });
  await expect.poll(highlighted).toBe('netwothree');
  await editor.press('F6', 'Shift+F6');
  expect(highlighted()).toBe('netwothree');
  await userEvent.click(two);
  await expect.poll(highlighted).toBe('');
  expect(editor).toShow(p('one'), p('two|'), p('three'));
});

test('typing over a locked block changes nothing', async () => {
  const editor = await editing(p('a|'), block('paragraph', '<p>b</p>', { lock: { remove: true } }), p('c'));
  await editor.press('Mod+Shift+End', 'x');
  expect(editor.changes).toEqual([]);
  expect(highlighted()).toBe('bc');
});

test('read-only text is navigated, selected and copied', async () => {
  const editor = await editing({ readOnly: true }, p('one'), p('two'), p('three'));
  screen.getAllByRole('textbox')[0].focus();
  await editor.press('ArrowDown', 'Shift+ArrowRight');
  expect(String(getSelection())).toBe('t');
  await editor.press('Mod+Shift+End');
  expect((await copyWith(editor, 'Mod+c')).text).toBe('two\n\nthree');
  await editor.press('Backspace', 'Mod+x');
  await drag('o|ne', 'tw|o');
  expect((await copyWith(editor, 'Mod+c')).text).toBe('ne\n\ntw');
  expect(editor.changes).toEqual([]);
});

test.each(places)('text and blocks are selected in %s', async (place) => {
  let markup;
  const { container } = renderIn(
    place,
    <>
      <style>{editorStyles}</style>
      <Editor
        label="Post"
        registry={coreRegistry()}
        defaultValue={post(p('ab'), p('cd'), p('ef'))}
        onChange={(next) => (markup = next)}
      />
    </>,
  );
  container.querySelector('.quoin-rich-text').focus();
  await press('ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowRight');
  await expect.poll(() => highlighted(container.ownerDocument.defaultView)).toBe('bc');
  await press('x', 'Escape', 'ArrowDown', 'Mod+x');
  expect(markup).toBe(p('axd'));
});
