import { render, screen } from '@testing-library/react';
import { StrictMode, useMemo, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { WindowedTreeGrid } from '../../src/components/tree-grid/windowed-tree-grid.js';
import { describeContract } from '../support/contract.js';
import { press } from '../support/keys.js';
import { clickAt } from '../support/pointer.js';

/** Ten folders, "f0" to "f9", each with `size` files such as "f0.12". */
function Files({ size = 10_000, without = undefined, ...props }) {
  const [closed, setClosed] = useState([]);
  const rows = useMemo(
    () =>
      Array.from({ length: 10 }, (_, at) => `f${at}`)
        .flatMap((id) => [
          { id, level: 1, isExpanded: !closed.includes(id) },
          ...Array.from({ length: closed.includes(id) ? 0 : size }, (_, at) => ({
            id: `${id}.${at}`,
            level: 2,
          })),
        ])
        .filter(({ id }) => id !== without)
        .map((row) => ({ ...row, cells: [row.id, ''] })),
    [closed, size, without],
  );
  return (
    <WindowedTreeGrid
      label="Files"
      columns={['Name', 'Size']}
      rows={rows}
      style={{ height: 300 }}
      onExpandRow={({ id }) => setClosed(closed.filter((other) => other !== id))}
      onCollapseRow={({ id }) => setClosed([...closed, id])}
      {...props}
    />
  );
}

const where = () => document.activeElement.textContent;
const frame = () => screen.getByRole('treegrid').parentElement;
function isInView(element) {
  const { top, bottom } = element.getBoundingClientRect();
  const head = document.querySelector('thead').getBoundingClientRect();
  return top >= head.bottom - 1.5 && bottom <= frame().getBoundingClientRect().bottom + 1.5;
}

describeContract('WindowedTreeGrid', (props) => <Files size={15} {...props} />, 'table');

test('the keys reach rows that were not rendered, which know their places', async () => {
  render(<Files />, { wrapper: StrictMode });
  expect(screen.getByRole('treegrid')).toHaveAttribute('aria-rowcount', '100011');
  await press('Tab');
  const walk = { End: 'f9.9999', PageUp: 'f9.9989', ArrowLeft: 'f9', ArrowUp: 'f8.9999' };
  for (const [key, name] of Object.entries(walk)) {
    await press(key);
    expect(where()).toBe(name);
    await expect.poll(() => isInView(document.activeElement), { message: key }).toBe(true);
  }
  const { ariaRowIndex, ariaPosInSet, ariaSetSize, ariaLevel } = document.activeElement;
  expect([ariaRowIndex, ariaPosInSet, ariaSetSize, ariaLevel]).toEqual(['90010', '10000', '10000', '2']);
  await press('ArrowLeft', 'ArrowLeft', 'ArrowDown');
  expect(where()).toBe('f9');
  expect(document.querySelectorAll('tr').length).toBeLessThan(35);
});

test('a row keeps focus out of view, and its neighbour takes over there', async () => {
  const { rerender } = render(<Files size={500} />);
  await press('Tab', 'PageDown');
  frame().scrollTop = 100_000;
  await expect.poll(() => screen.queryByText('f0.2')).toBeNull();
  expect(where()).toBe('f0.9');
  rerender(<Files size={500} without="f0.9" />);
  await expect.poll(where).toBe('f0.10');
});

test('a key goes from a row that is out of view to one that is not rendered', async () => {
  render(<Files size={500} />);
  await press('Tab', 'PageDown');
  frame().scrollTop = 100_000;
  await expect.poll(() => screen.queryByText('f0.2')).toBeNull();
  await press('End');
  expect(where()).toBe('f9.499');
  await expect.poll(() => isInView(document.activeElement)).toBe(true);
});

test('a selection covers rows that are not rendered', async () => {
  const onChange = vi.fn();
  render(<Files size={500} selectionMode="multiple" onChange={onChange} />);
  await clickAt(screen.getByText('f0.1'));
  await clickAt(screen.getByText('f0.3'), 'Shift');
  expect(onChange).toHaveBeenLastCalledWith(['f0.1', 'f0.2', 'f0.3']);
  await press('Shift+End');
  expect(onChange.mock.lastCall[0]).toHaveLength(5008);
  await press('Mod+a');
  expect(onChange.mock.lastCall[0]).toHaveLength(5010);
});

test('it opens at its current row, and follows it', async () => {
  const { rerender } = render(<Files size={500} currentId="f5.250" />);
  await expect.poll(() => isInView(screen.getByText('f5.250'))).toBe(true);
  rerender(<Files size={500} currentId="f2" />);
  await expect.poll(() => isInView(screen.getByText('f2'))).toBe(true);
});
