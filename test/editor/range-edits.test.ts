import { expect, test } from 'vitest';
import { createElement } from 'react';
import { toReadableText } from '../../src/editor/selection/clipboard.js';
import { InnerBlocks } from '../../src/editor/index.js';
import { apply, createState, toMarkup, travel } from '../../src/editor/state/editor-state.js';
import { breakSelection, copySelection, deleteSelection } from '../../src/editor/state/range-edits.js';
import {
  block,
  column,
  columns,
  coreRegistry,
  h,
  image,
  li,
  ol,
  p,
  post,
  quote,
  separator,
  ul,
} from './markup.js';

const registry = coreRegistry();
registry.registerBlockType('acme/card', {
  title: 'Card',
  attributes: { heading: { type: 'string', source: 'html', selector: 'h3' } },
  edit: () => null,
  save: ({ attributes }) =>
    createElement(
      'div',
      null,
      createElement('h3', null, attributes.heading),
      createElement(InnerBlocks.Content),
    ),
});
const flatten = (blocks) => blocks.flatMap((one) => [one, ...flatten(one.innerBlocks)]);
const squeeze = (markup) => markup.replace(/\n/g, '');

/** A state whose selection runs from `«` to `»`. */
function selecting(...blocks) {
  const marked = flatten(registry.parse(post(...blocks)));
  const state = createState(registry, post(...blocks).replace(/[«»]/g, ''));
  const [start, end] = ['«', '»'].map((mark) => {
    const fieldOf = ({ attributes }) =>
      Object.keys(attributes).find((key) => String(attributes[key]).includes(mark));
    const index = marked.findIndex(fieldOf);
    const field = fieldOf(marked[index]);
    const offset = marked[index].attributes[field].split(mark)[0].replace(/<.*?>|«/g, '').length;
    return { clientId: flatten(state.tree.blocks)[index].clientId, field, offset };
  });
  return { ...state, selection: { start, end } };
}

test.each([
  ['one field', [p('a«b»c')], [p('ac')], [p('b')]],
  ['neighbours', [h('a«b'), separator, p('c»d')], [h('ad')], [h('b'), separator, p('c')]],
  ['formats', [p('<b>a«b</b>'), p('<b>c»d</b>')], [p('<b>ad</b>')], [p('<b>b</b>'), p('<b>c</b>')]],
  [
    'into a quote',
    [p('a«b'), quote(p('c'), p('d»e'), p('f'))],
    [p('a'), quote(p('e'), p('f'))],
    [p('b'), quote(p('c'), p('d'))],
  ],
  ['list items', [ul('a«b', 'c', li('d»e', ul('f')))], [ul(li('ae', ul('f')))], [ul('b', 'c', 'd')]],
  ['an item and its child', [ul(li('a«b', ul('c»d')))], [ul('ad')], [ul(li('b', ul('c')))]],
  [
    'two columns',
    [columns(column(p('a«b')), column(p('c»d')))],
    [columns(column(p('a')), column(p('d')))],
    [columns(column(p('b')), column(p('c')))],
  ],
  [
    'out of a caption',
    [image({ caption: 'a«b' }), p('c»d')],
    [image({ caption: 'a' }), p('d')],
    [p('b'), p('c')],
  ],
  [
    'into a caption',
    [p('a«b'), image({ caption: 'c»d' })],
    [p('a'), image({ caption: 'd' })],
    [p('b'), image({ caption: 'c' })],
  ],
  [
    'into a nested list',
    [p('a«b'), ul(li('c', ul('d»e', 'f', 'g')), 'h')],
    [p('ae'), ul('f', 'g', 'h')],
    [p('b'), ul(li('c', ul('d')))],
  ],
  [
    'out of a nested list',
    [ul(li('a', ol('b«c', 'd')), 'e'), p('f»g')],
    [ul(li('a', ol('bg')))],
    [ul('c', 'd', 'e'), p('f')],
  ],
  ['within a nested list', [ul(li('a', ol('b«c', 'd»e')))], [ul(li('a', ol('be')))], [ol('c', 'd')]],
  ['between two lists', [ul('a«b'), p('c'), ul('d»e', 'f')], [ul('ae', 'f')], [ul('b'), p('c'), ul('d')]],
  ['up to a quote', [p('a«b'), quote(p('»c'))], [p('a'), quote(p('c'))], [p('b'), p('')]],
])('a selection is deleted and copied: %s', (_name, before, kept, copied) => {
  const state = selecting(...before);
  const after = apply(state, deleteSelection(state), 0);
  expect(squeeze(toMarkup(after))).toBe(squeeze(post(...kept)));
  expect(after.selection).toEqual({ start: state.selection.start, end: state.selection.start });
  expect(squeeze(registry.serialize(copySelection(state)))).toBe(squeeze(post(...copied)));
  expect(toMarkup(travel(after, 'undo'))).toBe(state.original.markup);
});

test('a break keeps both blocks, and a caret has nothing to delete or copy', () => {
  const state = selecting(h('a«b'), p('c'), p('d»e'));
  expect(toMarkup(apply(state, breakSelection(state), 0))).toBe(post(h('a'), p('e')));
  expect(deleteSelection(selecting(p('a«»b')))).toBeUndefined();
  expect(copySelection(selecting(p('a«»b')))).toEqual([]);
});

test('a locked block in a selection stops the whole deletion', () => {
  const state = selecting(p('a«b'), block('paragraph', '<p>c</p>', { lock: { remove: true } }), p('d»e'));
  expect(apply(state, deleteSelection(state), 0)).toBe(state);
});

test('plain text has paragraphs, lines and cells, and no script', () => {
  const table = '<table><tr><td>g</td><td>h</td></tr><tr><td>i</td></tr></table><script>j</script>';
  const markup = post(h('a &amp; <b>b</b>'), p('c<br>d'), ul(li('e', ul('f'))), table, '<pre> k\n l</pre>');
  expect(toReadableText(markup)).toBe('a & b\n\nc\nd\n\ne\nf\n\ng\th\ni\n\n k\n l');
});

test('a deletion that starts inside details leaves the summary', () => {
  const details = (text) =>
    block('details', `<details class="wp-block-details"><summary>Why</summary>${p(text)}</details>`);
  const state = selecting(details('a«b'), p('c»d'));
  expect(toMarkup(apply(state, deleteSelection(state), 0))).toBe(post(details('a'), p('d')));
});

test("a deletion that ends in a block's own heading leaves the blocks under it", () => {
  const card = (text) => block('acme/card', `<div><h3>${text}</h3>${p('e')}</div>`);
  const state = selecting(p('a«b'), card('c»d'));
  expect(toMarkup(apply(state, deleteSelection(state), 0))).toBe(post(p('a'), card('d')));
});
