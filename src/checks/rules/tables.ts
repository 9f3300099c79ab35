import { rename, setAttribute } from '../../blocks/html/edit-tag.js';
import { isElement, type HtmlElement } from '../../blocks/html/nodes.js';
import { selectEvery } from '../../blocks/html/select.js';
import { __ } from '../../i18n/translate.js';
import { closest, isExposed, isPresentational, nameOf } from '../elements.js';
import { attributeFix, htmlFix } from '../fixes.js';
import { isHeaderCell, lacksHeaders } from '../judgement.js';
import { selectOwn } from '../own-html.js';
import type { CheckedBlock, Fix, Rule } from '../rule.js';

interface Row {
  cells: object[];
}

const isHeader = ({ name, attribs }: HtmlElement) => isHeaderCell(name, attribs.role);

const hasText = (cell: HtmlElement) => nameOf(cell) !== '';

/** The cells of each row, without those of a table inside. */
const cellsOf = (table: HtmlElement) =>
  selectEvery(table, 'tr')
    .filter((row) => closest(row, ({ name }) => name === 'table') === table)
    .map((row) => row.children.filter(isElement));

function headerFixes(subject: CheckedBlock, table: HtmlElement, first: HtmlElement[]): Fix[] {
  const offer = { label: __('Make the first row a header', 'quoin') };
  const { head, body } = subject.block.attributes as { head?: Row[]; body?: Row[] };
  const [row, ...rest] = subject.block.name === 'core/table' && !head?.length ? (body ?? []) : [];
  // A cell cannot reach from the head down into the body.
  if (row && !first.some(({ attribs }) => Number(attribs.rowspan) > 1)) {
    const cells = row.cells.map((cell) => ({ ...cell, tag: 'th' }));
    return attributeFix(subject, offer, () => ({ head: [{ cells }], body: rest }));
  }
  return htmlFix(subject, [table, 'headers'], offer, () =>
    first.flatMap((cell) => [...rename(cell, 'th'), ...setAttribute(cell, 'scope', 'col')]),
  );
}

export const tableHeaders: Rule = {
  id: 'table-headers',
  wcag: ['1.3.1'],
  impact: 'serious',
  *checkBlock(subject) {
    for (const element of selectOwn(subject, 'table')) {
      if (isPresentational(element) || !isExposed(element)) continue;
      const rows = cellsOf(element);
      const [first = []] = rows;
      if (!lacksHeaders(rows, hasText, isHeader)) continue;
      const hasBlankHeaders = rows.flat().some(isHeader);
      yield {
        element,
        title: hasBlankHeaders
          ? __('Table’s headers are empty', 'quoin')
          : __('Table has no headers', 'quoin'),
        message: __(
          'A screen reader names each cell by its header. Without one, people must remember what every column holds.',
          'quoin',
        ),
        fixes: hasBlankHeaders || !first.some(hasText) ? [] : headerFixes(subject, element, first),
        isUnfinished: hasBlankHeaders,
      };
    }
  },
};
