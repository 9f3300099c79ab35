import { render, screen } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { expect, test } from 'vitest';
import { DataTable } from '../../src/components/data-table/data-table.js';
import { WindowedTreeGrid } from '../../src/components/tree-grid/windowed-tree-grid.js';

const makeRows = (length) => Array.from({ length }, (_, id) => ({ id }));
const columns = [
  {
    key: 'id',
    header: 'Name',
    render: ({ id }) => <div style={{ height: id ? 20.3 + ((id * 7) % 5) * 17 : 60 }}>{id}</div>,
  },
];
const scroller = () => document.querySelector('.host, .quoin-data-table__scroller');
const frame = () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
const topOf = (element) => element.getBoundingClientRect().top;
function rowAt(fraction) {
  const { x, y, height } = scroller().getBoundingClientRect();
  return document.elementFromPoint(x + 20, y + height * fraction).closest('tr[data-index]');
}

function start(count) {
  const table = (length) => (
    <DataTable label="Files" rows={makeRows(length)} columns={columns} style={{ height: 400 }} />
  );
  const { rerender } = render(table(count), { wrapper: StrictMode });
  return (length) => rerender(table(length));
}

async function scrollTo(top) {
  scroller().scrollTop = top;
  await frame();
}

/** Does something, and checks that the row in the middle of the view has moved down by `distance`. */
async function expectMove(distance, act) {
  const row = rowAt(0.5);
  const top = topOf(row);
  await act();
  await frame();
  expect(Math.abs(topOf(row) - top - distance)).toBeLessThan(1.5);
}

test('rows that are measured on the way up neither move the view nor interrupt the scrolling', async () => {
  start(5000);
  await scrollTo(100_000);
  for (let top = 99_850; top > 99_000; top -= 150) {
    await expectMove(150, () => scrollTo(top));
    expect(scroller().scrollTop).toBe(top);
  }
  await scrollTo(0);
  expect(topOf(screen.getByText('0').closest('tr'))).toBeCloseTo(
    document.querySelector('thead').getBoundingClientRect().bottom,
    0,
  );
});

test('scrolling up from rows that were jumped to comes evenly to the first', async () => {
  start(500);
  await scrollTo(4000);
  while (scroller().scrollTop > 200) await expectMove(200, () => scroller().scrollBy(0, -200));
  expect(Number(rowAt(0.2).ariaRowIndex)).toBeLessThan(8);
});

test('a row that grows above the view does not move it', async () => {
  start(5000);
  await scrollTo(100_000);
  const above = screen.getByText(String(rowAt(0.2).ariaRowIndex - 7));
  await expectMove(0, () => (above.style.height = '300px'));
});

test.each([
  [90, 180],
  [200_000, 250_000],
])('the view stays when %i uneven rows become %i', async (count, more) => {
  const update = start(count);
  await scrollTo(scroller().scrollHeight / 2);
  await expectMove(0, () => update(more));
});

test('a jump to the end shows the last row, as does a cut to fewer rows', async () => {
  const update = start(5000);
  await scrollTo(scroller().scrollHeight);
  expect(rowAt(0.98).ariaRowIndex).toBe('5001');
  update(150);
  await frame();
  expect(rowAt(0.98).ariaRowIndex).toBe('151');
});

test("a tree's rows stay still in a scroller of its host's", async () => {
  const rows = makeRows(300).map((row) => ({ ...row, level: 1, cells: [columns[0].render(row)] }));
  function Host() {
    const [element, setElement] = useState(null);
    return (
      <div ref={setElement} className="host" style={{ height: 400, overflow: 'auto' }}>
        <h2>Files</h2>
        <WindowedTreeGrid label="Files" rows={rows} scrollElement={element} />
      </div>
    );
  }
  render(<Host />);
  await scrollTo(10_000);
  for (let step = 0; step < 5; step++) await expectMove(130, () => scroller().scrollBy(0, -130));
});
