import { expect, test } from 'vitest';
import {
  block,
  column,
  columns,
  coreRegistry,
  li,
  ol,
  p,
  post,
  quote,
  separator,
  ul,
} from '../editor/markup.js';

const registry = coreRegistry();

const fresh = ({ name, attributes, innerBlocks }) =>
  registry.createBlock(name, attributes, innerBlocks.map(fresh));

/** The blocks as they would be saved if they were new. */
const saved = (blocks) => registry.serialize(blocks.map(fresh));

const cited = (...inner) =>
  block('quote', `<blockquote class="wp-block-quote">${post(...inner)}<cite>who</cite></blockquote>`);

test.each([
  ['items as HTML', block('list', '<ul><li>a<ol><li>b</li></ol></li></ul>'), ul(li('a', ol('b')))],
  ['a list beside its item', block('list', '<ul><li>a</li><ul><li>b</li></ul></ul>'), ul(li('a', ul('b')))],
  ['a list with no class', block('list', `<ul>${li('a')}</ul>`), ul('a')],
  [
    'paragraphs as HTML',
    block('quote', '<blockquote class="wp-block-quote"><p>a</p><p>b</p><cite>who</cite></blockquote>'),
    cited(p('a'), p('b')),
  ],
  [
    'a width as a number',
    block('column', '<div class="wp-block-column" style="flex-basis:25%"></div>', { width: 25 }),
    block('column', '<div class="wp-block-column" style="flex-basis:25%"></div>', { width: '25%' }),
  ],
  [
    'a separator with no opacity',
    block('separator', '<hr class="wp-block-separator"/>'),
    block('separator', '<hr class="wp-block-separator has-css-opacity"/>', { opacity: 'css' }),
  ],
])('an older form keeps its bytes, and is read as the current one: %s', (_gist, old, current) => {
  const blocks = registry.parse(old);
  expect(blocks[0].isValid).toBe(true);
  expect(registry.serialize(blocks)).toBe(old);
  expect(saved(blocks)).toBe(current);
});

test.each([
  ['<ul><li><p>a</p><p>b</p><ol><li>c</li></ol>d</li></ul>', ul(li('a<br>b', ol('c')), 'd')],
  ['<blockquote>a<ul><li>b</li></ul><footer><cite>who</cite></footer></blockquote>', cited(p('a'), ul('b'))],
  ['<blockquote><cite>a</cite> b</blockquote>', quote(p('<cite>a</cite> b'))],
  ['<hr>', separator],
])('%s becomes blocks', (HTML, expected) => {
  expect(saved(registry.rawHandler({ HTML }))).toBe(expected);
});

test('a numbered list keeps its numbering', () => {
  const [list] = registry.rawHandler({ HTML: '<ol start="3" type="i" reversed><li>a</li></ol>' });
  expect(list.attributes).toMatchObject({ ordered: true, start: 3, type: 'lower-roman', reversed: true });
});

test.each([
  ['core/list', post(p('a'), p('b')), ul('a', 'b')],
  ['core/paragraph', ul(li('a', ol('b')), 'c'), post(p('a'), p('b'), p('c'))],
  ['core/quote', post(p('a'), ul('b')), quote(p('a'), ul('b'))],
  ['core/paragraph', cited(p('a')), post(p('a'), p('who'))],
  ['core/columns', post(p('a'), separator), columns(column(p('a')), column(separator))],
])('blocks turn into %s (%#)', (name, from, to) => {
  expect(saved(registry.switchToBlockType(registry.parse(from), name))).toBe(to);
});

test('columns ungroup to the blocks inside them', () => {
  const [{ name, attributes, innerBlocks }] = registry.parse(columns(column(p('a')), column(p('b'))));
  const { ungroup } = registry.getBlockType(name).transforms;
  expect(saved(ungroup.call(registry, attributes, innerBlocks))).toBe(post(p('a'), p('b')));
});
