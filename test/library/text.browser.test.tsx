import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { click, editing, h, p } from '../editor/editing.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus } from '../support/focus.js';

test("the caret survives a change of a heading's level, and its undo", async () => {
  const editor = await editing(h('o|ne'));
  await editor.press('F10', 'Tab', 'Enter');
  await expectFocus('menuitemradio', 'Heading 1');
  await expectNoViolations();
  await editor.press('End', 'Enter');
  await expectFocus('textbox', 'Heading 6');
  expect(document.activeElement.localName).toBe('h6');
  await editor.type('x');
  expect(editor).toShow(h('ox|ne', 6));
  await editor.press('Mod+z', 'Mod+z');
  expect(editor).toShow(h('o|ne'));
});

test('each choice of level is an undo step of its own', async () => {
  const editor = await editing(h('o|ne'));
  for (const name of ['Heading 3', 'Heading 4']) {
    await click('Change level');
    await click(name, 'menuitemradio');
  }
  await editor.press('Mod+z');
  expect(editor).toShow(h('o|ne', 3));
});

test('text is aligned from the toolbar, and the same choice clears it', async () => {
  const editor = await editing(p('o|ne'));
  const centre = async () => {
    await click('Align text');
    await click('Align centre', 'menuitemradio');
  };
  await centre();
  expect(getComputedStyle(screen.getByRole('textbox')).textAlign).toBe('center');
  expect(editor.markup).toContain('<p class="has-text-align-center">');
  await centre();
  expect(editor).toShow(p('o|ne'));
});
