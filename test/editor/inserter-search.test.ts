// @vitest-environment node
import { expect, test } from 'vitest';
import { keywordsOf } from '../../src/editor/inserter/item-details.js';
import { createItemBlock, listItems } from '../../src/editor/inserter/items.js';
import { search } from '../../src/editor/inserter/search.js';
import { coreRegistry } from './markup.js';

const registry = coreRegistry();
const items = listItems(registry).filter(({ type }) => !type.parent);

const levels = [1, 2, 3, 4, 5, 6].map((level) => [
  [`h${level}`, `H ${level}`, `heading ${level}`, `heading${level}`, `header ${level}`, '#'.repeat(level)],
  'heading',
  { level },
]);

test.each([
  ...levels,
  [['heading', 'head', 'header', 'title'], 'heading', { level: 2 }],
  [
    ['ol', 'num', 'numbered', 'numbered-list', 'ordered', 'order', 'ordered list', '1.'],
    'list',
    { ordered: true },
  ],
  [['ul', 'list', 'bull', 'bullet', 'bulleted list', 'unordered', 'bulletlist'], 'list', { ordered: false }],
  [['hr', 'divider', 'line', 'horizontal rule', '---'], 'separator', {}],
  [['img', 'image', 'photo', 'pic', 'picture'], 'image', {}],
  [['photos', 'album'], 'gallery', {}],
  [['youtube', 'YouT'], 'embed', { providerNameSlug: 'youtube' }],
  [['p', 'text', 'para'], 'paragraph', {}],
  [['quote', 'blockquote'], 'quote', {}],
  [['pull quote', 'pullquote'], 'pullquote', {}],
  [['code', 'codeblock'], 'code', {}],
  [['html'], 'html', {}],
  [['video', 'movie'], 'video', {}],
  [['button', 'btn'], 'buttons', {}],
  [['page break', 'pagebreak'], 'nextpage', {}],
  [['div', 'container'], 'group', { layout: { type: 'constrained' } }],
  [['row'], 'group', { layout: { type: 'flex' } }],
])('%j finds %s first', (queries, name, attributes) => {
  for (const query of queries) {
    const [item] = search(items, query, keywordsOf);
    expect(item && createItemBlock(registry, item), query).toMatchObject({
      name: `core/${name}`,
      attributes,
    });
  }
});

test('a number of columns is found, and has that many', () => {
  const countFor = (query) =>
    createItemBlock(registry, search(items, query, keywordsOf)[0]).innerBlocks.length;
  expect(['columns', 'column', '2 columns', '3col', 'four columns'].map(countFor)).toEqual([0, 0, 2, 3, 4]);
});
