import { render, screen } from '@testing-library/react';
import { Bold } from 'lucide-react';
import { createRef, StrictMode, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import {
  MenuGroup,
  MenuItem,
  Toolbar,
  ToolbarButton,
  ToolbarDropdownMenu,
  ToolbarGroup,
  ToolbarItem,
} from '../../src/index.js';
import { expectNoViolations } from '../support/axe.js';
import { focusedName, walk } from '../support/focus.js';
import { backKey, forwardKey, press } from '../support/keys.js';

const items = (
  <>
    <ToolbarGroup label="Text">
      <ToolbarButton icon={Bold} label="Bold" isPressed />
      <ToolbarButton disabled>Italic</ToolbarButton>
    </ToolbarGroup>
    <ToolbarGroup />
    <ToolbarGroup>
      <ToolbarDropdownMenu label="More">
        <MenuGroup>
          <MenuItem>Copy</MenuItem>
        </MenuGroup>
        <MenuGroup>
          <MenuItem>Lock</MenuItem>
          <MenuItem>Remove</MenuItem>
        </MenuGroup>
      </ToolbarDropdownMenu>
      <ToolbarItem>Item</ToolbarItem>
    </ToolbarGroup>
    <ToolbarItem>
      {(props) => (
        <a href="#help" {...props}>
          Help
        </a>
      )}
    </ToolbarItem>
  </>
);

function show({ children = items, ...props } = {}) {
  render(
    <StrictMode>
      <button style={{ height: 30 }}>Before</button>
      <Toolbar label="Tools" {...props}>
        {children}
      </Toolbar>
      <button style={{ height: 30 }}>After</button>
    </StrictMode>,
  );
  screen.getByText('Before').focus();
}

describe.each(['ltr', 'rtl'])('%s', (dir) => {
  test.each(['horizontal', 'vertical'])('the keys of a %s toolbar', async (orientation) => {
    show({ dir, orientation });
    const [on, back] =
      orientation === 'vertical' ? ['ArrowDown', 'ArrowUp'] : [forwardKey(dir), backKey(dir)];
    expect(await walk('Tab', on, on, on, on, on, back, 'Home', 'End')).toEqual([
      'Bold',
      'Italic',
      'More',
      'Item',
      'Help',
      'Bold',
      'Help',
      'Bold',
      'Help',
    ]);
    await expectNoViolations();
  });
});

test('after a click, the arrows show where focus goes', async () => {
  render(
    <Toolbar label="Tools">
      <button>One</button>
      <button>Two</button>
    </Toolbar>,
  );
  await userEvent.click(screen.getByText('One'));
  await press('ArrowRight');
  expect(document.querySelector(':focus-visible')).toBe(screen.getByText('Two'));
});

test('it is one tab stop that remembers its place, also for focus()', async () => {
  const ref = createRef();
  show({ ref });
  expect(await walk('Tab', 'ArrowRight', 'Tab', 'Shift+Tab', 'Shift+Tab')).toEqual([
    'Bold',
    'Italic',
    'After',
    'Italic',
    'Before',
  ]);
  ref.current.focus();
  expect(focusedName()).toBe('Italic');
});

function Changing({ name, change }) {
  const [changed, setChanged] = useState(false);
  if (changed && change === 'removed') return null;
  return (
    <button {...{ [change]: changed || undefined }} onClick={() => setChanged(true)}>
      {name}
    </button>
  );
}

test.each(['removed', 'disabled', 'hidden'])(
  'when the focused item is %s, a neighbour takes focus',
  async (change) => {
    show({ children: ['A', 'B', 'C'].map((name) => <Changing key={name} name={name} change={change} />) });
    expect(await walk('Tab', 'ArrowRight', 'Enter', 'Enter', 'Tab', 'Shift+Tab', 'Enter', 'Tab')).toEqual([
      'A',
      'B',
      'C',
      'A',
      'After',
      'A',
      'Tools',
      'After',
    ]);
  },
);

test('when the remembered item goes while focus is elsewhere, focus stays put and the tab stop moves', async () => {
  show({ children: ['A', 'B'].map((name) => <Changing key={name} name={name} change="removed" />) });
  await press('Tab', 'Tab');
  screen.getByText('A').click();
  await expect.poll(() => screen.getByText('B').tabIndex).toBe(0);
  expect(focusedName()).toBe('After');
});

test('a stylesheet that hides the tab stop does not lock the toolbar', async () => {
  show({
    children: ['A', 'B'].map((name) => (
      <button key={name} id={name}>
        {name}
      </button>
    )),
  });
  render(<style>{'#A { display: none }'}</style>);
  await expect.poll(() => screen.getByText('B').tabIndex).toBe(0);
});

test('with tabBetweenGroups, Tab cycles between groups and Escape is reported', async () => {
  const onEscape = vi.fn();
  show({ tabBetweenGroups: true, onEscape });
  expect(await walk('Tab', 'ArrowRight', 'Tab', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab')).toEqual([
    'Bold',
    'Italic',
    'More',
    'Help',
    'Bold',
    'Help',
    'More',
  ]);
  expect(await walk('Enter', 'Escape')).toEqual(['Copy', 'More']);
  expect(onEscape).not.toHaveBeenCalled();
  await press('Escape');
  expect(onEscape).toHaveBeenCalledOnce();
  expect(await walk('Enter', 'Tab')).toEqual(['Copy', 'Help']);
});

test('Up opens a menu on its last item, and keys in the menu never move the toolbar', async () => {
  show();
  await press('Tab', 'ArrowRight', 'ArrowRight');
  expect(
    await walk('ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowRight', 'ArrowLeft', 'End', 'ArrowDown', 'End', 'Home'),
  ).toEqual(['Remove', 'Lock', 'Copy', 'Copy', 'Copy', 'Remove', 'Copy', 'Remove', 'Copy']);
  await expectNoViolations();
  expect(await walk('Escape', 'ArrowRight', 'ArrowLeft', 'ArrowDown', 'Tab')).toEqual([
    'More',
    'Item',
    'More',
    'Copy',
    'After',
  ]);
});

describe('a group with controls', () => {
  const sets = (onClick) => [
    [
      { icon: Bold, title: 'Heading 2', subscript: '2', isActive: true, onClick },
      { icon: Bold, title: 'Heading 3', isDisabled: true, onClick },
    ],
    [{ title: 'Help', href: '#help' }],
  ];

  test('shows them as buttons, before its children', async () => {
    const onClick = vi.fn();
    show({
      children: (
        <ToolbarGroup controls={sets(onClick)}>
          <ToolbarButton>Own</ToolbarButton>
        </ToolbarGroup>
      ),
    });
    expect(await walk('Tab', 'Enter', 'ArrowRight', 'Enter', 'ArrowRight', 'ArrowRight')).toEqual([
      'Heading 2',
      'Heading 2',
      'Heading 3',
      'Heading 3',
      'Help',
      'Own',
    ]);
    expect(onClick).toHaveBeenCalledOnce();
    const pressed = screen.getByRole('button', { pressed: true });
    // Firefox does not resolve `attr()` in a computed style.
    const { content } = getComputedStyle(pressed, '::after');
    expect(content.replace('attr(data-subscript)', `"${pressed.dataset.subscript}"`)).toBe('"2"');
    expect(screen.getByRole('link')).toHaveAttribute('href', '#help');
    await expectNoViolations();
  });

  test.each([Bold, undefined])('collapsed, is one button with a menu of them', async (icon) => {
    const onClick = vi.fn();
    show({
      children: (
        <ToolbarGroup
          isCollapsed
          menuComponent={ToolbarDropdownMenu}
          title="Level"
          icon={icon}
          controls={sets(onClick)}
        >
          {({ onClose }) => <MenuItem onClick={onClose}>Own</MenuItem>}
        </ToolbarGroup>
      ),
    });
    await press('Tab', 'Enter');
    expect(screen.getByRole('menu')).toHaveAccessibleName('Level');
    expect(screen.getByRole('menuitemcheckbox', { name: 'Heading 2' })).toBeChecked();
    await expectNoViolations();
    expect(await walk('ArrowDown', 'ArrowDown', 'Home', 'Enter', 'Tab')).toEqual([
      'Help',
      'Own',
      'Heading 2',
      'Level',
      'After',
    ]);
    expect(onClick).toHaveBeenCalledOnce();
  });

  test('collapsed with no menu to use, says so and keeps its buttons', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    show({
      children: (
        <ToolbarGroup isCollapsed title="Level" controls={sets()}>
          {({ onClose }) => <ToolbarButton onClick={onClose}>Own</ToolbarButton>}
        </ToolbarGroup>
      ),
    });
    expect(error).toHaveBeenCalledWith(expect.stringContaining('menuComponent={ToolbarDropdownMenu}'));
    expect(screen.getByRole('button', { name: 'Heading 2' })).toBeVisible();
    expect(screen.getByRole('button', { name: 'Own' })).toBeVisible();
  });
});
