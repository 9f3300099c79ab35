import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { samplePost } from '../../stories/editor/sample-post.js';
import { expectFocus } from '../support/focus.js';
import { spoken } from '../support/spoken.js';
import { click, editing, h, p } from './editing.js';

test('undoing and redoing go one action at a time, with the caret right at each', async () => {
  const editor = await editing(p('one|'), h('two'));
  const actions = [
    [() => editor.type('self'), [p('oneself|'), h('two')]],
    [() => editor.press('Enter'), [p('oneself'), p('|'), h('two')]],
    [() => editor.type('new'), [p('oneself'), p('new|'), h('two')]],
    [() => editor.press('Mod+Alt+Shift+Y'), [p('oneself'), h('two'), p('new|')]],
    [() => editor.press('Alt+Shift+Z'), [p('oneself'), h('two|')]],
  ];
  const states = [[p('one|'), h('two')], ...actions.map(([, shown]) => shown)];
  for (const [act, shown] of actions) {
    await act();
    expect(editor).toShow(...shown);
  }
  for (const shown of states.toReversed().slice(1)) {
    await editor.press('Mod+z');
    expect(editor).toShow(...shown);
  }
  for (const shown of states.slice(1)) {
    await editor.press('Mod+Shift+Z');
    expect(editor).toShow(...shown);
  }
});

test('moving the caret starts a new step', async () => {
  const editor = await editing(p('|'));
  await editor.type('ac{ArrowLeft}b');
  await editor.press('Mod+z');
  expect(editor).toShow(p('a|c'));
});

test('the buttons undo and redo, keep focus, and say so', async () => {
  const editor = await editing(p('one|'));
  await editor.press('Enter');
  await click('Undo');
  await expectFocus('button', 'Undo');
  expect(document.activeElement.getAttribute('aria-disabled')).toBe('true');
  expect(editor).toShow(p('one'));
  await expect.poll(spoken).toContain('Undone.');
  await click('Redo');
  expect(editor).toShow(p('one'), p(''));
});

test('Ctrl+Z works on a Cyrillic layout, and AltGr is not a shortcut', async () => {
  const editor = await editing(p('one|'));
  const send = (init) =>
    document.activeElement.dispatchEvent(
      new KeyboardEvent('keydown', { bubbles: true, cancelable: true, ...init }),
    );
  await editor.type('s');
  expect(send({ key: '←', code: 'KeyY', ctrlKey: true, altKey: true, modifierAltGraph: true })).toBe(true);
  send({
    key: 'я',
    code: 'KeyZ',
    ctrlKey: !/Mac/.test(navigator.platform),
    metaKey: /Mac/.test(navigator.platform),
  });
  await expect.poll(() => editor).toShow(p('one|'));
});

test('clicking every block changes nothing, and undoing a letter gives the original bytes', async () => {
  const editor = await editing(samplePost);
  for (const element of document.querySelectorAll('.quoin-block')) {
    await userEvent.click(element, { position: { x: element.offsetWidth - 4, y: element.offsetHeight - 4 } });
    expect(element.hasAttribute('data-selected')).toBe(true);
  }
  expect(editor.changes).toEqual([]);
  await editor.type('x');
  expect(editor.changes).toHaveLength(1);
  await editor.press('Mod+z');
  expect(editor.markup).toBe(samplePost);
});
