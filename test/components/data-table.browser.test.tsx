import { render, screen } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { commands, page, userEvent } from 'vitest/browser';
import { DataTable } from '../../src/components/data-table/data-table.js';
import { DropdownMenu, MenuItem, QuoinProvider } from '../../src/index.js';
import { expectNoViolations } from '../support/axe.js';
import { describeContract } from '../support/contract.js';
import { backKey, forwardKey, press } from '../support/keys.js';
import { places, renderIn } from '../support/places.js';
import { centreOf, clickAt, touchAt } from '../support/pointer.js';
import { spoken } from '../support/spoken.js';

const makeRows = (length) => Array.from({ length }, (_, id) => ({ id, name: `n${id}`, size: `s${id}` }));
const columns = [
  { key: 'name', header: 'Name', sortable: true },
  { key: 'size', header: 'Size' },
];
const five = makeRows(5);

function start(props, dir = 'ltr') {
  const tree = (now) => (
    <div dir={dir}>
      <input aria-label="Before" />
      <DataTable label="Files" rows={five} columns={columns} {...props} {...now} />
      <input aria-label="After" />
    </div>
  );
  const { rerender } = render(tree(), { wrapper: StrictMode });
  screen.getByLabelText('Before').focus();
  return (next) => rerender(tree(next));
}

const where = (focused = document.activeElement) => focused.ariaLabel ?? focused.textContent;
async function walk(...keys) {
  const visited = [];
  for (const key of keys) {
    await press(key);
    visited.push(where());
  }
  return visited.join(' ');
}
const scroller = () => screen.getByRole('grid').parentElement;
const selected = () => [...document.querySelectorAll('[aria-selected=true] th')].map(where).join(' ');
const frame = () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));

describeContract(
  'DataTable',
  (props) => (
    <DataTable
      label="Files"
      rows={makeRows(150)}
      columns={columns}
      selectionMode="multiple"
      resizable
      help="Choose."
      {...props}
    />
  ),
  'table',
);

test.each(['ltr', 'rtl'])('it is one tab stop, and the keys reach every cell (%s)', async (dir) => {
  start({}, dir);
  const [on, back] = [forwardKey(dir), backKey(dir)];
  expect(await walk('Tab', on, on, 'ArrowDown', back, 'End', 'Home')).toBe('n0 s0 s0 s1 n1 s1 n1');
  expect(await walk('Control+End', 'ArrowDown', 'PageUp', 'ArrowUp', 'Control+Home', 'PageDown')).toMatch(
    /^s4 s4 s[01] \S+ Name n[1-4]$/,
  );
  expect(await walk('Control+End', 'Tab', 'Shift+Tab', 'Shift+Tab')).toBe('s4 After s4 Before');
});

test('the arrows stop on controls, and cross a field until Enter goes into it', async () => {
  const tools = ({ id }) => (
    <>
      <a href="#a">{`a${id}`}</a>
      <button>{`b${id}`}</button>
    </>
  );
  const count = ({ id }) => <input type="number" aria-label={`f${id}`} defaultValue={1} />;
  start({
    columns: [
      columns[0],
      { key: 'count', header: 'Count', render: count },
      { key: 'tools', header: 'Tools', render: tools },
    ],
  });
  expect(
    await walk('Tab', 'End', 'ArrowDown', 'ArrowLeft', 'ArrowLeft', 'ArrowDown', 'Enter', 'ArrowUp'),
  ).toBe('n0 b0 b1 a1   f2 f2');
  expect(screen.getAllByRole('spinbutton').map(({ value }) => value)).toEqual(['1', '1', '2', '1', '1']);
  expect(await walk('Escape', 'ArrowUp', 'F2', 'Tab', 'Tab', 'Shift+Tab')).toBe('  f1 a1 After a1');
});

test('Shift with the keys grows and shrinks a range, and spares what was selected before', async () => {
  start({ selectionMode: 'multiple', defaultValue: [3], rowDisabled: ({ id }) => id === 2 });
  await press('Tab', 'Space', 'Shift+ArrowDown');
  expect(selected()).toBe('n0 n1 n3');
  await press('Shift+Control+End');
  expect(selected()).toBe('n0 n1 n3 n4');
  await expect.poll(spoken).toContain('4 rows selected');
  await press('Shift+Control+Home');
  expect(selected()).toBe('n0 n3');
  await press('Mod+a');
  expect(screen.getByRole('checkbox', { name: 'Select all' })).toBeChecked();
  await press('Mod+a');
  expect(selected()).toBe('');
});

