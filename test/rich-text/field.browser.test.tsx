import { render, screen } from '@testing-library/react';
import { createRef } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { RichText } from '../../src/rich-text/index.js';
import { cdp } from '../support/cdp.js';
import { press } from '../support/keys.js';
import { editing, input, paste, renderField } from './editing.js';

const views = () => document.querySelectorAll('.ProseMirror').length;
const compose = (text) =>
  cdp().send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
const confirm = (text) => cdp().send('Input.insertText', { text });

function pointAt(node, offset) {
  const range = new Range();
  range.setStart(node, offset);
  const { x, y, height } = range.getBoundingClientRect();
  return { x, y: y + height / 2 };
}

function addToPage(tagName) {
  const element = document.body.appendChild(document.createElement(tagName));
  onTestFinished(() => element.remove());
  return element;
}

describe('at rest', () => {
  test('of a thousand fields, only the one in use has a view or a toolbar', async () => {
    const { container } = render(
      Array.from({ length: 1000 }, (_, key) => <RichText key={key} label="Note" defaultValue="a <b>b</b>" />),
    );
    expect([views(), container.children.length]).toEqual([0, 1000]);
    container.children[500].focus();
    await expect.poll(() => [views(), container.children.length]).toEqual([1, 1001]);
  });

  test('a click puts the caret where it lands', async () => {
    const field = renderField('one <b>two</b>');
    const point = pointAt(field.ref.current.lastChild.firstChild, 1);
    await commands.mouse(point, 'down');
    await commands.mouse(point, 'up');
    await press('z');
    await field.expectValue('one <b>tzwo</b>');
  });

  test('a drag selects from where it began', async () => {
    const field = renderField('one <b>two</b> three');
    const [from, to] = [pointAt(field.ref.current.lastChild, 3), pointAt(field.ref.current.firstChild, 2)];
    await commands.mouse(from, 'down');
    await commands.mouse(to);
    await commands.mouse(to, 'up');
    await expect.poll(views).toBe(1);
    await press('Shift+ArrowLeft', 'z');
    await field.expectValue('ozree');
  });

  test("a server's HTML hydrates, and the view draws the same", async () => {
    const element = (
      <RichText
        label="Note"
        tagName="p"
        defaultValue={'a &amp; <b>b</b><br>\n<div>c</div><video></video> d'}
      />
    );
    const container = addToPage('div');
    container.innerHTML = renderToString(element);
    const resting = container.firstChild.innerHTML;
    render(element, { container, hydrate: true });
    screen.getByRole('textbox').focus();
    expect(views()).toBe(1);
    expect(screen.getByRole('textbox').innerHTML.replace(' draggable="true"', '')).toBe(resting);
  });

  test.each([
    ['a shadow root', () => addToPage('div').attachShadow({ mode: 'open' })],
    ['an iframe', () => addToPage('iframe').contentDocument.body],
  ])('it works in %s', async (_name, makeRoot) => {
    const container = makeRoot().appendChild(document.createElement('div'));
    const field = renderField('one two', { style: { whiteSpace: 'pre-wrap' } }, { container });
    field.ref.current.focus();
    await press('End', 'Shift+ArrowLeft', 'Alt+F10', 'Enter', 'Escape', 'z');
    await field.expectValue('one tw<strong>z</strong>');
  });
});

describe('from outside', () => {
  test('a new tagName keeps focus and the range', async () => {
    const field = editing('one two', 1, 2);
    await press('z', 'Shift+ArrowRight');
    field.handle.getSelection();
    field.setProps({ tagName: 'h2' });
    expect(document.activeElement.localName).toBe('h2');
    await press('y');
    await field.expectValue('ozy two');
  });

  test('a new value keeps the caret by its text, and fires no change', () => {
    const field = editing('one two', 5);
    field.setProps({ value: 'and <b>one</b> two' });
    expect(field.handle.getSelection()).toEqual({ start: 9, end: 9 });
    expect(field.onChange).not.toHaveBeenCalled();
  });

  test('a new value shows at rest, and a refused edit is taken back', async () => {
    const field = renderField('one');
    field.setProps({ value: 'two' });
    expect(field.ref.current.textContent).toBe('two');
    field.ref.current.focus();
    await press('z');
    await field.expectValue('ztwo');
    await expect.poll(() => field.ref.current.textContent).toBe('two');
  });

  test('an edit that is taken late leaves the caret after it', async () => {
    const field = renderField('one');
    field.setProps({ value: 'two' });
    field.ref.current.focus();
    for (const [key, value] of [
      ['a', 'atwo'],
      ['b', 'abtwo'],
    ]) {
      await press(key);
      await field.expectValue(value);
      await expect.poll(() => field.ref.current.textContent).not.toBe(value);
      field.setProps({ value });
    }
  });
});

