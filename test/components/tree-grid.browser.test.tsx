import { render, screen } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { TreeGrid, TreeGridCell, TreeGridRow } from '../../src/components/tree-grid/tree-grid.js';
import { DropdownMenu, MenuItem } from '../../src/index.js';
import { describeContract } from '../support/contract.js';
import { backKey, forwardKey, press } from '../support/keys.js';
import { describePattern } from '../support/pattern.js';
import { listen } from '../support/screen-reader.js';

/** A row's name is its path: "ab" is a child of "a". */
function Tree({ names = ['a', 'aa', 'ab', 'aba', 'b', 'c'], control, selectable, ...props }) {
  const [closed, setClosed] = useState([]);
  const [removed, setRemoved] = useState([]);
  const [selected, setSelected] = useState([]);
  const left = names.filter((name) => !removed.some((gone) => name.startsWith(gone)));
  const childrenOf = (parent) => left.filter((name) => name.slice(0, -1) === parent);
  return (
    <TreeGrid
      label="Pages"
      columns={['Page', 'Size', 'Actions']}
      onExpandRow={({ id }) => setClosed(closed.filter((name) => name !== id))}
      onCollapseRow={({ id }) => setClosed([...closed, id])}
      onSelectRows={selectable && ((rows) => setSelected(rows.map(({ id }) => id)))}
      {...props}
    >
      {left
        .filter((name) => !closed.some((parent) => name !== parent && name.startsWith(parent)))
        .map((name) => {
          const siblings = childrenOf(name.slice(0, -1));
          const remove = () => setRemoved([...removed, name]);
          return (
            <TreeGridRow
              key={name}
              id={name}
              level={name.length}
              positionInSet={siblings.indexOf(name) + 1}
              setSize={siblings.length}
              isExpanded={childrenOf(name).length > 0 ? !closed.includes(name) : undefined}
              isSelected={selectable && selected.includes(name)}
            >
              <TreeGridCell hasExpander>{name}</TreeGridCell>
              <TreeGridCell>size</TreeGridCell>
              <TreeGridCell>
                {control?.(remove) ?? (
                  <>
                    <a href="#edit">edit</a> <button onClick={remove}>remove</button>
                  </>
                )}
              </TreeGridCell>
            </TreeGridRow>
          );
        })}
    </TreeGrid>
  );
}

const row = (name) => document.getElementById(name);
function where() {
  const focused = document.activeElement;
  const around = focused.closest('tr');
  if (!around) return focused.localName;
  return focused === around ? around.id : `${around.id}:${focused.ariaLabel ?? focused.textContent}`;
}

async function walk(...keys) {
  const places = [];
  for (const key of keys) {
    await press(key);
    places.push(where());
  }
  return places.join(' ');
}

function start(props, at = 'a', dir = 'ltr') {
  const page = (now) => (
    <div dir={dir}>
      <Tree {...now} />
      <input aria-label="After" />
    </div>
  );
  const { rerender } = render(page(props), { wrapper: StrictMode });
  row(at).focus();
  return (next) => rerender(page(next));
}

const oneRow = (grid, rowProps, cell) => (
  <TreeGrid label="Pages" {...grid}>
    <TreeGridRow level={1} positionInSet={1} setSize={1} {...rowProps}>
      <TreeGridCell {...cell}>{(props) => <button {...props}>About the lighthouse</button>}</TreeGridCell>
    </TreeGridRow>
  </TreeGrid>
);
describeContract('TreeGrid', (props) => oneRow(props), 'table');
describeContract('TreeGridRow', (props) => oneRow({}, props), 'tr');
describeContract('TreeGridCell', (props) => oneRow({}, {}, props), 'td');
describePattern('TreeGrid', 'treegrid', <Tree />);

test.for(['ltr', 'rtl'])('the arrows reach each cell and control, fold rows and climb (%s)', async (dir) => {
  start({}, 'ab', dir);
  const [on, back] = [forwardKey(dir), backKey(dir)];
  expect(await walk(on, on, on, on, on, 'ArrowDown', back, 'Home', back)).toBe(
    'ab:ab ab:size ab:edit ab:remove ab:remove aba:remove aba:edit aba:aba aba',
  );
  expect(await walk(back, back, 'ArrowDown', 'ArrowUp', back, back, back, 'ArrowDown')).toBe(
    'ab ab b ab a a a b',
  );
  expect(await walk('ArrowUp', on, 'ArrowDown')).toBe('a a aa');
});

test('Home, End and the page keys depend on whether a row or a cell has focus', async () => {
  const onFocusRow = vi.fn();
  start({ names: [...'abcdefghijklm'], onFocusRow });
  expect(await walk('PageDown', 'PageDown', 'PageUp', 'Home', 'End', 'ArrowDown')).toBe('k m c a m m');
  expect(await walk('ArrowRight', 'End', 'Control+Home', 'Home', 'Control+End')).toBe(
    'm:m m:remove a:remove a:a m:m',
  );
  expect(onFocusRow.mock.calls.map(([, from, to]) => from.id + to.id).join(' ')).toBe('ak km mc ca am ma am');
});