test('a click selects, and Shift+click selects from there in the order shown', async () => {
  start({ selectionMode: 'multiple', defaultSort: { key: 'name', direction: 'descending' } });
  await clickAt(screen.getByRole('checkbox', { name: 'Select n3' }));
  await clickAt(screen.getByRole('checkbox', { name: 'Select n0' }), 'Shift');
  expect(selected()).toBe('n3 n2 n1 n0');
  await clickAt(screen.getByText('s4'), 'Shift');
  expect(selected()).toBe('n4 n3');
  expect(screen.getAllByRole('checkbox', { checked: true })).toHaveLength(2);
  expect(String(getSelection())).toBe('');
  await clickAt(screen.getByText('s1'));
  expect(selected()).toBe('n4 n3 n1');
  await expectNoViolations();
});

test('with single selection the arrows move without selecting', async () => {
  start({ selectionMode: 'single' });
  await press('Tab', 'Space', 'ArrowDown', 'ArrowDown');
  expect(selected()).toBe('n0');
  await press('Space');
  expect(selected()).toBe('n2');
  await clickAt(screen.getByRole('radio', { name: 'Select n4' }));
  expect(screen.getAllByRole('radio').map(({ checked }) => Number(checked))).toEqual([0, 0, 0, 0, 1]);
});

test('the whole of a row is a real link that goes through the router, but for its controls', async () => {
  const [went, pressed] = [[], vi.fn()];
  const Link = ({ href, children, ...props }) => (
    <a
      {...props}
      href={href}
      onClick={(event) => event.defaultPrevented || (event.preventDefault(), went.push(href))}
    >
      {children}
    </a>
  );
  const tool = {
    key: 'tool',
    header: 'Tool',
    render: ({ id }) => <button onClick={pressed}>{`b${id}`}</button>,
  };
  render(
    <QuoinProvider linkComponent={Link}>
      <DataTable
        label="Files"
        rows={five}
        columns={[...columns, tool]}
        selectionMode="multiple"
        rowHref={({ id }) => `/files/${id}`}
      />
    </QuoinProvider>,
  );
  const { x, y } = centreOf(screen.getByText('s1'));
  expect(document.elementFromPoint(x, y)).toHaveAttribute('href', '/files/1');
  await clickAt(screen.getByText('s1'));
  await clickAt(screen.getByText('b2'));
  await press('ArrowLeft', 'Enter', 'Space');
  await clickAt(screen.getByText('s4'), 'Shift');
  expect(went).toEqual(['/files/1', '/files/2']);
  expect(pressed).toHaveBeenCalledOnce();
  expect(selected()).toBe('n2 n3 n4');
});

test('a click or Enter acts on a row once', async () => {
  const onRowAction = vi.fn();
  start({ onRowAction, rowDisabled: ({ id }) => id === 4 });
  await press('Tab', 'Enter', 'ArrowDown', 'ArrowRight', 'Enter');
  for (const text of ['s2', 'n3', 's4']) await clickAt(screen.getByText(text));
  expect(onRowAction.mock.calls.map(([{ id }]) => id)).toEqual([0, 1, 2, 3]);
});

test('when its menu deletes a row, focus goes to the same place in the next, and at last to the message', async () => {
  function Files() {
    const [rows, setRows] = useState(makeRows(3));
    const menu = (row) => (
      <DropdownMenu label={`m${row.id}`}>
        <MenuItem onClick={() => setRows(rows.filter((other) => other !== row))}>Delete</MenuItem>
      </DropdownMenu>
    );
    return (
      <DataTable
        label="Files"
        rows={rows}
        selectionMode="multiple"
        columns={[...columns, { key: 'menu', header: 'Actions', isActions: true, render: menu }]}
      />
    );
  }
  render(<Files />);
  expect(await walk('Tab', 'End', 'ArrowDown')).toBe('Select m0 m1');
  for (const next of ['m2', 'm0', 'No results']) {
    await press('Enter');
    await expect.poll(where).toBe('Delete');
    await press('Enter');
    await expect.poll(where).toBe(next);
    expect(selected()).toBe('');
  }
});

test.each(places)('the keys work in %s, and focus follows a row that moves', async (place) => {
  const table = (rows) => <DataTable label="Files" rows={rows} columns={columns} />;
  const rows = makeRows(500);
  const { container, rerender } = renderIn(place, table(rows));
  const focused = () => where(container.getRootNode().activeElement);
  container.querySelector('table').focus();
  await press('ArrowDown');
  rerender(table(rows.toReversed()));
  await expect.poll(focused).toBe('n1');
  await press('ArrowDown');
  expect(focused()).toBe('n0');
});

