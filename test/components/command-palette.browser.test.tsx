import { render, screen } from '@testing-library/react';
import { startTransition, StrictMode, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { CommandPalette } from '../../src/components/command-palette/command-palette.js';
import { Modal } from '../../src/components/modal/modal.js';
import { describeContract } from '../support/contract.js';
import { focusedName } from '../support/focus.js';
import { press } from '../support/keys.js';
import { describePattern } from '../support/pattern.js';
import { listen } from '../support/screen-reader.js';

const commandsFor = (run) =>
  [
    { id: 'save', label: 'Save', group: 'Post', shortcut: 'Mod+S' },
    { id: 'undo', label: 'Undo', group: 'Edit', disabled: true },
    { id: 'remove', label: 'Remove', group: 'Edit', keywords: ['délete'] },
    { id: 'preview', label: 'Preview', group: 'Post' },
  ].map((command) => ({ ...command, run: () => run(command.id) }));

function Example({ run = () => {}, isSlow }) {
  const [layer, setLayer] = useState();
  const close = () => (isSlow ? startTransition(() => setLayer()) : setLayer());
  const commands = commandsFor((id) => (id === 'preview' ? setLayer(id) : run(id, focusedName())));
  return (
    <>
      <button onClick={() => setLayer('palette')}>Open</button>
      {layer === 'palette' && <CommandPalette commands={commands} onRequestClose={close} />}
      {layer === 'preview' && <Modal title="Preview" onRequestClose={close} />}
    </>
  );
}

async function open(props) {
  const run = vi.fn();
  render(<Example run={run} {...props} />, { wrapper: StrictMode });
  screen.getByRole('button').focus();
  await press('Enter');
  return run;
}

const active = () => document.getElementById(document.activeElement.getAttribute('aria-activedescendant'));

describeContract(
  'CommandPalette',
  (props) => <CommandPalette commands={commandsFor(() => {})} onRequestClose={() => {}} {...props} />,
  'dialog',
);
describePattern('CommandPalette', 'dialog', <Example />);

test('opens on its search field, and the arrows cross the groups', async () => {
  await open();
  expect(focusedName()).toBe('Search commands');
  expect(active()).toHaveAccessibleName(/^Save (Ctrl\+|⌘)S$/);
  const visited = [];
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp']) {
    await press(key);
    visited.push(`${active().parentElement.ariaLabel}: ${active().firstChild.textContent}`);
  }
  expect(visited).toEqual(['Post: Preview', 'Edit: Remove', 'Post: Save', 'Edit: Remove']);
});

test.for([false, true])(
  'focus is back at the opener before a command runs (slow owner: %s)',
  async (isSlow) => {
    const run = await open({ isSlow });
    await userEvent.keyboard('dele{Enter}');
    await expect.poll(() => run.mock.calls).toEqual([['remove', 'Open']]);
    expect(screen.queryByRole('dialog')).toBeNull();
  },
);

test.for(['textarea', 'editable'])('a command finds the selection of the %s as it was', async (kind) => {
  function Writing() {
    const [isOpen, setOpen] = useState(false);
    const commands = [
      { id: 'dash', label: 'Dash', run: () => document.execCommand('insertText', false, '-') },
    ];
    const props = { 'aria-label': 'Text', onKeyDown: ({ key }) => setOpen(key === 'F2') };
    return (
      <>
        {kind === 'textarea' ? <textarea {...props} /> : <div role="textbox" contentEditable {...props} />}
        {isOpen && <CommandPalette commands={commands} onRequestClose={() => setOpen(false)} />}
      </>
    );
  }
  render(<Writing />);
  const text = screen.getByRole('textbox');
  text.focus();
  await userEvent.keyboard('abc{ArrowLeft}{Shift>}{ArrowLeft}{/Shift}{F2}d{Enter}');
  await expect.poll(() => text.value ?? text.textContent).toBe('a-c');
});

test('a click runs a command, unless it is disabled', async () => {
  const run = await open();
  await userEvent.click(screen.getByText('Undo'), { force: true });
  expect(focusedName()).toBe('Search commands');
  await userEvent.click(screen.getByText('Save'));
  await expect.poll(() => run.mock.calls).toEqual([['save', 'Open']]);
});

test('a dialog that a command opens gives focus back to the opener too', async () => {
  await open();
  await userEvent.keyboard('prev{Enter}');
  await expect.poll(() => document.activeElement.closest('dialog')).toHaveAccessibleName('Preview');
  await press('Escape');
  await expect.poll(focusedName).toBe('Open');
});

test('the count is spoken, and Enter does nothing with no match', async () => {
  const run = await open();
  const heard = await listen();
  await userEvent.keyboard('re');
  // On Linux, the command that took over comes first.
  await expect.poll(heard).toContainEqual(expect.stringMatching(/^polite: (Remove, )?2 results$/));
  await userEvent.keyboard('x{Enter}');
  await expect.poll(heard).toContain('polite: No results');
  expect([run.mock.calls, focusedName()]).toEqual([[], 'Search commands']);
});

test('at 320 × 256 the field and the active command are both on screen', async ({ onTestFinished }) => {
  const { innerWidth, innerHeight } = window;
  onTestFinished(() => page.viewport(innerWidth, innerHeight));
  await page.viewport(320, 256);
  await open();
  await press('ArrowUp');
  for (const element of [document.activeElement, active()]) {
    const { x, bottom } = element.getBoundingClientRect();
    expect(element.contains(document.elementFromPoint(x + 10, bottom - 2))).toBe(true);
  }
});