test('Tab visits the controls of one row, and comes back to that row', async () => {
  start({}, 'b');
  expect(await walk('Tab', 'Tab', 'Tab', 'Shift+Tab')).toBe('b:edit b:remove input b');
});

test('Enter and the arrow fold a row, and focus inside it goes to that row', async () => {
  start();
  await press('Enter');
  expect(row('a')).toHaveAttribute('aria-expanded', 'false');
  await userEvent.click(row('a').querySelector('svg'));
  expect([where(), row('a').ariaExpanded]).toEqual(['a', 'true']);
  row('aba').focus();
  row('a').querySelector('span').click();
  await expect.poll(where).toBe('a');
});

test("Enter on a row presses its first cell's control", async () => {
  const onClick = vi.fn();
  render(oneRow({}, {}, { onClick }));
  screen.getByRole('row').focus();
  await press('Enter');
  expect(onClick).toHaveBeenCalledOnce();
});

test.for([
  ['a', 'b'],
  ['aa', 'ab'],
  ['ab', 'aa'],
  ['aba', 'ab'],
  ['c', 'b'],
])('when row %s goes, focus moves to the same control of %s', async ([gone, heir]) => {
  start({}, gone);
  await press('Tab', 'Tab', 'Enter');
  await expect.poll(where).toBe(`${heir}:remove`);
});

test('when the only row goes, the grid itself has focus', async () => {
  start({ names: ['a'] });
  await press('Tab', 'Tab', 'Enter');
  await expect.poll(where).toBe('table');
});

test('a row that moves keeps focus, and one that goes while focus is elsewhere takes none', async () => {
  const update = start({ names: ['a', 'b', 'c'] });
  update({ names: ['b', 'c', 'a'] });
  await expect.poll(where).toBe('a');
  screen.getByRole('textbox').focus();
  await press('x');
  update({ names: ['b', 'c'] });
  expect(await walk('x', 'Shift+Tab')).toBe('input c');
});

test('the arrows cross a column of menu buttons, and a menu can remove its row', async () => {
  const control = (remove) => (
    <DropdownMenu label="menu">
      <MenuItem onClick={remove}>Remove</MenuItem>
    </DropdownMenu>
  );
  start({ names: ['a', 'b', 'c'], control });
  expect(await walk('Tab', 'ArrowDown')).toBe('a:menu b:menu');
  await press('Enter');
  await expect.poll(where).toBe('b:Remove');
  expect(await walk('ArrowDown')).toBe('b:Remove');
  await press('Enter');
  await expect.poll(where).toBe('c:menu');
});

test('a field in a cell keeps its caret keys', async () => {
  start({ control: () => <input aria-label="note" defaultValue="text" /> });
  expect(await walk('Tab', 'ArrowLeft', 'Home', 'ArrowDown')).toBe('a:note a:note a:note aa:note');
});

test('the selection keys toggle, extend, shrink and select all', async () => {
  start({ names: [...'abcde'], selectable: true }, 'b');
  const states = [];
  const keys = [
    'Shift+Space',
    'Shift+ArrowDown',
    'Shift+End',
    'Shift+ArrowUp',
    'Shift+Home',
    'Control+Space',
    'Mod+a',
  ];
  for (const key of keys) {
    await press(key);
    states.push(
      screen
        .queryAllByRole('row', { selected: true })
        .map(({ id }) => id)
        .join(''),
    );
  }
  expect(states).toEqual(['b', 'bc', 'bcde', 'bcd', 'ab', 'b', 'abcde']);
});

test('a row is spoken with its level, place and state', async () => {
  start({}, 'aa');
  const heard = await listen();
  await press('ArrowDown');
  await expect.poll(async () => (await heard()).at(-1)).toMatch(/^row, ab .*expanded.*level 2.*position 2/);
});

test('at 1,000 rows a key touches only the two rows that it moves between', async () => {
  const { container } = render(
    <TreeGrid label="Pages">
      {Array.from({ length: 1000 }, (_, index) => (
        <TreeGridRow key={index} id={`r${index}`} level={1} positionInSet={index + 1} setSize={1000}>
          <TreeGridCell>
            <button>open</button>
          </TreeGridCell>
        </TreeGridRow>
      ))}
    </TreeGrid>,
  );
  expect([...container.querySelectorAll('tr, button')].filter(({ tabIndex }) => tabIndex === 0)).toEqual([
    row('r0'),
  ]);
  row('r500').focus();
  const touched = new Set();
  const changes = new MutationObserver((records) =>
    records.forEach(({ target }) => touched.add(target.closest('tr').id)),
  );
  changes.observe(container, { subtree: true, attributes: true, childList: true });
  const looks = vi.spyOn(Element.prototype, 'checkVisibility');
  expect(await walk('ArrowDown')).toBe('r501');
  changes.disconnect();
  expect([...touched]).toEqual(['r500', 'r501']);
  expect(looks.mock.calls.length).toBeLessThan(20);
});
