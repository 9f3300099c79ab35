import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { isApple } from '../../src/a11y/shortcut.js';
import { BlockCanvas } from '../../src/editor/canvas/canvas.js';
import { EditorProvider } from '../../src/editor/provider.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus } from '../support/focus.js';
import { click, coreRegistry, editing, p, press, selectText } from './editing.js';

const MOD = isApple() ? '⌘' : 'Ctrl+';

test('a shortcut is rebound, taken from another command, switched off and reset', async () => {
  let keys;
  const editor = await editing({ onPreferencesChange: (next) => ({ keys } = next) }, p('o|ne'));
  await editor.press('Mod+/');
  await expectFocus('searchbox', 'Search shortcuts');
  await editor.type('duplicate');
  await editor.press('Tab', 'Tab', 'Tab', 'Enter', 'k');
  const dialog = screen.getByRole('dialog', { name: 'Keyboard shortcuts' });
  expect(dialog.textContent).toContain('K types a character.');
  await editor.press('Mod+c');
  expect(dialog.textContent).toContain(`${MOD}C is needed for writing.`);
  await editor.press('Escape');
  expect([dialog.isConnected, keys]).toEqual([true, undefined]);

  await editor.press('Enter', 'Mod+b');
  await expectFocus('button', 'Use it here');
  expect(dialog.textContent).toContain(`${MOD}B is the shortcut for “Bold”.`);
  await expectNoViolations();
  await editor.press('Enter');
  await expectFocus('button', `Duplicate: ${MOD}B. Change shortcut`);
  expect(keys.duplicate).toEqual(['Mod+B']);
  expect(Object.values(keys)).toContainEqual([]);
  await editor.press('Escape');
  await expect.poll(() => editor).toShow(p('o|ne'));
  await editor.press('Mod+Shift+D', 'Mod+b');
  expect(editor).toShow(p('one'), p('one|'));

  await editor.press('Mod+/');
  await editor.type('duplicate');
  await click('Switch off shortcut for Duplicate');
  await expectFocus('button', 'Duplicate: Off. Change shortcut');
  await click('Reset shortcut for Duplicate');
  expect(keys).not.toHaveProperty('duplicate');
  await click('Reset all');
  await click('Reset');
  expect(keys).toEqual({});
  await expectFocus('button', 'Reset all');
});

test('the palette runs a command on the selection, from a key or from the menu', async () => {
  const editor = await editing(p('«one» two'));
  await editor.press('Mod+Alt+k');
  await expectFocus('combobox', 'Search commands');
  expect(screen.queryByRole('option', { name: /^Undo/ })).toBeNull();
  await editor.type('bold');
  await editor.press('Enter');
  await expect.poll(() => editor).toShow(p('<strong>«one»</strong> two'));

  await click('More tools');
  await click(/^Command palette/, 'menuitem');
  await editor.type('undo');
  await editor.press('Enter');
  await expect.poll(() => editor).toShow(p('«one» two'));

  await editor.press('Mod+Alt+k');
  await editor.type('keyboard');
  await editor.press('Enter');
  await expectFocus('searchbox', 'Search shortcuts');
  await editor.press('Escape');
  await expect.poll(() => editor).toShow(p('«one» two'));
});

test('both dialogs work in a bare provider, and the help lists fixed keys', async () => {
  render(
    <EditorProvider label="Comment" registry={coreRegistry()} defaultValue={p('one')}>
      <BlockCanvas />
    </EditorProvider>,
  );
  await selectText(screen.getByRole('textbox'), 1);
  await press('Mod+Alt+k');
  expect(screen.queryByRole('option', { name: /^Find/ })).toBeNull();
  await press('Escape', 'Mod+/');
  await userEvent.keyboard('##');
  expect(screen.getByRole('listitem').textContent).toMatch(/^Heading#/);
  await press('Escape', 'Escape');
  await expectFocus('textbox', 'Paragraph');
});
