import { render, screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { MenuItem, NavigableMenu } from '../../src/index.js';
import { expectNoViolations } from '../support/axe.js';
import { walk } from '../support/focus.js';
import { backKey, forwardKey } from '../support/keys.js';

function show(props, dir = 'ltr') {
  render(
    <div dir={dir}>
      <NavigableMenu label="Places" {...props}>
        {['Bath', 'Bern', 'Écija', 'New Delhi', 'New York'].map((name) => (
          <MenuItem key={name}>{name}</MenuItem>
        ))}
      </NavigableMenu>
      <button style={{ height: 30 }}>After</button>
    </div>,
  );
  screen.getByRole('menuitem', { name: 'Bath' }).focus();
}

describe.each(['ltr', 'rtl'])('%s', (dir) => {
  test.each([
    ['vertical', ['Bern', 'Bern', 'Bath', 'Bath', 'New York']],
    ['horizontal', ['Bath', 'Bern', 'Bern', 'Bath', 'Bath']],
    ['both', ['Bern', 'Écija', 'Bern', 'Bath', 'New York']],
  ])('the arrows of a %s menu', async (orientation, names) => {
    show({ orientation }, dir);
    expect(await walk('ArrowDown', forwardKey(dir), 'ArrowUp', backKey(dir), 'ArrowUp')).toEqual(names);
    expect(await walk('End', 'Home')).toEqual(['New York', 'Bath']);
    await expectNoViolations();
  });
});

test('it is one tab stop, which remembers its place', async () => {
  show();
  expect(await walk('ArrowDown', 'Tab', 'Shift+Tab')).toEqual(['Bern', 'After', 'Bern']);
});

test('typing finds an item whatever its accents, and a repeated letter steps on', async () => {
  show();
  expect(await walk('e', 'Home', 'n', 'n', 'n')).toEqual([
    'Écija',
    'Bath',
    'New Delhi',
    'New York',
    'New Delhi',
  ]);
});

test('a space in a name is typed, and any other presses the item', () => {
  show();
  // Sent in one go, since on a busy machine real keys can come further apart than the pause that ends a search.
  const type = (text) =>
    [...text].map((key) =>
      document.activeElement.dispatchEvent(
        new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }),
      ),
    );
  expect(type('new y')).not.toContain(true);
  expect(document.activeElement).toHaveTextContent('New York');
  expect(type(' ')).toEqual([true]);
});

test.each([
  [
    'an input',
    <input key={0} aria-label="Field" defaultValue="text" />,
    ['ArrowLeft', 'ArrowRight', 'Home', 'End', 'b'],
  ],
  ['a textarea', <textarea key={0} aria-label="Field" />, ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'End', 'b']],
  [
    'contenteditable',
    <div key={0} aria-label="Field" contentEditable />,
    ['ArrowUp', 'ArrowRight', 'Home', 'b'],
  ],
])('caret keys are left to %s, and Tab gets past it', async (_kind, field, keys) => {
  render(
    <NavigableMenu label="Tools" role="toolbar" orientation="both">
      <button>Before</button>
      {field}
      <button>Beyond</button>
    </NavigableMenu>,
  );
  screen.getByLabelText('Field').focus();
  expect(await walk(...keys, 'Tab')).toEqual([...keys.map(() => 'Field'), 'Beyond']);
});

test('menus nest, as one tab stop in all', async () => {
  render(
    <>
      <NavigableMenu label="Rows" role="group">
        {['A', 'B'].map((row) => (
          <NavigableMenu key={row} label={row} role="toolbar" orientation="horizontal">
            <button>{row}1</button>
            <button>{row}2</button>
          </NavigableMenu>
        ))}
      </NavigableMenu>
      <button>After</button>
    </>,
  );
  screen.getByText('A1').focus();
  expect(await walk('ArrowRight', 'ArrowDown', 'ArrowUp', 'Tab', 'Shift+Tab')).toEqual([
    'A2',
    'B1',
    'A2',
    'After',
    'A2',
  ]);
});

test('one with no name is reported in development', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  render(<NavigableMenu />);
  expect(error).toHaveBeenCalledWith(expect.stringContaining('NavigableMenu has no name'));
});
