import { render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { Menubar, MenubarMenu, MenuItem, SubMenu } from '../../src/index.js';
import { expectNoViolations } from '../support/axe.js';
import { describeContract } from '../support/contract.js';
import { focusedName, walk } from '../support/focus.js';
import { backKey, forwardKey, press } from '../support/keys.js';
import { describePattern } from '../support/pattern.js';

const menuOf = (label, props) => (
  <MenubarMenu
    key={label}
    label={label}
    controls={[{ title: `${label} 1` }, { title: `${label} 2` }]}
    {...props}
  />
);

describeContract(
  'Menubar',
  (props) => (
    <Menubar label="Main" {...props}>
      {menuOf('File')}
    </Menubar>
  ),
  '[role=menubar]',
);
describeContract(
  'MenubarMenu',
  (props) => <Menubar label="Main">{menuOf('File', props)}</Menubar>,
  '[role=menuitem]',
);
describePattern(
  'Menubar',
  'menu',
  <Menubar label="Main">{['File', 'Edit', 'View'].map((name) => menuOf(name))}</Menubar>,
);

function show({ dir, onHelp } = {}) {
  render(
    <StrictMode>
      <Menubar label="Main" dir={dir}>
        <MenubarMenu label="File">
          <MenuItem>New</MenuItem>
          <SubMenu label="Export">
            <MenuItem>HTML</MenuItem>
          </SubMenu>
        </MenubarMenu>
        {menuOf('Edit')}
        {menuOf('Tools', { disabled: true })}
        <MenuItem href="#help" onClick={(event) => [event.preventDefault(), onHelp()]}>
          Help
        </MenuItem>
      </Menubar>
      <button style={{ height: 30 }}>After</button>
    </StrictMode>,
  );
  screen.getByRole('menuitem', { name: 'File' }).focus();
}

const menus = () => screen.queryAllByRole('menu').length;

test.each([
  ['Enter', 'New'],
  ['Space', 'New'],
  ['ArrowDown', 'New'],
  ['ArrowUp', 'Export'],
])('%s opens a menu on %s, and Escape returns to the bar', async (key, name) => {
  show();
  expect([await walk(key, 'Escape'), menus()]).toEqual([[name, 'File'], 0]);
});

describe.each(['ltr', 'rtl'])('%s', (dir) => {
  const [on, back] = [forwardKey(dir), backKey(dir)];
  test('in a menu the side arrows go to the next menu, unless they open or close a submenu', async () => {
    show({ dir });
    expect(await walk('Enter', on, back, 'ArrowDown', on, back, on)).toEqual([
      'New',
      'Edit 1',
      'New',
      'Export',
      'HTML',
      'Export',
      'HTML',
    ]);
    await expectNoViolations();
    expect([await walk(on), menus()]).toEqual([['Edit 1'], 1]);
    expect([await walk(on, on, on, 'Enter', back), menus()]).toEqual([
      ['Tools', 'Help', 'File', 'New', 'Help'],
      0,
    ]);
  });
});

test('Tab leaves from any level, and the bar remembers its place', async () => {
  show();
  expect(await walk('e', 'Enter', 'Tab', 'Shift+Tab')).toEqual(['Edit', 'Edit 1', 'After', 'Edit']);
  expect(menus()).toBe(0);
});

test('a disabled menu stays shut, and Enter and Space follow a link', async () => {
  const onHelp = vi.fn();
  show({ onHelp });
  await press('End', 'ArrowLeft', 'Enter', 'ArrowDown');
  expect([focusedName(), menus()]).toEqual(['Tools', 0]);
  await press('End', 'Enter', 'Space');
  expect(onHelp).toHaveBeenCalledTimes(2);
});

test('the pointer opens a menu by a click, and the next by passing over it', async () => {
  show();
  await userEvent.hover(screen.getByText('Edit'));
  expect(menus()).toBe(0);
  await userEvent.click(screen.getByText('File'));
  await userEvent.hover(screen.getByText('Edit'));
  await expect.poll(() => [menus(), focusedName()]).toEqual([1, 'Edit 1']);
  await userEvent.click(screen.getByText('Edit'));
  expect([menus(), focusedName()]).toEqual([0, 'Edit']);
});
