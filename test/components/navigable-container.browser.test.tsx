import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { NavigableContainer, NavigableGrid, NavigableMenu, TabbableContainer } from '../../src/index.js';
import { expectNoViolations } from '../support/axe.js';
import { walk } from '../support/focus.js';

const offsets = { j: 1, k: -1, l: 2, x: 0 };

function show(props = {}, children = ['A', 'B', 'C'].map((name) => <button key={name}>{name}</button>)) {
  const bubbled = [];
  render(
    <div role="presentation" onKeyDown={({ key }) => bubbled.push(key)}>
      <NavigableContainer eventToOffset={({ key }) => offsets[key]} {...props}>
        {children}
      </NavigableContainer>
    </div>,
  );
  screen.getByText('A').focus();
  return bubbled;
}

test('moves by the offset, round the ends, and reports each move', async () => {
  const onNavigate = vi.fn();
  show({ onNavigate });
  expect(await walk('j', 'l', 'k')).toEqual(['B', 'A', 'C']);
  expect(onNavigate.mock.calls).toEqual(
    [1, 0, 2].map((index) => [index, screen.getAllByRole('button')[index]]),
  );
});

test('without cycle it stops at the ends, and reports no move there', async () => {
  const onNavigate = vi.fn();
  show({ cycle: false, onNavigate });
  expect(await walk('k', 'j', 'l', 'j')).toEqual(['A', 'B', 'C', 'C']);
  expect(onNavigate).toHaveBeenCalledTimes(2);
});

test.each([
  [true, ['q']],
  [false, ['q', 'j']],
])(
  '0 swallows a key and undefined lets it bubble (stopNavigationEvents: %s)',
  async (stopNavigationEvents, heard) => {
    const bubbled = show({ stopNavigationEvents });
    expect(await walk('x', 'q', 'j')).toEqual(['A', 'A', 'B']);
    expect(bubbled).toEqual(heard);
  },
);

const mixed = (
  <>
    <button>A</button>
    <button disabled>Disabled</button>
    <button hidden>Hidden</button>
    <button style={{ visibility: 'hidden' }}>Invisible</button>
    <fieldset disabled>
      <button>In a disabled fieldset</button>
    </fieldset>
    <div inert>
      <button>Inert</button>
    </div>
    <div>
      <button>Deep</button>
    </div>
    <button tabIndex={-1}>Untabbable</button>
    <button>Z</button>
  </>
);

test.each([
  [{}, ['Deep', 'Untabbable', 'Z']],
  [{ deep: false }, ['Untabbable', 'Z', 'A']],
  [{ onlyBrowserTabstops: true }, ['Deep', 'Z', 'A']],
])('skips hidden and disabled elements, with %o', async (props, names) => {
  show(props, mixed);
  expect(await walk('j', 'j', 'j')).toEqual(names);
});

test('a stop may contain the focus', async () => {
  show(
    { deep: false },
    <>
      <button>First</button>
      <div tabIndex={-1} aria-label="Card">
        <button>A</button>
      </div>
      <button>Last</button>
    </>,
  );
  expect(await walk('k')).toEqual(['First']);
  screen.getByText('A').focus();
  expect(await walk('j')).toEqual(['Last']);
});

test('a Tab cycle, a tab list and a grid work together with no glue', async () => {
  const big = { width: 40, height: 40 };
  render(
    <>
      <TabbableContainer>
        <input aria-label="Search" defaultValue="ab" style={big} />
        <NavigableMenu role="tablist" label="Sets" orientation="horizontal">
          {['Recent', 'Text', 'Media'].map((name) => (
            <button key={name} role="tab" aria-selected={name === 'Text'} style={{ height: 40 }}>
              {name}
            </button>
          ))}
        </NavigableMenu>
        <NavigableGrid label="Blocks" style={{ display: 'flex', flexWrap: 'wrap', width: 80 }}>
          {['1', '2', '3', '4'].map((name) => (
            <button key={name} style={big}>
              {name}
            </button>
          ))}
        </NavigableGrid>
      </TabbableContainer>
      <button style={big}>Outside</button>
    </>,
  );
  screen.getByRole('textbox').focus();
  expect(
    await walk('ArrowRight', 'Tab', 'ArrowRight', 'Tab', 'ArrowDown', 'Tab', 'Shift+Tab', 'Shift+Tab'),
  ).toEqual(['Search', 'Text', 'Media', '1', '3', 'Search', '3', 'Text']);
  await expectNoViolations();
});

test('Tab leaves a TabbableContainer that does not cycle', async () => {
  render(
    <>
      <TabbableContainer cycle={false}>
        <button>A</button>
        <button>B</button>
      </TabbableContainer>
      <button>Outside</button>
    </>,
  );
  screen.getByText('A').focus();
  expect(await walk('Tab', 'Tab')).toEqual(['B', 'Outside']);
});

test('Tab goes on from an element that is no tab stop itself', async () => {
  render(
    <TabbableContainer>
      <button>A</button>
      <h2 tabIndex={-1}>Heading</h2>
      <button>B</button>
    </TabbableContainer>,
  );
  screen.getByText('Heading').focus();
  expect(await walk('Tab')).toEqual(['B']);
  screen.getByText('Heading').focus();
  expect(await walk('Shift+Tab', 'Shift+Tab')).toEqual(['A', 'B']);
});