const widthOf = (name) => screen.getByRole('columnheader', { name }).offsetWidth;
const sized = [{ ...columns[0], width: 200, maxWidth: 400 }, columns[1]];

test.each(['ltr', 'rtl'])('a column is resized by keys, by dragging and by taps (%s)', async (dir) => {
  const onColumnWidthsChange = vi.fn();
  start({ columns: sized, resizable: true, onColumnWidthsChange }, dir);
  const on = forwardKey(dir);
  expect(await walk('Tab', 'ArrowUp', on, 'Enter', on, on, 'Escape', on)).toMatch(/Name width Size width$/);
  expect(widthOf('Name')).toBe(232);
  const edge = screen.getByRole('separator', { name: 'Name width' });
  expect(edge).toHaveAttribute('aria-valuetext', '232 pixels');

  const { x, y } = centreOf(edge);
  const out = (distance) => ({ x: x + (dir === 'rtl' ? -distance : distance), y });
  await commands.mouse(out(0), 'down');
  await commands.mouse(out(50));
  await expect.poll(() => widthOf('Name')).toBe(282);
  await press('Escape');
  await commands.mouse(out(60), 'up');
  expect(widthOf('Name')).toBe(232);
  await commands.mouse(out(0), 'down');
  await commands.mouse(out(300), 'up');
  expect(screen.getByRole('rowheader', { name: 'n1' }).offsetWidth).toBe(400);

  await clickAt(edge);
  await clickAt(document.querySelector('.quoin-data-table__nudge'));
  expect(onColumnWidthsChange.mock.calls.map(([{ name }]) => name)).toEqual([216, 232, 400, 368]);
  expect(screen.getByRole('columnheader', { name: 'Name' })).not.toHaveAttribute('aria-sort');
});

test('a finger resizes a column', async () => {
  start({ columns: sized, resizable: true });
  const { x, y } = centreOf(screen.getByRole('separator', { name: 'Name width' }));
  await touchAt('touchStart', { x, y });
  await touchAt('touchMove', { x: x + 80, y });
  await touchAt('touchEnd');
  await expect.poll(() => widthOf('Name')).toBe(280);
});

const uneven = [
  columns[0],
  {
    key: 'size',
    header: 'Size',
    render: ({ id, size }) => <div style={{ height: 20 + ((id * 7) % 5) * 17 }}>{size}</div>,
  },
];
const rowAt = (fraction) => {
  const { x, y, height } = scroller().getBoundingClientRect();
  return document.elementFromPoint(x + 20, y + height * fraction).closest('tr[aria-rowindex]');
};
function isInView(element) {
  const [inner, outer] = [element.getBoundingClientRect(), scroller().getBoundingClientRect()];
  const top = document.querySelector('thead').getBoundingClientRect().bottom;
  return inner.top >= top - 1.5 && inner.bottom <= outer.bottom + 1.5;
}

test.each([100_000, 1_000_000])(
  'of %i rows of uneven height, few are rendered and all can be reached',
  async (count) => {
    start({ rows: makeRows(count), columns: uneven, style: { height: 400 } });
    expect(screen.getByRole('grid')).toHaveAttribute('aria-rowcount', String(count + 1));
    expect(scroller().scrollHeight).toBeLessThan(6_100_000);
    await press('Tab');
    for (const key of [
      'Control+End',
      'PageUp',
      'PageUp',
      'ArrowUp',
      'PageDown',
      'Control+Home',
      'PageDown',
      'PageDown',
    ]) {
      await press(key);
      if (key === 'Control+End') expect(where()).toBe(`s${count - 1}`);
      await frame();
      if (key !== 'Control+Home')
        await expect.poll(() => isInView(document.activeElement), { message: key }).toBe(true);
    }

    const focused = document.activeElement;
    scroller().scrollTop = scroller().scrollHeight / 2;
    await expect.poll(() => rowAt(0.95)?.ariaRowIndex / count).toBeCloseTo(0.5, 2);
    expect(document.activeElement).toBe(focused);
    await expect.poll(() => document.querySelectorAll('tr').length).toBeLessThan(35);

    // Rows that are measured on the way do not move those in view.
    for (const distance of [-120, -120, -120, -120, -120, 120, 120]) {
      await frame();
      const row = rowAt(0.55);
      const { top } = row.getBoundingClientRect();
      scroller().scrollTop += distance;
      await frame();
      expect(Math.abs(row.getBoundingClientRect().top - top + distance)).toBeLessThan(1.5);
    }

    await clickAt(rowAt(0.5).cells[0]);
    for (const key of ['PageDown', 'PageDown', 'PageDown', 'PageDown', 'PageUp']) {
      await press(key);
      await frame();
      await expect.poll(() => isInView(document.activeElement), { message: key }).toBe(true);
    }

    scroller().scrollTop = scroller().scrollHeight;
    await expect.poll(() => rowAt(0.98)?.ariaRowIndex).toBe(String(count + 1));
  },
);

