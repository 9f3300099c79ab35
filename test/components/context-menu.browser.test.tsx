import { render, screen } from '@testing-library/react';
import { lazy, Suspense } from 'react';
import { expect, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { ContextMenu, DataTable, DropdownMenu, MenuItem, SubMenu } from '../../src/index.js';
import { expectNoViolations } from '../support/axe.js';
import { cdp, needsCdp, needsRightButton } from '../support/cdp.js';
import { describeContract } from '../support/contract.js';
import { focusedName, walk } from '../support/focus.js';
import { press } from '../support/keys.js';
import { places, renderIn } from '../support/places.js';

const controls = [{ title: 'Copy' }, { title: 'Remove' }];
describeContract(
  'ContextMenu',
  (props) => (
    <ContextMenu label="File" controls={controls} {...props}>
      Notes
    </ContextMenu>
  ),
  '.quoin-context-menu',
);

const table = (names, { onRemove, onOpen, ...props } = {}) => (
  <>
    <ContextMenu
      label="Post"
      menu={({ target }) => {
        const name = target.closest('tr')?.dataset.name;
        return (
          name && (
            <>
              <MenuItem onClick={() => onRemove?.(name)}>Remove {name}</MenuItem>
              <SubMenu label="Export">
                <MenuItem>HTML</MenuItem>
              </SubMenu>
            </>
          )
        );
      }}
      {...props}
    >
      <table cellPadding={12}>
        <caption>Posts</caption>
        <tbody>
          {names.map((name) => (
            <tr key={name} data-name={name}>
              <td>
                <button onClick={onOpen}>{name}</button>
              </td>
              <td>About {name}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </ContextMenu>
    <button style={{ height: 30 }}>After</button>
  </>
);

function rightClick(text, options) {
  needsRightButton();
  return userEvent.click(screen.getByText(text), { button: 'right', ...options });
}
const menus = () => screen.queryAllByRole('menu').length;
/** Whether the browser would show its own menu. */
const isLeftToBrowser = (element) =>
  element.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }));

test.each(['Shift+F10', 'ContextMenu'])(
  '%s opens it under the focused control, where Escape returns',
  async (key) => {
    if (key === 'ContextMenu') needsCdp('to press the Menu key');
    const onToggle = vi.fn();
    render(table(['A', 'B'], { onToggle }));
    screen.getByText('B').focus();
    expect(await walk(key)).toEqual(['Remove B']);
    const [menu, button] = [screen.getByRole('menu', { name: 'Post' }), screen.getByText('B')].map((one) =>
      one.getBoundingClientRect(),
    );
    expect(Math.hypot(menu.left - button.left, menu.top - button.bottom)).toBeLessThan(4);
    await expectNoViolations();
    expect(await walk('ArrowDown', 'ArrowRight', 'Escape', 'Escape')).toEqual([
      'Export',
      'HTML',
      'Export',
      'B',
    ]);
    expect(onToggle.mock.calls).toEqual([[true], [false]]);
    expect([await walk(key, 'Tab'), menus()]).toEqual([['Remove B', 'After'], 0]);
  },
);

test('a right click opens the menu of its row, and another moves it', async () => {
  const onToggle = vi.fn();
  render(table(['A', 'B'], { onToggle }));
  await rightClick('About B');
  expect(focusedName()).toBe('Remove B');
  await rightClick('About A');
  expect([menus(), focusedName()]).toEqual([1, 'Remove A']);
  // Nothing there takes focus, so it rests on the cell.
  expect(await walk('Escape', 'Tab')).toEqual(['About A', 'B']);
  await expect.poll(() => screen.getByText('About A')).not.toHaveAttribute('tabindex');
  expect(onToggle.mock.calls.flat()).toEqual([true, false, true, false]);
});

test.each(['B', 'About B'])(
  'when the row of "%s" is removed by its menu, focus goes to the next',
  async (text) => {
    const onRemove = (name) => rerender(table(['A', 'B', 'C'].filter((one) => one !== name)));
    const { rerender } = render(table(['A', 'B', 'C'], { onRemove }));
    await rightClick(text);
    await press('Enter');
    await expect.poll(focusedName).toBe('C');
  },
);

test.each(['ltr', 'rtl'])(
  'in %s it stays in the window from every corner, clear of the pointer',
  async (dir) => {
    const many = Array.from({ length: 60 }, (_, index) => ({ title: `Item ${index}` }));
    render(
      <div dir={dir}>
        <ContextMenu label="Page" controls={many} style={{ position: 'fixed', inset: 0 }}>
          Page
        </ContextMenu>
      </div>,
    );
    for (const x of [3, innerWidth - 3])
      for (const y of [3, innerHeight - 3]) {
        await rightClick('Page', { position: { x, y } });
        const { left, top, right, bottom } = screen.getByRole('menu').getBoundingClientRect();
        expect(Math.min(left, top, innerWidth - right, innerHeight - bottom)).toBeGreaterThanOrEqual(0);
        expect(x < left || x > right).toBe(true);
      }
  },
);

test('the browser keeps its menu where there are no items, in fields, in layers and while disabled', () => {
  render(
    <>
      {table(['A'])}
      <ContextMenu label="Form" controls={controls}>
        <input aria-label="Name" />
        <DropdownMenu label="More" controls={[{ title: 'Inner' }]} open />
      </ContextMenu>
      <ContextMenu label="Off" controls={controls} disabled>
        Off
      </ContextMenu>
      <fieldset disabled>
        <ContextMenu label="Set" controls={controls}>
          Set
        </ContextMenu>
      </fieldset>
    </>,
  );
  const elements = [
    screen.getByLabelText('Name'),
    ...['Posts', 'Inner', 'Off', 'Set'].map((text) => screen.getByText(text)),
  ];
  expect(elements.filter((element) => !isLeftToBrowser(element))).toEqual([]);
});

test('of two, the inner one opens, also round a lazy child', async () => {
  const Child = lazy(async () => ({ default: () => 'Inner' }));
  render(
    <ContextMenu label="Outer" controls={controls}>
      <ContextMenu label="Inner" controls={controls}>
        <Suspense>
          <Child />
        </Suspense>
      </ContextMenu>
    </ContextMenu>,
  );
  await screen.findByText('Inner');
  await rightClick('Inner');
  expect(screen.getByRole('menu')).toHaveAccessibleName('Inner');
  await commands.mouse({ x: 5, y: 500 }, 'down');
  await commands.mouse({ x: 5, y: 500 }, 'up');
  await expect.poll(menus).toBe(0);
});

test('a long press opens it once and clicks nothing, and a tap only clicks', async () => {
  const [onOpen, onToggle] = [vi.fn(), vi.fn()];
  render(table(['A'], { onOpen, onToggle }));
  const frame = window.frameElement.getBoundingClientRect();
  const box = screen.getByText('A').getBoundingClientRect();
  const scale = frame.width / innerWidth;
  const point = { x: frame.x + (box.x + 5) * scale, y: frame.y + (box.y + 5) * scale };
  const touch = (type, touchPoints) => cdp().send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', [point]);
  await expect.poll(menus, { timeout: 5000 }).toBe(1);
  // As Android does.
  expect(isLeftToBrowser(screen.getByText('A'))).toBe(false);
  await touch('touchEnd', []);
  expect(await walk('Shift', 'Escape')).toEqual(['Remove A', 'A']);
  expect([onOpen.mock.calls, onToggle.mock.calls.flat()]).toEqual([[], [true, false]]);
  await Promise.all([touch('touchStart', [point]), touch('touchEnd', [])]);
  await expect.poll(() => onOpen).toHaveBeenCalledOnce();
  expect(menus()).toBe(0);
});

test.each(places)('it works in %s', async (place) => {
  const { container } = renderIn(place, table(['A']));
  const focused = () => focusedName(container.ownerDocument);
  container.querySelector('button').focus();
  await press('Shift+F10', 'ArrowDown', 'Enter');
  expect(focused()).toBe('HTML');
  await press('Enter');
  expect(focused()).toBe('A');
});

test('round a DataTable it serves each row, whose keys it leaves alone', async () => {
  const rows = ['Ash', 'Birch'].map((title) => ({ id: title.toLowerCase(), title }));
  render(
    <ContextMenu
      label="Tree"
      controls={({ target }) => [{ title: `Fell ${target.closest('tr').dataset.key}` }]}
    >
      <DataTable label="Trees" rows={rows} columns={[{ key: 'title', header: 'Title' }]} />
    </ContextMenu>,
  );
  await rightClick('Birch');
  expect(await walk('ArrowUp', 'Escape', 'ArrowUp', 'Shift+F10', 'Escape')).toEqual([
    'Fell birch',
    'Birch',
    'Ash',
    'Fell ash',
    'Ash',
  ]);
});
