// @vitest-environment node
import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readHtml } from '../../src/editor/paste/read-clipboard.js';
import { setContent } from '../../src/library/table/cell-edits.js';
import { nameCells } from '../../src/library/table/cell-names.js';
import { countColumns, countRows, locate, placeAll } from '../../src/library/table/grid.js';
import { fillCells, readSheet } from '../../src/library/table/paste-cells.js';
import {
  deleteColumn,
  deleteRow,
  insertColumn,
  insertRow,
  promoteFirstRow,
  removeSection,
  setRowHeaders,
} from '../../src/library/table/table-edits.js';
import { block, read, registry } from './markup.js';
import { numbered, table } from './tables.js';

function change(markup, getTable) {
  const old = read(markup);
  return registry.serialize([{ ...old, attributes: { ...old.attributes, ...getTable(old.attributes) } }]);
}

const at = (row, index) => ({ section: 'body', row, index });

const odd = block(
  'table',
  `<figure class="wp-block-table">
  <table class='has-fixed-layout' data-sort=up>
    <colgroup><col width="40"><col></colgroup>
    <tbody>
      <tr data-id="1"><td lang=fr>caf&eacute;</td><TD>b&shy;b</TD></tr>
      <!-- a note -->
      <tr data-id="2"><td></td><td title="x"></td></tr>
    </tbody>
  </table>
</figure>`,
);

test('editing a cell changes only its bytes, and adding a row or column leaves the others alone', () => {
  expect(change(odd, (old) => setContent(old, at(0, 0), 'café noir'))).toBe(odd.replace('e;<', 'e; noir<'));
  expect(change(odd, (old) => insertRow(old, 'body', 1))).toBe(
    odd.replace('</TD></tr>', '</TD></tr>\n      <tr><td></td><td></td></tr>'),
  );
  expect(change(odd, (old) => insertColumn(old, 2))).toBe(odd.replaceAll('</tr>', '<td></td></tr>'));
});

test('rows and cells that look alike keep what their tags have', () => {
  const marked = table([
    ['<td id="a"></td>', '<td id="b"></td>'],
    ['<td id="c"></td>', '<td id="d"></td>'],
  ]);
  const ids = (markup) =>
    markup
      .match(/<tr|<td[^>]*/g)
      .map((tag) => tag.match(/"(.)"/)?.[1] ?? (tag === '<tr' ? '/' : '-'))
      .join('');
  expect(ids(change(marked, (old) => insertRow(old, 'body', 0)))).toBe('/--/ab/cd');
  expect(ids(change(marked, (old) => deleteRow(old, 'body', 0)))).toBe('/cd');
  expect(ids(change(marked, (old) => insertColumn(old, 1)))).toBe('/a-b/c-d');
  expect(ids(change(marked, (old) => deleteColumn(old, 0)))).toBe('/b/d');
  expect(ids(change(marked, (old) => ({ ...old, ...setContent(insertColumn(old, 0), at(0, 1), 'x') })))).toBe(
    '/-ab/-cd',
  );
});

test('a run of keys saves what the same change made at once does', () => {
  const texts = ['', 'a', 'café', 'b\u00adb!', '<b>open', '<td>cell', 'a &amp; <em>b</em>'];
  const keys = fc.array(fc.tuple(fc.nat(1), fc.nat(1), fc.constantFrom(...texts)), {
    minLength: 2,
    maxLength: 6,
  });
  fc.assert(
    fc.property(fc.constantFrom(odd, table(numbered(2, 2))), keys, (markup, steps) => {
      let typed = read(markup);
      for (const [row, index, text] of steps) {
        typed = {
          ...typed,
          attributes: { ...typed.attributes, ...setContent(typed.attributes, at(row, index), text) },
        };
        // The last write is remembered by source.
        expect(registry.serialize([typed])).toBe(
          registry.serialize([{ ...typed, source: { ...typed.source } }]),
        );
      }
    }),
    { seed: 7, numRuns: 25 },
  );
});