test('typing finds a row that is not rendered, and moving along the headings does not scroll', async () => {
  start({ rows: makeRows(5000), selectionMode: 'multiple', style: { height: 300 } });
  await press('Tab', 'End');
  await userEvent.keyboard('N4321');
  expect([where(), selected()]).toEqual(['s4321', '']);
  await expect.poll(() => isInView(document.activeElement)).toBe(true);
  await frame();
  const { scrollTop } = scroller();
  await clickAt(screen.getByText('Size'));
  expect(await walk('ArrowLeft', 'ArrowLeft')).toBe('Name Select all');
  expect(scroller().scrollTop).toBe(scrollTop);
});

test('a key renders only the rows that it brings into view or selects', async () => {
  const show = vi.fn(({ size }) => size);
  start({
    rows: makeRows(5000),
    selectionMode: 'multiple',
    columns: [columns[0], { ...columns[1], render: show }],
  });
  await press('Tab');
  await frame();
  show.mockClear();
  await press('ArrowDown', 'ArrowDown', 'Space');
  expect(new Set(show.mock.calls.map(([{ id }]) => id))).toEqual(new Set([2]));
});

test('a table that was hidden at first, or has no limit to its height, is still windowed', async () => {
  const update = start({ rows: makeRows(5000), hidden: true, style: { maxHeight: 'none' } });
  update({ hidden: false });
  await frame();
  scroller().scrollTop = 44 * 3000;
  await expect.poll(() => Number(rowAt(0.5)?.ariaRowIndex)).toBeGreaterThan(2900);
  expect(document.querySelectorAll('tr').length).toBeLessThan(50);
});

test('more rows are asked for once as the end comes near, and the view stays', async () => {
  const onLoadMore = vi.fn();
  const update = start({ rows: makeRows(90), onLoadMore, style: { height: 300 } });
  await frame();
  expect(onLoadMore).not.toHaveBeenCalled();
  expect(screen.getByRole('grid')).toHaveAttribute('aria-rowcount', '-1');
  scroller().scrollTop = 1e6;
  await frame();
  const row = rowAt(0.5);
  update({ isLoading: true });
  update({ isLoading: false });
  update({ rows: makeRows(180) });
  await frame();
  expect(onLoadMore).toHaveBeenCalledOnce();
  expect(rowAt(0.5)).toBe(row);
});

test('a form gets every selected id, however many, and can require one', async () => {
  render(
    <form aria-label="Form">
      <DataTable
        label="Files"
        rows={makeRows(2000)}
        columns={columns}
        selectionMode="multiple"
        name="ids"
        required
      />
    </form>,
  );
  const form = screen.getByRole('form');
  expect(form.reportValidity()).toBe(false);
  await expect.poll(() => screen.getByRole('grid')).toHaveAccessibleDescription('Select a row.');
  expect(screen.getByRole('checkbox', { name: 'Select n0' })).toHaveFocus();
  await expectNoViolations();
  await clickAt(screen.getByRole('checkbox', { name: 'Select all' }));
  expect(form.checkValidity()).toBe(true);
  expect(new FormData(form).getAll('ids')).toEqual(makeRows(2000).map(({ id }) => String(id)));
  form.reset();
  await expect.poll(() => new FormData(form).getAll('ids')).toEqual([]);
});

test('at 320 px the cells stack, and nothing scrolls sideways', async ({ onTestFinished }) => {
  await page.viewport(320, 600);
  onTestFinished(() => page.viewport(1200, 700));
  start({ selectionMode: 'multiple', resizable: true });
  expect(scroller().scrollWidth).toBe(scroller().clientWidth);
  expect(centreOf(screen.getByText('s0')).y).toBeGreaterThan(centreOf(screen.getByText('n0')).y + 15);
  await expectNoViolations();
});
