import { act, render, screen } from '@testing-library/react';
import { forwardRef, useState } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { commands, page, userEvent } from 'vitest/browser';
import {
  ComboboxControl,
  DropdownMenu,
  MenuCheckboxItem,
  MenuItem,
  MenuRadioGroup,
  MenuRadioItem,
  QuoinProvider,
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

test('when the focused item goes, a neighbour takes over', async () => {
  const menu = (names) => (
    <DropdownMenu
      label="Options"
      open
      controls={names.map((title) => ({ title, isDisabled: title === 'off' }))}
    />
  );
  const { rerender } = render(menu(['A', 'B', 'C']));
  await press('End');
  rerender(menu(['A', 'B']));
  await expect.poll(focusedName).toBe('B');
  rerender(menu(['A', 'off']));
  await expect.poll(focusedName).toBe('A');
});

test('a long menu stays in the window, and shows the item that it opens on', async () => {
  render(
    <DropdownMenu
      label="Options"
      controls={Array.from({ length: 80 }, (_, at) => ({ title: `Item ${at}` }))}
    />,
  );
  expect(await walk('Tab', 'ArrowUp')).toEqual(['Options', 'Item 79']);
  await expect.poll(() => document.activeElement.getBoundingClientRect().bottom).toBeLessThan(innerHeight);
});

test('Escape closes the list of a combobox in it first', async () => {
  render(
    <DropdownMenu label="Options">
      <ComboboxControl label="Fruit" options={[{ value: 'a', label: 'Apple' }]} />
    </DropdownMenu>,
  );
  await press('Tab', 'Enter', 'ArrowDown');
  expect(screen.getByRole('listbox')).toBeVisible();
  expect([await walk('Escape'), screen.queryByRole('listbox'), menus()]).toEqual([['Fruit'], null, 1]);
  expect([await walk('Escape'), menus()]).toEqual([['Options'], 0]);
});

test.each(['ltr', 'rtl'])('in %s the pointer may cross other items on its way to a submenu', async (dir) => {
  show({ dir });
  await press('Enter');
  await userEvent.hover(screen.getByText('Export'));
  const { x, y, height } = screen.getByRole('menuitem', { name: 'Export' }).getBoundingClientRect();
  const { left, right, bottom } = (
    await screen.findByRole('menu', { name: 'Export' })
  ).getBoundingClientRect();
  // Sent in one go, since a real pointer on a busy machine may seem to rest.
  function moveTo(clientX, clientY) {
    const event = new PointerEvent('pointermove', { clientX, clientY, pointerType: 'mouse', bubbles: true });
    act(() => document.elementFromPoint(clientX, clientY).dispatchEvent(event));
    return [focusedName(), menus()];
  }
  expect([
    moveTo(x + 60, y + height / 2),
    moveTo(dir === 'rtl' ? right + 10 : left - 10, bottom - 24),
    moveTo(left + 40, bottom - 20),
    moveTo(x + 60, y + height / 2),
    moveTo(x + 60, bottom - 24),
  ]).toEqual([
    ['Export', 2],
    ['Export', 2],
    ['Text', 2],
    ['Export', 2],
    ['Wrap', 1],
  ]);
});

describe('an item with href', () => {
  function showLinks() {
    const routed = [];
    const Link = forwardRef(function Link({ onClick, children, ...props }, ref) {
      function handleClick(event) {
        onClick(event);
        event.preventDefault();
        routed.push(event.ctrlKey || event.metaKey ? 'a new tab' : props.href);
      }
      return (
        <a {...props} href={props.href} ref={ref} data-routed onClick={handleClick}>
          {children}
        </a>
      );
    });
    const controls = [
      { title: 'Posts', href: '/posts' },
      { title: 'Off', href: '/off', isDisabled: true },
      { title: 'Export', href: '/export', download: 'posts.csv' },
      { title: 'Site', href: '/site', target: '_blank' },
    ];
    render(
      <QuoinProvider linkComponent={Link}>
        <DropdownMenu label="Go" controls={controls}>
          <MenuItem href="#notes">Notes</MenuItem>
        </DropdownMenu>
      </QuoinProvider>,
    );
    screen.getByRole('button').focus();
    return routed;
  }

  test('goes through the router on Enter, Space and a click, and closes the menu', async () => {
    const routed = showLinks();
    expect(await walk('Enter', 'Enter', 'Enter', 'Space', 'Enter')).toEqual([
      'Posts',
      'Go',
      'Posts',
      'Go',
      'Posts',
    ]);
    await userEvent.click(screen.getByText('Posts'), { modifiers: ['ControlOrMeta'] });
    expect([routed, menus()]).toEqual([['/posts', '/posts', 'a new tab'], 0]);
  });

  test('is a real link, unless it is disabled', async () => {
    showLinks();
    expect(await walk('Enter', 'ArrowDown')).toEqual(['Posts', 'Export']);
    const linkOf = (text) => screen.getByText(text).closest('a[href]:not([data-routed])');
    expect([linkOf('Export').download, linkOf('Site').target, screen.getByText('Off').closest('a')]).toEqual([
      'posts.csv',
      '_blank',
      null,
    ]);
    await expectNoViolations();
  });

  test.each(['Enter', 'Space'])('is followed by the browser on %s, though the menu has gone', async (key) => {
    const { href } = location;
    onTestFinished(() => history.replaceState(null, '', href));
    showLinks();
    await press('ArrowUp', key);
    await expect.poll(() => [location.hash, menus()]).toEqual(['#notes', 0]);
  });
});
