import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { click, editing } from '../editor/editing.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus } from '../support/focus.js';
import { block, group, p, post } from './markup.js';

test('a new group asks for its layout, which the switcher changes later', async () => {
  const editor = await editing(p('|'));
  await click('Add block');
  await editor.type('group{Enter}');
  const laidOut = (layout, inner) => block('group', `<div class="wp-block-group">${inner}</div>`, { layout });
  await expectFocus('button', 'Group');
  await expectNoViolations();
  await editor.press('Tab');
  await expectFocus('button', 'Row');
  await editor.press('Enter');
  expect(editor).toShow(laidOut({ type: 'flex', flexWrap: 'nowrap' }, p('|')));
  await editor.press('Mod+z');
  expect(editor.markup).toBe(laidOut({ type: 'constrained' }, ''));
  await click('Stack');
  await expectFocus('textbox', 'Paragraph');
  await click('Select parent block');
  await click('Change type: Stack');
  await click('Grid', 'menuitemradio');
  expect(editor.markup).toBe(laidOut({ type: 'grid' }, p('')));
  await expectFocus('group', 'Group');
});

test('the arrows go from text to text, into and out of groups', async () => {
  const editor = await editing(p('a|'), group(group(p('b'))), p('c'));
  await editor.press('ArrowRight', 'End', 'Enter');
  await editor.type('x');
  await editor.press('ArrowRight');
  expect(editor).toShow(p('a'), group(group(p('b'), p('x'))), p('|c'));
});

test("a group's element is chosen in its settings, and is no landmark of the editor's page", async () => {
  const editor = await editing(group(p('a|')));
  await click('Select parent block');
  await expectFocus('group', 'Group');
  await editor.press('Tab', 'Tab');
  await expectFocus('combobox', 'HTML element');
  await userEvent.selectOptions(document.activeElement, 'main');
  expect(editor.markup).toBe(
    block('group', `<main class="wp-block-group">${p('a')}</main>`, { tagName: 'main' }),
  );
  expect(screen.getByRole('group', { name: 'Group' }).localName).toBe('div');
  await expectNoViolations();
});

test('a group shows its layout', async () => {
  const html = `<div class="wp-block-group">${post(p('a'), p('b'))}</div>`;
  await editing(block('group', html, { layout: { type: 'flex' } }));
  const [first, second] = screen.getAllByRole('textbox').map((field) => field.getBoundingClientRect());
  expect(second.top).toBe(first.top);
  expect(second.left).toBeGreaterThan(first.right);
});