const spanned = table([
  ['<td rowspan="2">a</td>', '<td colspan="2">b</td>'],
  ['c', 'd'],
  ['e', 'f', 'g'],
]);

test.each([
  [
    'a row inside a span',
    (old) => insertRow(old, 'body', 1),
    [
      ['<td rowspan="3">a</td>', '<td colspan="2">b</td>'],
      ['', ''],
      ['c', 'd'],
      ['e', 'f', 'g'],
    ],
  ],
  [
    'a column inside a span',
    (old) => insertColumn(old, 2),
    [
      ['<td rowspan="2">a</td>', '<td colspan="3">b</td>'],
      ['c', '', 'd'],
      ['e', 'f', '', 'g'],
    ],
  ],
  [
    'a column beside a span',
    (old) => insertColumn(old, 1),
    [
      ['<td rowspan="2">a</td>', '', '<td colspan="2">b</td>'],
      ['', 'c', 'd'],
      ['e', '', 'f', 'g'],
    ],
  ],
  [
    'the row that a span starts in',
    (old) => deleteRow(old, 'body', 0),
    [
      ['a', 'c', 'd'],
      ['e', 'f', 'g'],
    ],
  ],
  [
    'the column that a span starts in',
    (old) => deleteColumn(old, 1),
    [['<td rowspan="2">a</td>', 'b'], ['d'], ['e', 'g']],
  ],
])('%s', (_name, getTable, rows) => {
  expect(change(spanned, getTable)).toBe(table(rows));
});

test('any run of insertions and deletions leaves a grid with no hole or overlap', () => {
  const step = fc.tuple(fc.constantFrom('+row', '-row', '+column', '-column'), fc.nat(20));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
      let now = read(spanned).attributes as never as Parameters<typeof countRows>[0];
      for (const [kind, n] of steps) {
        const [rows, columns] = [countRows(now), countColumns(now)];
        if (kind === '+row') now = insertRow(now, 'body', n % (rows + 1));
        else if (kind === '+column') now = insertColumn(now, n % (columns + 1));
        else if (kind === '-row' && rows > 1) now = deleteRow(now, 'body', n % rows);
        else if (kind === '-column' && columns > 1) now = deleteColumn(now, n % columns);
        const area = placeAll(now).reduce((sum, { width, height }) => sum + width * height, 0);
        expect(area).toBe(countRows(now) * countColumns(now));
      }
    }),
    { seed: 7, numRuns: 100 },
  );
});

test('headers come and go without losing text, and name their cells', () => {
  const plain = table([
    ['Size', 'Points'],
    ['Pica', '12'],
  ]);
  const headed = change(plain, promoteFirstRow);
  expect(headed).toBe(table([['Pica', '12']], { head: [['Size', 'Points']] }));
  expect(change(headed, (old) => removeSection(old, 'head'))).toBe(plain);
  const both = change(headed, (old) => insertRow(setRowHeaders(old, true), 'foot', 0));
  expect(nameCells(read(both).attributes as never)).toEqual({
    head: [['Header in row 1, column 1', 'Header in row 1, column 2']],
    body: [['Header in row 2, column 1: Size', 'Row 2, column 2: Points, Pica']],
    foot: [['Header in row 3, column 1: Size', 'Footer in row 3, column 2: Points']],
  });
});

test('an older form stays until it is given a caption, and a table of no known form can be edited', () => {
  const bare = block('table', '<table class="wp-block-table"><tbody><tr><td>a</td></tr></tbody></table>');
  expect(read(bare)).toMatchObject({ isValid: true, attributes: { hasFixedLayout: false } });
  expect(registry.serialize([read(bare)])).toBe(bare);
  expect(change(bare, (old) => setContent(old, at(0, 0), 'b'))).toBe(bare.replace('>a<', '>b<'));
  expect(change(bare, () => ({ caption: 'c' }))).toBe(
    block(
      'table',
      '<figure class="wp-block-table"><table><tbody><tr><td>a</td></tr></tbody></table><figcaption class="wp-element-caption">c</figcaption></figure>',
      { hasFixedLayout: false },
    ),
  );
  const nested = block('table', '<table><tr><td>a<td><table><tr><td>in</td></tr></table></table>');
  expect(read(nested).attributes.body).toMatchObject([{ cells: [{ content: 'a' }, {}] }]);
  expect(change(nested, (old) => setContent(old, at(0, 0), 'b'))).toBe(nested.replace('>a<', '>b<'));
});

