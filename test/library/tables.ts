import { block } from '../editor/markup.js';

/** A cell's text, or its whole element. */
const toCell = (tag) => (cell) => (/^<t[dh]/.test(cell) ? cell : `${tag}${cell}</${tag.slice(1, 3)}>`);

const toSection = (name, tag, rows = []) =>
  rows.length
    ? `<${name}>${rows.map((row) => `<tr>${row.map(toCell(tag)).join('')}</tr>`).join('')}</${name}>`
    : '';

export const table = (body, { head = [], foot = [], caption = '' } = {}) =>
  block(
    'table',
    `<figure class="wp-block-table"><table class="has-fixed-layout">${
      toSection('thead', '<th scope="col">', head) +
      toSection('tbody', '<td>', body) +
      toSection('tfoot', '<td>', foot)
    }</table>${caption && `<figcaption class="wp-element-caption">${caption}</figcaption>`}</figure>`,
  );

export const numbered = (rows, columns) =>
  Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => `${row}:${column}`),
  );
