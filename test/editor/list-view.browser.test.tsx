import { render, screen, within } from '@testing-library/react';
import { expect, onTestFinished, test } from 'vitest';
import { page } from 'vitest/browser';
import { isApple } from '../../src/a11y/shortcut.js';
import { ListView } from '../../src/editor/list-view/list-view.js';
import { EditorProvider } from '../../src/editor/provider.js';
import { expectNoViolations } from '../support/axe.js';
import { dragAndDrop } from '../support/cdp.js';
import { expectFocus } from '../support/focus.js';
import { spoken } from '../support/spoken.js';
import { block, click, coreRegistry, cover, editing, h, p, post, press } from './editing.js';

const OVERVIEW = isApple() ? 'Control+Alt+o' : 'Alt+Shift+O';

const row = (name) => screen.getByRole('row', { name });
const selectedRows = () => screen.getAllByRole('row', { selected: true }).map((one) => one.ariaLabel);

async function resize(width, height) {
  const { innerWidth, innerHeight } = window;
  onTestFinished(() => page.viewport(innerWidth, innerHeight));
  await page.viewport(width, height);
}

test('the list view opens at the selected block, selects, and goes back to the caret', async () => {
  const named = block('paragraph', '<p id="end">four</p>', {
    lock: { move: true },
    metadata: { name: 'Close' },
  });
  const editor = await editing(p('one'), cover(p('t|wo'), p('three')), named);
  await editor.press(OVERVIEW);
  await expectFocus('row', 'Paragraph, two');
  row('Close, four, #end, Locked');
  await expectNoViolations();
  await editor.press('x', 'ArrowDown', 'Escape');
  expect(editor).toShow(p('one'), cover(p('t|wo'), p('three')), named);
  await editor.type('x');
  row('Paragraph, txwo');

  await editor.press(OVERVIEW, 'Shift+ArrowDown');
  expect(selectedRows()).toEqual(['Paragraph, txwo', 'Paragraph, three']);
  await editor.press('Shift+ArrowDown');
  expect(selectedRows()).toEqual(['Cover', 'Close, four, #end, Locked']);
  await expect.poll(spoken).toContain('2 blocks selected.');
  await editor.press('Shift+ArrowUp');
  expect(selectedRows()).toEqual(['Paragraph, txwo', 'Paragraph, three']);
  await editor.press('ArrowLeft', 'ArrowLeft');
  expect(screen.getAllByRole('row')).toHaveLength(3);
  await editor.press('Home', 'Enter');
  await expectFocus('row', 'Paragraph, one');
  await editor.press('Enter');
  expect(editor.selection).toEqual({ field: 0, start: 3, end: 3 });
  await editor.press(OVERVIEW, OVERVIEW);
  expect(screen.queryByRole('treegrid')).toBeNull();
  expect(editor.selection).toEqual({ field: 0, start: 3, end: 3 });
});

test('delete the first, last, only and a nested block from the list view: focus lands on a neighbour or parent', async () => {
  const editor = await editing(p('one'), cover(p('t|wo'), p('three')), p('four'));
  await editor.press(OVERVIEW, 'Home', 'Delete');
  await expectFocus('row', 'Cover');
  await editor.press('End', 'Backspace');
  await expectFocus('row', 'Cover');
  await editor.press('End', 'ArrowRight', 'End', 'Enter', 'End', 'Enter');
  await expectFocus('row', 'Paragraph, two');
  expect(editor).toShow(cover(p('two')));
  await editor.press('Delete');
  await expectFocus('row', 'Cover');
  await editor.press('Delete');
  await expectFocus('row', 'Paragraph');
  expect(editor.markup).toBe('');
});

test('a move says the same thing whether made by shortcut or in the list view, by key, button or drag', async () => {
  const editor = await editing(h('o|ne'), p('two'), p('three'));
  async function expectMove(move) {
    document.querySelectorAll('[data-quoin-announcer]').forEach((region) => region.replaceChildren());
    await move();
    await expect.poll(spoken).toContain('Heading moved down to position 2 of 3.');
    expect(editor).toShow(p('two'), h('one'), p('three'));
  }
  await expectMove(() => editor.press('Mod+Alt+Shift+Y'));
  // It is the focused row that moves, though another is selected.
  await editor.press('Mod+z', OVERVIEW, 'End', 'Space', 'Home');
  await expectMove(() => editor.press('Mod+Alt+Shift+Y'));
  await expectFocus('row', 'Heading, one');
  await editor.press('Mod+z');
  await expectMove(() => click('Move Heading down'));
  await expectFocus('button', 'Move Heading down');
  await editor.press('Mod+z');
  await expectMove(() =>
    dragAndDrop(row('Heading, one'), row('Paragraph, three'), {
      sourcePosition: { x: 60, y: 10 },
      targetPosition: { x: 60, y: 4 },
    }),
  );
  await editor.press('Mod+Shift+D');
  expect(editor).toShow(p('two'), h('one'), h('one'), p('three'));
  expect(document.activeElement).toBe(screen.getAllByRole('row')[2]);
});

test('a list view of a long post renders few rows, and the keys reach them all', async () => {
  const markup = post(...Array.from({ length: 2000 }, (_, index) => p(index + 1)));
  render(
    <EditorProvider label="Post" registry={coreRegistry()} defaultValue={markup}>
      <ListView style={{ height: 300 }} />
    </EditorProvider>,
  );
  row('Paragraph, 1').focus();
  await press('End', 'PageUp', 'PageUp', 'PageUp', 'ArrowUp');
  await expectFocus('row', 'Paragraph, 1969');
  document.querySelector('.quoin-list-view').scrollTop = 32_000;
  await screen.findByText('1003');
  expect(document.querySelectorAll('tr').length).toBeLessThan(70);
  await press('ArrowDown');
  await expectFocus('row', 'Paragraph, 1970');
});

test('the outline counts, flags headings and jumps to them, and the breadcrumb goes up', async () => {
  await resize(1000, 700);
  const editor = await editing(h('Ink|'), cover(h('Black ink', 4)), h(''));
  await editor.press(OVERVIEW);
  await click('Outline', 'tab');
  const outline = within(screen.getByRole('tabpanel', { name: 'Outline' }));
  const figures = () => outline.getAllByRole('definition').map(({ textContent }) => textContent);
  await expect.poll(figures).toEqual(['3', '12', '< 1 min']);
  outline.getByRole('button', { name: 'H2 Empty heading' });
  await click('H4 Black ink Skips level 3');
  await editor.type('A ');
  expect(editor).toShow(h('Ink'), cover(h('A |Black ink', 4)), h(''));
  await expect.poll(figures).toEqual(['4', '14', '< 1 min']);
  await editor.press(OVERVIEW);
  await expectFocus('tab', 'Outline');
  await expectNoViolations();
  await click('Go up to Cover');
  await expectFocus('group', 'Cover');
  await click('Go up to Document');
  await expectFocus('group', 'Content');
});

test('on a small screen, opening one panel closes the other', async () => {
  await resize(320, 256);
  const editor = await editing(p('one|'));
  const panels = () => ['.quoin-overview', '.quoin-inspector'].filter((name) => document.querySelector(name));
  await editor.press('Alt+F9', OVERVIEW);
  expect(panels()).toEqual(['.quoin-overview']);
  await expectFocus('row', 'Paragraph, one');
  expect(document.querySelector('.quoin-canvas').clientHeight).toBeGreaterThan(60);
  await editor.press('Alt+F9');
  expect(panels()).toEqual(['.quoin-inspector']);
  expect(document.activeElement.closest('.quoin-inspector')).not.toBeNull();
});