test('HTML becomes a table, with its header, spans, alignment and caption', () => {
  const HTML = `<table><caption>Sizes</caption><tr><th>A<th align="right">B<tr><td colspan="2" onclick="x()">c</table>`;
  expect(registry.serialize(registry.rawHandler({ HTML }))).toBe(
    table([['<td colspan="2">c</td>']], {
      head: [['A', '<th class="has-text-align-right" data-align="right" scope="col">B</th>']],
      caption: 'Sizes',
    }),
  );
  const paragraphs = registry.switchToBlockType(read(table(numbered(2, 2))), 'core/paragraph');
  expect(paragraphs.map(({ attributes }) => attributes.content)).toEqual(['0:0 | 0:1', '1:0 | 1:1']);
});

const pastes = `${process.env.QUOIN_CORPUS}/paste`;
test
  .skipIf(!existsSync(pastes))
  .each(['google-docs-table', 'google-docs-table-with-comments', 'ms-word', 'ms-word-online'])(
  'a table pasted from %s keeps its cells',
  (name) => {
    const [given, wanted] = ['in', 'out'].map((side) =>
      readFileSync(`${pastes}/${name}-${side}.html`, 'utf8'),
    );
    const cellsOf = (blocks) =>
      blocks
        .filter((one) => one.name === 'core/table')
        .flatMap(({ attributes }) =>
          placeAll(attributes).map(({ cell }) => cell.content.replace(/&nbsp;|\s/g, '')),
        );
    const cells = cellsOf(readHtml(registry, given).blocks);
    expect(cells.length).toBeGreaterThan(1);
    expect(cells).toEqual(cellsOf(registry.rawHandler({ HTML: wanted.replace(/<!--.*?-->/g, '') })));
  },
);

test('tabbed text fills cells as text, grows the table, and is refused past the limit', () => {
  const sheet = (text, html = '') => readSheet(registry, { html, text, files: [] });
  expect(sheet('one line')).toBeUndefined();
  expect(sheet('"a" <b>\t"two\r\n""lines"""\r\n\tz\r\n')).toEqual([
    ['"a" &lt;b&gt;', 'two<br>"lines"'],
    ['', 'z'],
  ]);
  expect(
    sheet(
      '',
      table([
        ['', ''],
        ['', 'x'],
      ]),
    ),
  ).toEqual([['x']]);
  expect(() => sheet('a\t'.repeat(40))).toThrow('Up to 200 rows and 30 columns');
  const fill = (markup, from, text) =>
    change(markup, (old) => fillCells(old, locate(old, from), sheet(text)));
  expect(fill(table([['a', 'b']], { foot: [['f', 'g']] }), at(0, 1), '1\t2\n3\t4')).toBe(
    table(
      [
        ['a', '1', '2'],
        ['', '3', '4'],
      ],
      { foot: [['f', 'g', '']] },
    ),
  );
  expect(fill(spanned, at(0, 1), '1\t2')).toBe(spanned.replace('>b<', '>1<br>2<'));
});

test('a published table can be scrolled by keys, and is sanitised', async () => {
  const markup = table([['<img src="a.png" onerror="x()">']]);
  const html = await registry.render(markup);
  expect(html).toContain('<figure class="wp-block-table" tabindex="0">');
  expect(html).not.toContain('onerror');
  expect(await registry.render(markup, { sanitize: false })).toMatch(/tabindex="0".*onerror/);
});
