import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { Button, ShortcutScope, useShortcut, useShortcutList } from '../../src/index.js';
import { describeContract } from '../support/contract.js';
import { press } from '../support/keys.js';

describeContract('ShortcutScope', (props) => <ShortcutScope {...props} />, 'div');

function Action({ log, name, id = 'act', keys = 'Mod+E', ...rest }) {
  const shortcut = useShortcut({ id, label: name, keys, ...rest }, () => log.push(name));
  return <Button shortcut={shortcut}>{name}</Button>;
}

async function pressOn(element, ...keys) {
  element.focus();
  await press(...keys);
}

test('a shortcut works in its scope alone, and the innermost wins unless it is disabled', async () => {
  const log = [];
  render(
    <>
      <Button>Outside</Button>
      <ShortcutScope>
        <Action log={log} name="Outer" />
        <ShortcutScope>
          <Action log={log} name="Inner" />
        </ShortcutScope>
        <ShortcutScope>
          <Action log={log} name="Disabled" isDisabled />
        </ShortcutScope>
      </ShortcutScope>
    </>,
  );
  for (const button of screen.getAllByRole('button')) await pressOn(button, 'Mod+e');
  expect(log).toEqual(['Outer', 'Inner', 'Outer']);
});

test('a global one runs once, from inside and outside, but not from behind a modal dialog', async () => {
  const log = [];
  render(
    <>
      <Button>Outside</Button>
      <ShortcutScope isGlobal>
        <Action log={log} name="Global" />
        <dialog>
          <Button>In dialog</Button>
        </dialog>
      </ShortcutScope>
    </>,
  );
  for (const button of screen.getAllByRole('button')) await pressOn(button, 'Mod+e');
  document.querySelector('dialog').showModal();
  await press('Mod+e');
  expect(log).toEqual(['Global', 'Global']);
});

test('a bare letter is typed in a field, and is a shortcut elsewhere on any layout', async () => {
  const log = [];
  render(
    <ShortcutScope>
      <input aria-label="Title" />
      <Action log={log} name="Next" keys="J" />
    </ShortcutScope>,
  );
  await pressOn(screen.getByRole('textbox'), 'j');
  expect([screen.getByRole('textbox').value, log]).toEqual(['j', []]);
  fireEvent.keyDown(screen.getByRole('button'), { key: 'о', code: 'KeyJ' });
  expect(log).toEqual(['Next']);
});

test('bindings change the keys and what is shown, switch a shortcut off, and are ignored if unreadable', async () => {
  const log = [];
  const List = () => <output>{useShortcutList().map(({ label, keys }) => `${label}=${keys};`)}</output>;
  render(
    <ShortcutScope bindings={{ moved: 'Alt+M', off: [], bad: 'Strg+B' }}>
      <Action log={log} id="moved" name="Moved" />
      <Action log={log} id="off" name="Off" keys="Alt+O" />
      <Action log={log} id="bad" name="Kept" keys="Alt+K" />
      <List />
    </ShortcutScope>,
  );
  await pressOn(screen.getByText('Moved'), 'Mod+e', 'Alt+m', 'Alt+o', 'Alt+k');
  expect(log).toEqual(['Moved', 'Kept']);
  expect(screen.getByRole('button', { name: 'Moved' })).toHaveAttribute('aria-keyshortcuts', 'Alt+M');
  expect(screen.getByRole('status')).toHaveTextContent('Moved=Alt+M;Off=;Kept=Alt+K;');
});

test('outside a scope, the error says what to add', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => render(<Action name="Lost" />)).toThrow(/outside a ShortcutScope/);
});