describe('composition', () => {
  test('goes on while the owner changes the value, and its Enter splits nothing', async () => {
    const onSplit = vi.fn();
    const field = editing('a', 1, 1, { onSplit });
    const started = vi.fn();
    field.ref.current.addEventListener('compositionstart', started);
    await compose('に');
    field.setProps({ value: 'other' });
    await compose('にほ');
    input(field.ref.current, 'insertParagraph', { isComposing: true });
    expect(field.ref.current.textContent).toBe('aにほ');
    await confirm('日本');
    await field.expectValue('a日本');
    await expect.poll(() => field.ref.current.textContent).toBe('other');
    expect(started).toHaveBeenCalledOnce();
    expect(onSplit).not.toHaveBeenCalled();
  });

  test.each([
    ['in a just-emptied field', 'a', 'Backspace', '日本'],
    ['after bold is switched off', '<b>a</b>', 'Mod+b', '<b>a</b>日本'],
    ['at the end of a link', '<a href="/">a</a>', 'Shift', '<a href="/">a</a>日本'],
  ])('works %s', async (_name, html, key, result) => {
    const field = editing(html, 1);
    await press(key);
    await compose('に');
    await compose('にほ');
    await confirm('日本');
    await field.expectValue(result);
  });
});

describe('for an owner', () => {
  test('Enter splits, by key or by beforeinput alone', async () => {
    const onSplit = vi.fn();
    const field = editing('a<b>bcd</b>', 2, 3, { onSplit });
    await press('Enter');
    expect(input(field.ref.current, 'insertParagraph')).toBe(true);
    expect(onSplit.mock.calls).toEqual(Array(2).fill(['a<b>b</b>', '<b>d</b>']));
    expect(field.onChange).not.toHaveBeenCalled();
  });

  test('Backspace and Delete merge only at the edges, by key or by beforeinput alone', async () => {
    const onMerge = vi.fn();
    const field = editing('<!--x-->abc', 1, 1, { onMerge });
    await press('Backspace', 'Backspace');
    input(field.ref.current, 'deleteContentBackward');
    expect(input(field.ref.current, 'deleteContentForward')).toBe(false);
    await press('End', 'Delete');
    input(field.ref.current, 'deleteContentForward');
    expect(onMerge.mock.calls.flat()).toEqual([false, false, true, true]);
    await field.expectValue('<!--x-->bc');
  });

  test('undo and redo are handed over', async () => {
    const onHistory = vi.fn();
    const field = editing('', 0, 0, { onHistory });
    await press('a', 'Mod+z', 'Mod+Shift+Z');
    input(field.ref.current, 'historyUndo');
    expect(onHistory.mock.calls.flat()).toEqual(['undo', 'redo', 'undo']);
    await field.expectValue('a');
  });

  test('a change says its kind and selections, and subscribers hear of formats', async () => {
    const onSelectionChange = vi.fn();
    const { handle, onChange, ref } = editing('ab', 0, 1, { onSelectionChange });
    const heard = [];
    handle.subscribe(() => heard.push(handle.getActiveFormats()));
    handle.toggleFormat('core/bold');
    expect(heard.at(-1)).toEqual(['core/bold']);
    await press('z');
    paste(ref.current, { plain: 'yy' });
    expect(onChange.mock.calls.map(([, { kind }]) => kind)).toEqual(['format', 'typing', 'paste']);
    expect(onChange.mock.lastCall[1]).toMatchObject({
      selectionBefore: { start: 1 },
      selection: { start: 3 },
    });
    expect(onSelectionChange).toHaveBeenLastCalledWith({ start: 3, end: 3 });
    expect(handle.length).toBe(4);
  });

  test('a paste can be taken over', () => {
    const onPasteContent = vi.fn(() => true);
    const field = editing('', 0, 0, { onPasteContent });
    paste(field.ref.current, { html: '<h1>a</h1>\n<ul>\n<li><i>b</i> </li></ul>' });
    expect(onPasteContent.mock.lastCall[0].paragraphs).toEqual(['a', '<em>b</em>']);
    expect(field.onChange).not.toHaveBeenCalled();
  });

  test.each(['', 'a', '<img alt="">a<img alt="">'])(
    'in %j, Escape and arrows at the edges bubble unprevented',
    async (html) => {
      const free = [];
      const onKeyDown = (event) => event.defaultPrevented || free.push(event.key);
      const { handle } = editing(html, 0, 0, { onKeyDown });
      await press('ArrowLeft', 'ArrowUp', 'Escape');
      handle.focus({ start: Infinity });
      await press('ArrowRight', 'ArrowDown');
      expect(free).toEqual(['ArrowLeft', 'ArrowUp', 'Escape', 'ArrowRight', 'ArrowDown']);
    },
  );

  test('with shortcuts off, their keys bubble unprevented', async () => {
    const onKeyDown = vi.fn((event) => event.defaultPrevented);
    const field = editing('a', 0, 1, { shortcuts: false, onKeyDown });
    await press('Mod+b');
    expect(onKeyDown).toHaveLastReturnedWith(false);
    expect(field.onChange).not.toHaveBeenCalled();
  });

  test('the handle of a resting field answers without a view', () => {
    const handleRef = createRef();
    renderField('a<br>b', { handleRef });
    expect([handleRef.current.length, handleRef.current.split(), views()]).toEqual([3, ['', 'a<br>b'], 0]);
  });
});
