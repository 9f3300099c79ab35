import { fireEvent, render, screen } from '@testing-library/react';
import fc from 'fast-check';
import { StrictMode, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { useForm } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { DataTable } from '../../src/components/data-table/data-table.js';
import { createSorter } from '../../src/components/data-table/sort-rows.js';
import { QuoinProvider } from '../../src/components/provider/quoin-provider.js';
import { recordAnnouncements } from '../../src/testing/record-announcements.js';

const sort = (values, direction = 'ascending', locale = 'en') =>
  createSorter()(values, (value) => value, direction, locale);
const makeRows = (length) => Array.from({ length }, (_, id) => ({ id, name: `n${id}` }));
const columns = [{ key: 'name', header: 'Name', sortable: true }];
const names = () =>
  screen
    .getAllByRole('rowheader')
    .map(({ textContent }) => textContent)
    .join(' ');

test.each([
  ['en', ['apple', 'Åsa', 'Banana', 'Émile', ' eve', 'Zoë']],
  ['sv', ['apple', 'Zoë', 'Åsa', 'Örjan']],
  ['en', ['file 2', 'File 9', 'file 10']],
  ['en', [-Infinity, -10, -2, 0, 1.25, 1.5, 10n, Infinity]],
  ['en', ['-10', '-2', '.5', '1.25', 1.3, '1.5', '10', 'n/a', 'none']],
  ['en', ['9007199254740992', '9007199254740993', '10000000000000000']],
  ['en', ['2', '2a', '3', '10']],
  ['en', ['1.2.3', '1.9', '1.10']],
  ['en', ['2026-01-01T09:00+09:00', '2026-01-01 01:00:00+00', new Date('2026-01-01T02:00Z'), '2026-01-02']],
  ['en', [false, true]],
])('in %s, the order is %s', (locale, values) => {
  expect(sort(values.toReversed(), 'ascending', locale)).toEqual(values);
  expect(sort(values, 'descending', locale)).toEqual(values.toReversed());
});

test('empty values come last in both directions', () => {
  const empty = [null, '', undefined, NaN, '  ', new Date(NaN), []];
  expect(sort([...empty, 1, 0])).toEqual([0, 1, ...empty]);
  expect(sort([...empty, 0, 1], 'descending')).toEqual([1, 0, ...empty]);
});

test('equal rows keep their order in both directions', () => {
  const { compare } = new Intl.Collator('en');
  const name = fc.constantFrom('a', 'B', '\u00e9', 'e\u0301', 'z');
  const property = fc.property(fc.array(name), fc.constantFrom(1, -1), (values, sign) => {
    const rows = values.map((value, id) => ({ id, value }));
    const sorted = createSorter()(rows, ({ value }) => value, sign > 0 ? 'ascending' : 'descending', 'en');
    expect(sorted).toEqual(rows.toSorted((a, b) => sign * compare(a.value, b.value)));
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('an inline sortBy does not sort again', () => {
  const [sorter, rows] = [createSorter(), makeRows(3)];
  const run = () => sorter(rows, ({ id }) => new Date(id), 'descending', 'en');
  expect(run()).toBe(run());
});

test('a selection is kept by id across sorting and pages, and Select all covers one page', () => {
  const rows = makeRows(5);
  const table = (page) => (
    <form aria-label="Form">
      <DataTable
        label="Files"
        {...{ rows, columns, page }}
        pageSize={2}
        selectionMode="multiple"
        name="ids"
      />
    </form>
  );
  const { rerender } = render(table(1));
  fireEvent.click(screen.getByRole('checkbox', { name: 'Select n1' }));
  expect(screen.getByRole('checkbox', { name: 'Select all' })).toBePartiallyChecked();
  fireEvent.click(screen.getByRole('button', { name: 'Name' }));
  fireEvent.click(screen.getByRole('button', { name: 'Name' }));
  expect(screen.getByRole('columnheader', { name: 'Name' })).toHaveAttribute('aria-sort', 'descending');
  expect(names()).toBe('n4 n3');
  fireEvent.click(screen.getByRole('checkbox', { name: 'Select all' }));
  rerender(table(2));
  expect(screen.getByRole('row', { selected: true })).toHaveAttribute('aria-rowindex', '5');
  expect(new FormData(screen.getByRole('form')).getAll('ids')).toEqual(['1', '4', '3']);
  rerender(table(99));
  expect(names()).toBe('n0');
});

test('a server’s rows stay in its order, and serialisable props give links', () => {
  const rows = [3, 1].map((n) => ({ sku: `s${n}`, name: `n${n}`, url: `/files/${n}`, isLocked: n === 1 }));
  const props = {
    rows,
    columns,
    rowKey: 'sku',
    rowHref: 'url',
    rowDisabled: 'isLocked',
    page: 3,
    pageSize: 2,
    totalRows: 40,
  };
  const sorting = { sort: { key: 'name', direction: 'ascending' }, sortHref: '?by={key}&order={direction}' };
  render(<DataTable label="Files" {...structuredClone({ ...props, ...sorting })} />);
  expect(names()).toBe('n3 n1');
  expect(screen.getAllByRole('link').map((link) => link.getAttribute('href'))).toEqual([
    '?by=name&order=descending',
    '/files/3',
  ]);
  expect(screen.getByRole('grid')).toHaveAttribute('aria-rowcount', '41');
  expect(screen.getAllByRole('row').map((row) => row.getAttribute('aria-rowindex'))).toEqual(['1', '6', '7']);
});

const medium = { dateFormat: { dateStyle: 'medium', timeZone: 'America/Los_Angeles' } };
test.each([
  [2026, {}, '2026'],
  [0, {}, '0'],
  [NaN, {}, ''],
  [null, { numberFormat: {} }, ''],
  ['', { numberFormat: {} }, ''],
  ['n/a', { numberFormat: {} }, 'n/a'],
  [1250.5, { numberFormat: {} }, '1.250,5'],
  ['9007199254740993', { numberFormat: {} }, '9.007.199.254.740.993'],
  [false, {}, 'No'],
  [['a', 'b'], {}, 'a, b'],
  ['<b>', {}, '<b>'],
  ['2026-03-01', medium, '01.03.2026'],
  ['2026-03-01T01:00', medium, '01.03.2026'],
  ['2026-03-01T01:00Z', medium, '28.02.2026'],
  ['2026-02-30', medium, '2026-02-30'],
  [new Date(NaN), medium, ''],
])('a cell with %j and %j shows "%s" in German', (value, options, text) => {
  render(
    <QuoinProvider locale="de">
      <DataTable
        label="Files"
        rows={[{ id: 1, value }]}
        columns={[{ key: 'value', header: 'Value', ...options }]}
      />
    </QuoinProvider>,
  );
  expect(screen.getByRole('rowheader').textContent).toBe(text);
});

test('a server renders the first rows of a long table, sorted', () => {
  const html = renderToString(
    <DataTable
      label="Files"
      rows={makeRows(5000)}
      columns={columns}
      defaultSort={{ key: 'name', direction: 'descending' }}
    />,
  );
  expect(html.match(/>n\d+</g)).toEqual(makeRows(30).map(({ id }) => `>n${4999 - id}<`));
});

test('with no layout, the keys still reach the last row', () => {
  render(<DataTable label="Files" rows={makeRows(5000)} columns={columns} />);
  fireEvent.keyDown(screen.getAllByRole('rowheader')[0], { key: 'End', ctrlKey: true });
  expect(document.activeElement).toHaveTextContent('n4999');
});

test('it says that it is loading or empty, and keeps old rows meanwhile', () => {
  const { rerender } = render(<DataTable label="Files" rows={[]} columns={columns} isLoading />);
  expect(screen.getByRole('gridcell')).toHaveTextContent('Loading…');
  rerender(<DataTable label="Files" rows={[]} columns={columns} empty="Nothing yet" />);
  expect(screen.getByRole('gridcell')).toHaveTextContent('Nothing yet');
  rerender(<DataTable label="Files" rows={makeRows(1)} columns={columns} isLoading />);
  expect(screen.getByRole('grid', { busy: true })).toHaveTextContent('n0');
});

test('a disabled fieldset turns off selecting and acting', () => {
  const handler = vi.fn();
  render(
    <fieldset disabled>
      <DataTable
        label="Files"
        rows={makeRows(1)}
        columns={columns}
        selectionMode="multiple"
        onChange={handler}
        onRowAction={handler}
      />
    </fieldset>,
  );
  fireEvent.click(screen.getByText('n0'));
  for (const key of [' ', 'Enter']) fireEvent.keyDown(screen.getByRole('rowheader'), { key });
  expect(handler).not.toHaveBeenCalled();
});

test.each([
  [{ rows: [{ id: 1 }, { id: 1 }] }, 'two rows of a DataTable have the id "1"'],
  [{ rows: [{ name: 'a' }] }, 'row 1 of a DataTable has no string or number as its "id"'],
  [{ columns: [...columns, ...columns] }, 'two columns of a DataTable have the key "name"'],
  [{ pageSize: 0 }, 'pageSize is 0'],
  [{ sortHref: '?by={key}' }, 'needs {direction}'],
  [
    { rows: [{ id: 1, name: <b /> }], sort: { key: 'name', direction: 'ascending' } },
    'Give its column a sortBy',
  ],
])('a mistake is named: %#', (props, message) => {
  expect(() => renderToString(<DataTable label="Files" rows={[]} columns={columns} {...props} />)).toThrow(
    message,
  );
});

describe.each(['owner', 'table'])('a selection that the %s keeps', (keeper) => {
  const all = makeRows(4);
  const sent = () => new FormData(screen.getByRole('form')).getAll('ids').map(Number);

  function start(first) {
    const onChange = vi.fn();
    function Page(props) {
      const [value, setValue] = useState([0, 1]);
      return (
        <form aria-label="Form">
          <DataTable
            label="Files"
            name="ids"
            selectionMode="multiple"
            required
            rows={all}
            columns={columns}
            {...(keeper === 'owner' ? { value } : { defaultValue: [0, 1] })}
            onChange={(ids) => {
              onChange(ids);
              setValue(ids);
            }}
            {...props}
          />
        </form>
      );
    }
    const { rerender } = render(<Page {...first} />, { wrapper: StrictMode });
    return { onChange, update: (props) => rerender(<Page {...props} />) };
  }

  test('loses a row that is removed or filtered out, for good', () => {
    const { onChange, update } = start();
    const announced = recordAnnouncements();
    update({ rows: all.slice(1) });
    expect(onChange).toHaveBeenCalledExactlyOnceWith([1]);
    expect(sent()).toEqual([1]);
    update();
    fireEvent.click(screen.getAllByRole('checkbox').at(-1));
    expect(onChange).toHaveBeenLastCalledWith([1, 3]);
    expect(announced()).toEqual(['2 rows selected']);
    update({ rows: [] });
    expect(onChange).toHaveBeenLastCalledWith([]);
    expect(screen.getByRole('form').checkValidity()).toBe(false);
  });

  test('loses an id that never had a row, also after a reset', () => {
    const { onChange } = start({ rows: all.slice(1) });
    fireEvent.reset(screen.getByRole('form'));
    expect(sent()).toEqual([1]);
    expect(new Set(onChange.mock.calls.map(String))).toEqual(new Set(['1']));
  });

  test('outlasts the wait for rows, and paging by the table or a server', () => {
    const { onChange, update } = start({ rows: [] });
    expect(sent()).toEqual([]);
    update();
    update({ rows: [], isLoading: true });
    update({ pageSize: 2, page: 2 });
    expect(sent()).toEqual([0, 1]);
    update({ rows: all.slice(2), pageSize: 2, page: 2, totalRows: 4 });
    expect(sent()).toEqual([0, 1]);
    expect(onChange).not.toHaveBeenCalled();
  });
});

test('an owner that keeps the id of a removed row is told once', () => {
  const onChange = vi.fn();
  const table = () => (
    <DataTable
      label="Files"
      selectionMode="single"
      rows={makeRows(2)}
      value={[7]}
      {...{ columns, onChange }}
    />
  );
  render(table()).rerender(table());
  expect(onChange).toHaveBeenCalledExactlyOnceWith([]);
});

test('it says what to do when it is given register()', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const Form = () => <DataTable label="Files" rows={[]} columns={columns} {...useForm().register('ids')} />;
  render(<Form />);
  expect(error).toHaveBeenCalledWith(expect.stringMatching(/register\(\).*<Controller/));
});
