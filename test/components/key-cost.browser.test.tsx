import { act, cleanup, render, screen } from '@testing-library/react';
import { Bold } from 'lucide-react';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import {
  DropdownMenu,
  Menubar,
  MenuItem,
  NavigableContainer,
  NavigableGrid,
  NavigableMenu,
  TabPanel,
  Toolbar,
  ToolbarButton,
} from '../../src/index.js';
import { focusedName, walk } from '../support/focus.js';

let renders = 0;
/** An icon, which renders whenever its item does. */
function Counted() {
  renders++;
  return <Bold />;
}

const items = (names) =>
  names.map((name) => (
    <MenuItem key={name} icon={Counted}>
      {name}
    </MenuItem>
  ));
const tools = (names) => names.map((name) => <ToolbarButton key={name} icon={Counted} label={name} />);
const step = ({ key }) => ({ ArrowDown: 1, ArrowUp: -1 })[key];
const [down, along] = [
  ['ArrowDown', 'ArrowUp'],
  ['ArrowRight', 'ArrowLeft'],
];
const grid = { display: 'grid', gridTemplateColumns: 'repeat(4, 1fr)' };

/** Each with the keys to count, which lead away from the first item and back. */
const widgets = {
  DropdownMenu: [
    (names) => (
      <DropdownMenu label="List" open>
        {items(names)}
      </DropdownMenu>
    ),
    ...down,
    'End',
    'i',
    'z',
    'Home',
  ],
  Menubar: [(names) => <Menubar label="List">{items(names)}</Menubar>, ...along],
  NavigableMenu: [
    (names) => (
      <NavigableMenu label="List" onNavigate={() => {}}>
        {items(names)}
      </NavigableMenu>
    ),
    ...down,
    'End',
    'i',
    'z',
    'Home',
  ],
  NavigableContainer: [
    (names) => (
      <NavigableContainer eventToOffset={step} onlyBrowserTabstops>
        {items(names)}
      </NavigableContainer>
    ),
    ...down,
  ],
  NavigableGrid: [
    (names) => (
      <NavigableGrid label="List" style={grid}>
        {items(names)}
      </NavigableGrid>
    ),
    ...down,
    ...along,
    'PageDown',
    'PageUp',
  ],
  Toolbar: [(names) => <Toolbar label="List">{tools(names)}</Toolbar>, ...along, 'ArrowLeft', 'ArrowRight'],
  TabPanel: [
    (names) => <TabPanel label="List" tabs={names.map((name) => ({ name, title: name, icon: Counted }))} />,
    ...along,
  ],
};

/** The calls to the DOM that `action` makes, where a query counts for each element that it could find. */
async function countWork(action) {
  const spies = [
    ...['matches', 'closest', 'checkVisibility', 'getBoundingClientRect', 'getAttribute', 'setAttribute'].map(
      (name) => vi.spyOn(Element.prototype, name),
    ),
    vi.spyOn(Node.prototype, 'compareDocumentPosition'),
    vi.spyOn(Node.prototype, 'textContent', 'get'),
  ];
  const queries = ['querySelector', 'querySelectorAll'].map((name) => vi.spyOn(Element.prototype, name));
  renders = 0;
  await action();
  const calls = spies.reduce((sum, { mock }) => sum + mock.calls.length, 0);
  const searched = queries
    .flatMap(({ mock }) => mock.contexts)
    .reduce((sum, root) => sum + root.getElementsByTagName('*').length, 0);
  for (const spy of [...spies, ...queries]) spy.mockRestore();
  return { work: calls + searched, renders };
}

test.for(Object.keys(widgets))('in a %s, keys cost the same among 12 items and 240', async (widget) => {
  const [make, ...keys] = widgets[widget];
  const costs = [];
  for (const length of [12, 240]) {
    const { container } = render(make(Array.from({ length }, (_, at) => `Item ${at}`)));
    act(() => container.querySelector('button:not([aria-haspopup])').focus());
    const visited = new Set();
    async function pressAll() {
      for (const key of keys) {
        await act(async () =>
          document.activeElement.dispatchEvent(
            new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }),
          ),
        );
        visited.add(document.activeElement);
      }
    }
    // The first keys list the items, and the first letter that finds none reads their names.
    await pressAll();
    costs.push(await countWork(pressAll));
    expect([visited.size > 1, focusedName()]).toEqual([true, 'Item 0']);
    cleanup();
  }
  expect(costs[0].work).toBeGreaterThan(0);
  expect(costs[1].renders).toBe(costs[0].renders);
  // A tooltip or an observer may have its turn in one count and not the other. A look at each item would be 228 more.
  expect(costs[1].work - costs[0].work).toBeLessThan(50);
});

test('a closed menu renders its button once, none of its items, and listens to nothing', () => {
  const listen = [document, window].map((target) => vi.spyOn(target, 'addEventListener'));
  const { rerender } = render(null);
  listen.forEach((spy) => spy.mockClear());
  renders = 0;
  rerender(
    <DropdownMenu label="List" icon={Counted}>
      {items(['A', 'B'])}
    </DropdownMenu>,
  );
  expect([renders, listen.flatMap(({ mock }) => mock.calls)]).toEqual([1, []]);
});

describe('what is remembered of a list follows its changes', () => {
  function List({ onNavigate }) {
    const [names, setNames] = useState(['Ash', 'Birch', 'Cedar']);
    return (
      <NavigableMenu
        label="Trees"
        onNavigate={onNavigate}
        onClick={() => setNames(['Ash', 'Oak', 'Cedar', 'Elm'])}
      >
        {names.map((name, at) => (
          <MenuItem key={at} id={name}>
            {name}
          </MenuItem>
        ))}
      </NavigableMenu>
    );
  }

  test('a new item and a new name', async () => {
    render(<List />);
    expect(await walk('Tab', 'z', 'Home', 'Enter', 'o', 'End')).toEqual([
      'Ash',
      'Ash',
      'Ash',
      'Ash',
      'Oak',
      'Elm',
    ]);
  });

  test('an item that a stylesheet hides and shows, and the index that is reported', async () => {
    const onNavigate = vi.fn();
    render(<List onNavigate={onNavigate} />);
    const sheet = render(<style>{'#Birch { display: none }'}</style>);
    expect(await walk('Tab', 'ArrowDown', 'ArrowUp')).toEqual(['Ash', 'Cedar', 'Ash']);
    sheet.unmount();
    expect(await walk('ArrowDown', 'ArrowDown')).toEqual(['Birch', 'Cedar']);
    screen.getByText('Ash').hidden = true;
    await walk('ArrowUp');
    expect(onNavigate.mock.calls.map(([index]) => index)).toEqual([1, 0, 1, 2, 0]);
  });
});
