import { configure, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { FieldController } from '../../src/rich-text/field-controller.js';
import { click, editing, p, post, selectText } from '../editor/editing.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus, focusedName, walk } from '../support/focus.js';
import { spoken } from '../support/spoken.js';
import { numbered, table } from './tables.js';

// A query by role reads every cell, which a busy machine may not do in the usual second.
configure({ asyncUtilTimeout: 10_000 });

const fieldWith = (text) =>
  [...document.querySelectorAll<HTMLElement>('.quoin-rich-text')].find(
    ({ textContent }) => textContent === text,
  );

async function texts(editor, ...keys) {
  const visited = [];
  for (const key of keys) {
    await editor.press(key);
    visited.push(document.activeElement.textContent);
  }
  return visited.join(' ');
}

async function choose(name) {
  await click('Rows and columns');
  await click(name, 'menuitem');
}

test('a table is started, filled and left by keys', async () => {
  const editor = await editing('<!-- wp:table /-->');
  screen.getByRole('spinbutton', { name: 'Rows' }).focus();
  await expectNoViolations();
  await editor.press('ArrowDown', 'ArrowDown', 'Tab');
  await editor.type('99{Enter}');
  expect(document.activeElement).toHaveAccessibleDescription('Enter 30 or less.');
  await click('Create table');
  await expectFocus('spinbutton', 'Columns');
  await editor.type('{Control>}a{/Control}2{Enter}');
  await expectFocus('textbox', 'Header in row 1, column 1');
  await editor.type('Size{Tab}Points{Tab}Pica{Tab}12');
  await expectFocus('textbox', 'Row 2, column 2: Points');
  expect(editor).toShow(table([['Pica', '12']], { head: [['Size', 'Points']] }));
  await editor.press('Tab');
  expect(document.activeElement.closest('.quoin-canvas')).toBeNull();
  expect(focusedName()).not.toBe('body');
  fieldWith('Pica').focus();
  await expectNoViolations();
  expect(await texts(editor, 'Shift+Tab', 'Shift+Tab')).toBe('Points Size');
  await editor.press('Shift+Tab');
  expect(document.activeElement.closest('table')).toBeNull();
});

test('arrows cross cells at their edges, keep to a column through spans, and lead in and out', async () => {
  const rows = [['<td rowspan="2">a</td>', 'b', 'c'], ['<td colspan="2">d</td>'], ['e', 'f', 'g']];
  const editor = await editing(p('|up'), table(rows), p('down'));
  const [down, up, right, left] = ['Down', 'Up', 'Right', 'Left'].map((name) => `Arrow${name}`);
  expect(await texts(editor, down, down, down, up, up, up)).toBe('a e down e a up');
  expect(await texts(editor, down, right, right, right, right, down, down, up, up)).toBe('a a b b c d g d c');
  expect(await texts(editor, 'Control+End', right, left, 'Control+Home', left)).toBe('g down g a up');
  expect(editor.changes).toEqual([]);
});

test('arrows are mirrored from right to left, and a wide table scrolls to the cell', async () => {
  const editor = await editing(table([[...'אבגדהוזחטיכלמנסעפצקרשת']]));
  document.querySelector('.quoin-canvas').setAttribute('dir', 'rtl');
  await selectText(fieldWith('א'), 0);
  expect(await texts(editor, 'ArrowLeft', 'ArrowLeft', 'ArrowRight', 'Control+End')).toBe('א ב א ת');
  const figure = document.querySelector('figure');
  expect(figure.scrollLeft).toBeLessThan(-100);
  expect(fieldWith('ת').getBoundingClientRect().left).toBeGreaterThan(figure.getBoundingClientRect().left);
});

test('rows and columns are added, aligned and deleted, each announced and undone in one step', async () => {
  const editor = await editing(table([['a', 'b']]));
  await userEvent.click(fieldWith('b').parentElement, { position: { x: 4, y: 4 } });
  await expectFocus('textbox', 'Row 1, column 2');
  await choose('Insert row below');
  await expectFocus('textbox', 'Row 2, column 2');
  await expect.poll(spoken).toContain('Row 2 of 2 added.');
  await choose('Insert column after');
  await expectFocus('textbox', 'Row 2, column 3');
  await choose('Delete row');
  await expectFocus('textbox', 'Row 1, column 3');
  expect(editor).toShow(table([['a', 'b', '']]));
  await editor.press('Control+z');
  await expectFocus('textbox', 'Row 2, column 3');
  await editor.press('Control+z');
  expect(editor).toShow(
    table([
      ['a', 'b'],
      ['', ''],
    ]),
  );
  await click('Align column');
  await click('Align right', 'menuitemradio');
  expect(editor.markup.match(/data-align="right"/g)).toHaveLength(2);
  for (const name of ['Header row', 'Row headers']) await userEvent.click(screen.getByLabelText(name));
  expect(editor.markup.match(/scope="\w+"/g).join()).toBe('scope="col",scope="col",scope="row",scope="row"');
});

test('text is selected across cells and blocks, pasted into cells, found and replaced', async () => {
  const editor = await editing(
    p('be|fore'),
    table(
      [
        ['one', 'two'],
        ['three', 'four'],
      ],
      { caption: 'Sizes' },
    ),
  );
  await editor.press('End', 'Shift+ArrowLeft', 'ArrowLeft', ...Array(7).fill('Shift+ArrowRight'));
  await editor.type('X');
  expect(editor.markup).toBe(
    post(
      p('beforX'),
      table(
        [
          ['', 'wo'],
          ['three', 'four'],
        ],
        { caption: 'Sizes' },
      ),
    ),
  );
  await editor.press('Control+z');
  expect(editor.markup).toBe(editor.original);

  await editor.press('ArrowLeft');
  fieldWith('two').focus();
  await editor.press('Home', 'Shift+ArrowDown', 'Delete');
  expect(editor.markup).toContain(
    table(
      [
        ['one', ''],
        ['', 'four'],
      ],
      { caption: 'Sizes' },
    ),
  );
  await editor.paste('1\t2\n3\t4');
  expect(editor.markup).toContain(
    table(
      [
        ['one', '1', '2'],
        ['', '3', '4'],
      ],
      { caption: 'Sizes' },
    ),
  );
  await editor.press('Control+z', 'Control+z', 'ArrowLeft');
  expect(editor.markup).toBe(editor.original);

  await editor.press('Control+Shift+F');
  await editor.type('hre');
  await userEvent.fill(await screen.findByRole('textbox', { name: /^Replace/ }), 're');
  await click('Replace all');
  expect(editor.markup).toBe(editor.original.replace('three', 'tree'));
  await userEvent.fill(screen.getByLabelText('Find'), 'our');
  expect(await walk('Escape')).toEqual(['Row 2, column 2']);
  expect(getSelection().toString()).toBe('our');
});

test('a key in a table of 30 by 30 renders only its own cell, even in a header', async () => {
  const [head, ...body] = numbered(30, 30);
  const editor = await editing(table(body, { head: [head] }));
  // A field hears of each of its renders.
  const update = vi.spyOn(FieldController.prototype, 'update');
  for (const text of ['0:1', '15:1']) {
    fieldWith(text).focus();
    await editor.press('End');
    update.mockClear();
    await editor.type('ab');
    expect(new Set(update.mock.contexts.map((field: FieldController) => field.element))).toEqual(
      new Set([document.activeElement]),
    );
  }
  update.mockRestore();
  expect(focusedName()).toBe('Row 16, column 2: 0:1ab');
  expect(editor.markup).toBe(editor.original.replace(/>(0:1|15:1)</g, '>$1ab<'));
});
