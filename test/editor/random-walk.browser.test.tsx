import { expect, test } from 'vitest';
import { deepActiveElement } from '../../src/a11y/active-element.js';
import { getCommands, runCommand } from '../../src/editor/commands/table.js';
import { useEditor } from '../../src/editor/context.js';
import { column, columns, editing, h, image, li, p, quote, separator, ul, unknown } from './editing.js';

const start = [
  h('Title'),
  p('One <b>bold</b> |word'),
  ul(li('first', ul(li('inner'))), li('second')),
  columns(column(p('left')), column(image({ caption: 'Right' }))),
  quote(p('Said')),
  separator,
  unknown,
  'Loose <i>text</i>',
  p('End&nbsp;'),
];

const keys =
  'x x Enter Backspace Delete Escape ArrowUp ArrowDown ArrowDown ArrowLeft Shift+ArrowDown Shift+ArrowUp Home End'.split(
    ' ',
  );

function hasFocus() {
  const element = deepActiveElement(document);
  return element !== document.body && element.checkVisibility() && element.closest('.quoin-editor') !== null;
}

test.each([1, 2, 3])('walk %i never loses focus, and undoing it restores the bytes', async (seed) => {
  let controller;
  const Spy = () => void (controller = useEditor());
  const editor = await editing({ actions: <Spy /> }, ...start);
  const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
  const trail = [];

  for (let step = 0; step < 90; step++) {
    const enabled = getCommands(controller).filter((command) => command.isEnabled(controller));
    // By group first, or the many commands that insert would crowd out the rest.
    const group = pick([
      ...new Set(enabled.map((command) => command.group)),
      'block',
      'keys',
      'keys',
      'keys',
    ]);
    const command = pick(enabled.filter((one) => one.group === group));
    const isCovered = document.querySelector('dialog[open], [role=dialog]');
    const key = isCovered ? 'Escape' : command ? undefined : pick(keys);
    trail.push(key ?? command.id);
    if (key) await editor.press(key);
    else runCommand(controller, command);
    await new Promise(requestAnimationFrame);
    expect(hasFocus(), `after ${trail.slice(-8).join(', ')} (step ${step})`).toBe(true);
  }

  expect(controller.state.history.undo.length).toBeGreaterThan(5);
  while (controller.state.history.undo.length > 0) controller.post.travel('undo');
  expect(editor.markup).toBe(editor.original);
});
