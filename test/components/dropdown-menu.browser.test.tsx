import { render, screen } from '@testing-library/react';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { commands, page, userEvent } from 'vitest/browser';
import {
  DropdownMenu,
  MenuCheckboxItem,
  MenuItem,
  MenuRadioGroup,
  MenuRadioItem,
  SubMenu,
} from '../../src/index.js';
import { expectNoViolations } from '../support/axe.js';
import { focusedName, walk } from '../support/focus.js';
import { backKey, forwardKey, press } from '../support/keys.js';

function Example({ onChoose, dir, ...props }) {
  const [wrap, setWrap] = useState(false);
  const [size, setSize] = useState('small');
  return (
    <div dir={dir} style={{ overflow: 'hidden', transform: 'scale(1)' }}>
      <DropdownMenu label="Options" {...props}>
        <MenuItem onClick={onChoose}>Copy</MenuItem>
        <MenuItem disabled>Cut</MenuItem>
        <SubMenu label="Export">
          <MenuItem onClick={onChoose}>HTML</MenuItem>
          <MenuItem>Text</MenuItem>
        </SubMenu>
        <MenuCheckboxItem checked={wrap} onChange={setWrap} closeOnClick={false}>
          Wrap
        </MenuCheckboxItem>
        <MenuRadioGroup label="Size" value={size} onChange={setSize}>
          <MenuRadioItem value="small">Small</MenuRadioItem>
          <MenuRadioItem value="large">Large</MenuRadioItem>
        </MenuRadioGroup>
      </DropdownMenu>
      <input aria-label="After" style={{ height: 30 }} />
    </div>
  );
}

function show(props) {
  render(<Example {...props} />);
  screen.getByRole('button').focus();
}

const menus = () => screen.queryAllByRole('menu').length;

test.each([
  ['Enter', 'Copy'],
  ['Space', 'Copy'],
  ['ArrowDown', 'Copy'],
  ['ArrowUp', 'Large'],
])('%s opens it on %s, and Escape returns to the button', async (key, name) => {
  show();
  expect(await walk(key, 'Escape')).toEqual([name, 'Options']);
  expect(menus()).toBe(0);
});

test('arrows, Home, End and letters move, past disabled items and round the ends', async () => {
  show();
  expect(await walk('Enter', 'ArrowDown', 'End', 'ArrowDown', 'ArrowUp', 'Home', 'w')).toEqual([
    'Copy',
    'Export',
    'Large',
    'Copy',
    'Large',
    'Copy',
    'Wrap',
  ]);
  expect(screen.getByRole('menu')).toHaveAccessibleName('Options');
});

describe.each(['ltr', 'rtl'])('%s', (dir) => {
  test('a submenu opens and closes one level at a time', async () => {
    const onChoose = vi.fn();
    show({ dir, onChoose });
    await press('Enter', 'ArrowDown');
    expect(await walk(forwardKey(dir), 'ArrowDown', backKey(dir), 'Space', 'Escape', 'Enter')).toEqual([
      'HTML',
      'Text',
      'Export',
      'HTML',
      'Export',
      'HTML',
    ]);
    await expectNoViolations();
    expect(await walk('Enter')).toEqual(['Options']);
    expect(onChoose).toHaveBeenCalledOnce();
    expect(menus()).toBe(0);
  });
});

test('checkbox and radio items change their state', async () => {
  show();
  await press('Enter', 'w', 'Space');
  expect(screen.getByRole('menuitemcheckbox')).toBeChecked();
  expect(await walk('End', 'Enter', 'Enter')).toEqual(['Large', 'Options', 'Copy']);
  expect(screen.getByRole('menuitemradio', { checked: true })).toHaveTextContent('Large');
});

test('an action that moves focus keeps it, and typing lands there at once', async () => {
  show({ onChoose: () => screen.getByRole('textbox').focus() });
  await press('Enter', 'Enter', 'a', 'b');
  expect(screen.getByRole('textbox')).toHaveValue('ab');
});

test('Tab closes it and moves on', async () => {
  show();
  expect(await walk('Enter', 'ArrowDown', 'Enter', 'Tab')).toEqual(['Copy', 'Export', 'HTML', 'After']);
  expect(menus()).toBe(0);
});

test('by pointer: it escapes a clipping ancestor, a hover opens a submenu, and the button toggles it', async () => {
  const onChoose = vi.fn();
  show({ onChoose });
  await page.getByRole('button').click();
  await page.getByRole('menuitem', { name: 'Export' }).hover();
  await page.getByRole('menuitem', { name: 'HTML' }).click();
  expect(onChoose).toHaveBeenCalledOnce();
  expect(focusedName()).toBe('Options');
  await userEvent.click(screen.getByRole('button'));
  expect(menus()).toBe(1);
  await userEvent.click(screen.getByRole('button'));
  expect(menus()).toBe(0);
});

test('a press on the empty page closes it, and focus is on the button', async () => {
  show();
  await press('Enter');
  await expectNoViolations();
  await commands.mouse({ x: 380, y: 500 }, 'down');
  await commands.mouse({ x: 380, y: 500 }, 'up');
  await expect.poll(menus).toBe(0);
  await expect.poll(() => focusedName()).toBe('Options');
});

test('controls give items, groups, states and shortcuts', async () => {
  const onClick = vi.fn();
  render(
    <DropdownMenu
      text="Edit"
      defaultOpen
      controls={[
        [{ title: 'Duplicate', shortcut: 'Ctrl+D', info: 'Makes a copy', onClick }],
        [
          { title: 'Locked', isActive: true },
          { title: 'Paste', isDisabled: true },
        ],
      ]}
    />,
  );
  const item = screen.getByRole('menuitem', { name: 'Duplicate' });
  expect(item).toHaveAttribute('aria-keyshortcuts', 'Control+D');
  expect(item).toHaveAccessibleDescription('Makes a copy');
  expect(screen.getAllByRole('group')).toHaveLength(2);
  expect(screen.getByRole('menuitemcheckbox')).toBeChecked();
  expect(screen.getByRole('menuitem', { name: 'Paste' })).toBeDisabled();
  expect(await walk('Enter')).toEqual(['Edit']);
  expect(onClick).toHaveBeenCalledOnce();
});

test('closed by its owner, it returns focus to the button', async () => {
  const { rerender } = render(<Example open={false} />);
  screen.getByRole('button').focus();
  rerender(<Example open />);
  expect(focusedName()).toBe('Copy');
  rerender(<Example open={false} />);
  await expect.poll(() => focusedName()).toBe('Options');
});
