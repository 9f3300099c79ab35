import { readStyle } from '../../blocks/html/style.js';
import type { BlockTransforms, RawNode } from '../../blocks/index.js';
import { classNames } from '../../components/class-names.js';
import { isTextAlign } from '../paragraph/text-align.js';
import { classesOfNode } from '../raw-element.js';
import { SECTIONS, type Cell, type Row } from './grid.js';
import type { TableAttributes } from './save.js';

const childrenOf = (node: RawNode, selector: string) =>
  node.children.filter((child) => child.matches(selector));

/** The table that a node is, or that it frames with no more than a caption. */
function tableIn(node: RawNode): RawNode | undefined {
  if (node.nodeName === 'TABLE') return node;
  const [only, other] = childrenOf(node, ':not(figcaption)');
  const withoutSpace = ({ textContent }: RawNode) => textContent.replace(/\s+/g, '');
  const hasLooseText = () => withoutSpace(node) !== node.children.map(withoutSpace).join('');
  return node.nodeName === 'FIGURE' && only?.nodeName === 'TABLE' && !other && !hasLooseText()
    ? only
    : undefined;
}

function readCell(node: RawNode): Cell {
  const read = (name: string, pattern: RegExp) => pattern.exec(node.getAttribute(name) ?? '')?.[0];
  const style = readStyle(node.getAttribute('style') ?? '');
  const isHeader = node.nodeName === 'TH';
  return {
    content: node.innerHTML.trim(),
    tag: isHeader ? 'th' : 'td',
    scope: isHeader ? read('scope', /^(?:row|col)(?:group)?$/) : undefined,
    align: [style.get('text-align'), node.getAttribute('data-align'), node.getAttribute('align')]
      .map((value) => value?.trim().toLowerCase())
      .find(isTextAlign),
    colspan: read('colspan', /^(?![01]$)\d+$/),
    rowspan: read('rowspan', /^(?!1$)\d+$/),
  };
}

const isHeaderRow = ({ cells }: Row) =>
  cells.length > 0 && cells.every(({ tag, scope, rowspan }) => tag === 'th' && scope !== 'row' && !rowspan);

const headsColumn = (cell: Cell) => (cell.tag === 'th' && !cell.scope ? { ...cell, scope: 'col' } : cell);

function readTable(node: RawNode): Partial<TableAttributes> {
  const table = tableIn(node) ?? node;
  const rowsOf = (selector: string): Row[] =>
    childrenOf(table, selector)
      .flatMap((child) => (child.nodeName === 'TR' ? child : childrenOf(child, 'tr')))
      .map((row) => ({ cells: childrenOf(row, 'td, th').map(readCell) }));
  const [head, body] = [rowsOf('thead'), rowsOf('tbody, tr')];
  if (head.length === 0 && body.length > 1 && body[0] && isHeaderRow(body[0]))
    head.push(...body.splice(0, 1));
  const captions = [...childrenOf(table, 'caption'), ...childrenOf(node, 'figcaption')];
  const classes = [...new Set([...classesOfNode(node), ...classesOfNode(table)])];
  return {
    head: head.map(({ cells }) => ({ cells: cells.map(headsColumn) })),
    body,
    foot: rowsOf('tfoot'),
    caption: captions.map(({ innerHTML }) => innerHTML.trim()).join('<br>'),
    anchor: node.id || table.id || undefined,
    align: classes.map((name) => /^align(left|center|right|wide|full)$/.exec(name)?.[1]).find(Boolean),
    className:
      classNames(...classes.filter((name) => !/^(?:align|wp-block-table$|has-fixed-layout$)/.test(name))) ||
      undefined,
  };
}

export const transforms: BlockTransforms<TableAttributes> = {
  from: [
    {
      type: 'raw',
      isMatch(node) {
        const table = tableIn(node);
        return Boolean(table?.querySelector('td, th') && !table.querySelector('table'));
      },
      transform(node) {
        return this.createBlock('core/table', readTable(node));
      },
    },
  ],
  to: [
    {
      type: 'block',
      blocks: ['core/paragraph'],
      transform(table) {
        const lines = SECTIONS.flatMap((section) => table[section]).map(({ cells }) =>
          cells.flatMap(({ content }) => content || []).join(' | '),
        );
        const texts = [...lines, table.caption].filter(Boolean);
        return (texts.length ? texts : ['']).map((content) =>
          this.createBlock('core/paragraph', { content }),
        );
      },
    },
  ],
};
