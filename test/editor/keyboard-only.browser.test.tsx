import { expect, onTestFinished, test } from 'vitest';
import { Button } from '../../src/index.js';
import { expectFocusKept } from '../../src/testing/index.js';
import { focusedName } from '../support/focus.js';
import { editing, h, li, p, post, quote, separator, ul } from './editing.js';

test('a post is written, restructured and saved with no pointer event', async () => {
  const pointerEvents = [];
  const listening = new AbortController();
  onTestFinished(() => listening.abort());
  for (const type of ['pointerdown', 'pointerup', 'mousedown', 'touchstart'])
    addEventListener(type, () => pointerEvents.push(type), { capture: true, signal: listening.signal });

  let saved;
  const editor = await editing({ actions: <Button onClick={() => (saved = editor.markup)}>Save</Button> });
  const goTo = async (name, key) => {
    for (let presses = 0; presses < 12 && focusedName() !== name; presses++) await editor.press(key);
    expect(focusedName()).toBe(name);
  };

  await expectFocusKept(async () => {
    await goTo('Paragraph', 'Tab');
    await editor.type('## Bread{Enter}Mix ');
    await editor.press('Mod+b');
    await editor.type('well{Enter}- flour{Enter}rye');
    await editor.press('Mod+]', 'Enter', 'Enter', 'Enter');
    await editor.type('/separ');
    await editor.press('Enter', 'Enter');
    await editor.type('Wait');

    // The last paragraph becomes a quote, and goes above the separator.
    await editor.press('Home');
    await editor.type('> ');
    await editor.press('Escape', 'ArrowLeft', 'Mod+Alt+Shift+T', 'Escape');

    await goTo('Save', 'Shift+Tab');
    await editor.press('Enter');
  });

  expect(saved).toBe(
    post(
      h('Bread'),
      p('Mix <strong>well</strong>'),
      ul(li('flour', ul(li('rye')))),
      quote(p('Wait')),
      separator,
    ),
  );
  expect(pointerEvents).toEqual([]);
});
