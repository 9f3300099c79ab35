import { screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { expectNoViolations } from '../support/axe.js';
import { cdp, needsKeyRepeat } from '../support/cdp.js';
import { expectFocus } from '../support/focus.js';
import { block, cover, editing, h, image, p, separator } from './editing.js';

describe('Enter', () => {
  test.each([
    ['splits a paragraph', [p('one|two')], [p('one'), p('|two')]],
    ['at the end adds a paragraph', [h('one|')], [h('one'), p('|')]],
    ['at the start adds a paragraph above', [h('|one')], [p(''), h('|one')]],
    ['splits a heading into two of its level', [h('one|two', 3)], [h('one', 3), h('|two', 3)]],
    ['replaces a selection', [p('one«X»two')], [p('one'), p('|two')]],
    ['closes and reopens a format', [p('<b>one|two</b>')], [p('<b>one</b>'), p('<b>|two</b>')]],
    ['stays inside a cover', [cover(p('one|two'))], [cover(p('one'), p('|two'))]],
    ['in a caption goes on below', [image({ caption: 'one|' })], [image({ caption: 'one' }), p('|')]],
  ])('%s', async (_name, before, after) => {
    const editor = await editing(...before);
    await editor.press('Enter');
    expect(editor).toShow(...after);
  });

  test('leaves an anchor with the first half', async () => {
    const editor = await editing(block('paragraph', '<p id="top">one|two</p>', { anchor: 'top' }));
    await editor.press('Enter');
    expect(editor).toShow(block('paragraph', '<p id="top">one</p>', { anchor: 'top' }), p('|two'));
  });

  test('leaves an id that is only in the HTML with the first half', async () => {
    const editor = await editing(block('paragraph', '<p id="top">one|two</p>'));
    await editor.press('Enter');
    expect(editor).toShow(block('paragraph', '<p id="top">one</p>'), p('|two'));
  });

  test('with Shift breaks the line', async () => {
    const editor = await editing(p('one|two'));
    await editor.press('Shift+Enter');
    expect(editor).toShow(p('one<br>|two'));
  });
});

describe('Backspace', () => {
  test.each([
    ['joins a paragraph to the one before', [p('one'), p('|two')], [p('one|two')]],
    ['joins a paragraph to a heading', [h('one'), p('|two')], [h('one|two')]],
    ['makes one format of two halves', [p('<b>one</b>'), p('<b>|two</b>')], [p('<b>one|two</b>')]],
    ['takes away an empty paragraph above a heading', [p(''), h('|two')], [h('|two')]],
    ['in an empty paragraph removes it', [p('one'), p('|')], [p('one|')]],
    ['in an empty first paragraph goes to the next', [p('|'), p('two')], [p('|two')]],
    ['at the start of the post does nothing', [p('|one')], [p('|one')]],
    ['at the start of a cover does nothing', [p('one'), cover(p('|two'))], [p('one'), cover(p('|two'))]],
  ])('%s', async (_name, before, after) => {
    const editor = await editing(...before);
    await editor.press('Backspace');
    expect(editor).toShow(...after);
  });

  test('after a picture selects it, and then removes it', async () => {
    const editor = await editing(p('one'), image(), p('|two'));
    await editor.press('Backspace');
    await expectFocus('group', 'Image');
    expect(editor.changes).toEqual([]);
    await editor.press('Backspace');
    expect(editor).toShow(p('one|'), p('two'));
  });

  test('held down stops at a picture', async () => {
    needsKeyRepeat();
    const editor = await editing(image(), p('|two'));
    await userEvent.keyboard('{Backspace>4/}');
    await expectFocus('group', 'Image');
    expect(editor.changes).toEqual([]);
  });
});

test.each([
  ['joins the next paragraph', [p('one|'), p('two')], [p('one|two')]],
  ['in an empty paragraph removes it', [p('zero'), p('|'), h('two')], [p('zero'), h('|two')]],
  ['at the end of the post does nothing', [p('one|')], [p('one|')]],
])('Delete %s', async (_name, before, after) => {
  const editor = await editing(...before);
  await editor.press('Delete');
  expect(editor).toShow(...after);
});

test('typing runs on through a split and a join with no letter lost', async () => {
  const editor = await editing(p('|'));
  await editor.type('one{Enter}two{Enter}{Backspace}s');
  expect(editor).toShow(p('one'), p('twos|'));
});

test('with beforeinput alone, as on Android, Enter splits and Backspace merges', async () => {
  const editor = await editing(p('one|two'));
  const send = (inputType) =>
    document.activeElement.dispatchEvent(
      new InputEvent('beforeinput', { inputType, bubbles: true, cancelable: true }),
    );
  send('insertParagraph');
  await expect.poll(() => editor).toShow(p('one'), p('|two'));
  send('deleteContentBackward');
  await expect.poll(() => editor).toShow(p('one|two'));
});

test('composing in a just-emptied field is one edit, and its Enter adds no block', async () => {
  const editor = await editing(p('a|'));
  await editor.press('Backspace');
  for (const text of ['に', 'にほ']) {
    await cdp().send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  }
  await cdp().send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  await cdp().send('Input.insertText', { text: '日本' });
  await expect.poll(() => editor).toShow(p('日本|'));
});

test('pasted paragraphs become blocks, as text, and are one undo step', async () => {
  const editor = await editing(p('one|two'));
  await editor.paste('A\n\n<b>B</b>\n\nC');
  expect(editor).toShow(p('oneA'), p('&lt;b&gt;B&lt;/b&gt;'), p('C|two'));
  await editor.press('Mod+z');
  expect(editor).toShow(p('one|two'));
});

test('format shortcuts work, and undo apart from the typing around them', async () => {
  const editor = await editing(p('one |'));
  await editor.type('two');
  await editor.press('Mod+Shift+ArrowLeft', 'Mod+b');
  expect(editor).toShow(p('one <strong>«two»</strong>'));
  await editor.press('Mod+z');
  expect(editor).toShow(p('one «two»'));
});

describe('an empty post', () => {
  test('invites typing, and is empty again after undo', async () => {
    const editor = await editing('\n');
    const field = screen.getByRole('textbox', { name: 'Paragraph' });
    expect(field.getAttribute('aria-placeholder')).toBe('Start writing…');
    expect(getComputedStyle(field, '::before').visibility).toBe('visible');
    await expectNoViolations();
    await userEvent.click(field);
    expect(editor.changes).toEqual([]);
    await editor.type('Hi');
    expect(editor.markup.trim()).toBe(p('Hi'));
    await editor.press('Mod+z');
    expect(editor.markup).toBe('\n');
  });
});

test('a click under a last block that is not text adds a paragraph', async () => {
  const editor = await editing(separator);
  const content = screen.getByRole('group', { name: 'Content' });
  await userEvent.click(content, { position: { x: 200, y: content.offsetHeight - 10 } });
  expect(editor).toShow(separator, p('|'));
});

test('a field is no taller for having focus, when it is empty or ends in a line break', async () => {
  const editor = await editing(p('one|'));
  const height = () => document.activeElement.offsetHeight;
  const line = height();
  await editor.press('Enter');
  expect(height()).toBeCloseTo(line, -0.5);
  await editor.press('x', 'Shift+Enter');
  expect(height()).toBeCloseTo(2 * line, -0.5);
});
