import { DataTable } from 'quoin';
import { useMemo, useState } from 'react';
import * as Aria from 'react-aria-components';

const FIELDS = ['name', 'author', 'status', 'words'];

const useRows = (length) =>
  useState(() =>
    Array.from({ length }, (_, id) => ({
      id,
      name: `Post ${id + 1}`,
      author: `Author ${id % 40}`,
      status: id % 3 ? 'Published' : 'Draft',
      words: (id * 7919) % 3000,
    })),
  )[0];

export const Quoin = ({ length }) => (
  <DataTable
    label="Posts"
    rows={useRows(length)}
    columns={FIELDS.map((key) => ({ key, header: key, sortable: true }))}
    selectionMode="multiple"
    style={{ height: 500 }}
  />
);

export function ReactAria({ length }) {
  const given = useRows(length);
  const [sort, setSort] = useState();
  const rows = useMemo(() => {
    if (!sort) return given;
    const { compare } = new Intl.Collator('en', { numeric: true });
    const sign = sort.direction === 'descending' ? -1 : 1;
    return given.toSorted((a, b) => sign * compare(a[sort.column], b[sort.column]));
  }, [given, sort]);
  const choice = (
    <Aria.CheckboxField slot="selection">
      <Aria.CheckboxButton className="choice">
        <span className="box" />
      </Aria.CheckboxButton>
    </Aria.CheckboxField>
  );
  const table = (
    <Aria.Table
      aria-label="Posts"
      selectionMode="multiple"
      sortDescriptor={sort}
      onSortChange={setSort}
      className="table"
    >
      <Aria.TableHeader>
        <Aria.Column className="cell">{choice}</Aria.Column>
        {FIELDS.map((key) => (
          <Aria.Column key={key} id={key} isRowHeader={key === 'name'} allowsSorting className="cell">
            {key}
          </Aria.Column>
        ))}
      </Aria.TableHeader>
      <Aria.TableBody items={rows}>
        {(row) => (
          <Aria.Row className="row">
            <Aria.Cell className="cell">{choice}</Aria.Cell>
            {FIELDS.map((key) => (
              <Aria.Cell key={key} className="cell">
                {row[key]}
              </Aria.Cell>
            ))}
          </Aria.Row>
        )}
      </Aria.TableBody>
    </Aria.Table>
  );
  if (length <= 100) return table;
  return (
    <Aria.Virtualizer layout={Aria.TableLayout} layoutOptions={{ rowHeight: 44, headingHeight: 40 }}>
      {table}
    </Aria.Virtualizer>
  );
}

export const scenarios = [
  ({ measure, mount, count }) =>
    measure(
      'Mount a table of 100 rows',
      () => mount({ length: 100 }),
      () => count('[role=rowheader]'),
      100,
    ),

  async ({ page, measure, mount, press, count, inPage }) => {
    const nameIn = (selector) => () =>
      inPage((one) => document.querySelector(one)?.querySelector('[role=rowheader]')?.textContent, selector);
    const [first, focused] = [nameIn('[aria-rowindex="2"]'), nameIn('[role=row]:focus-within')];
    await measure('Mount a table of 100,000 rows', () => mount({ length: 100_000 }), first, 'Post 1');
    await press('Tab');
    await measure('20 arrow keys in it', () => press('ArrowDown', 20), focused, 'Post 21');
    await measure(
      'Select a row',
      () => press('Space'),
      () => count('[aria-selected=true]'),
      1,
    );
    await measure(
      'Select all',
      () => press('ControlOrMeta+a'),
      () => count('[aria-selected=false]'),
      0,
    );

    const rowUnderMouse = () =>
      inPage(() => Number(document.elementFromPoint(400, 300).closest('[role=row]')?.ariaRowIndex));
    const start = await rowUnderMouse();
    await page.mouse.move(400, 300);
    async function scroll() {
      for (let turn = 0; turn < 10; turn++) {
        await page.mouse.wheel(0, 500);
        await page.waitForTimeout(50);
      }
    }
    await measure('Scroll by 10 screens', scroll, async () => (await rowUnderMouse()) > start + 100, true);

    const { x, y, height } = await page.getByRole('columnheader', { name: 'author' }).boundingBox();
    const sort = () => page.mouse.click(x + 24, y + height / 2);
    await page.evaluate(() => document.querySelectorAll('*').forEach((one) => (one.scrollTop = 0)));
    // React Aria ignores the pointer for a moment after a scroll.
    await page.waitForTimeout(500);
    await measure('Sort by a column of text', sort, nameIn('[aria-rowindex="3"]'), 'Post 41');
  },
];
