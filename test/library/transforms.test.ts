// @vitest-environment node
import { expect, test } from 'vitest';
import { block, button, buttons, group, h, p, post, read, registry } from './markup.js';

const { createBlock, getBlockType, parse, rawHandler, serialize, switchToBlockType } = registry;

function turn(markup, name) {
  const made = switchToBlockType(parse(markup), `core/${name}`);
  return made && serialize(made);
}

test('paragraphs and headings turn into one another, many at once', () => {
  expect(turn(post(p('a'), p('<em>b</em>')), 'heading')).toBe(post(h('a'), h('<em>b</em>')));
  expect(turn(post(h('a', 4), h('b')), 'paragraph')).toBe(post(p('a'), p('b')));
});

test('a paragraph keeps its look as a heading', () => {
  const look = {
    align: 'wide',
    textColor: 'sea',
    anchor: 'a',
    style: { typography: { textAlign: 'right' } },
  };
  const [heading] = switchToBlockType(createBlock('core/paragraph', look), 'core/heading');
  expect(heading.attributes).toMatchObject(look);
});

test.each([1, 3, 6])('%i hashes start a heading of that level', (level) => {
  const prefix = registry
    .getBlockTransforms('from', 'core/heading')
    .find((one) => one.prefix === '#'.repeat(level));
  expect(serialize(prefix.transform.call(registry, 'a'))).toBe(h('a', level));
});

test('any blocks are grouped with their bytes as they were, and ungrouped again', () => {
  const inner = post(p('a&shy;'), block('acme/map', '<div  class=map></div>'));
  const grouped = turn(inner, 'group');
  expect(grouped).toBe(group(inner).replace('group -->', 'group {"layout":{"type":"constrained"}} -->'));
  const { attributes, innerBlocks } = read(grouped);
  expect(serialize(getBlockType('core/group').transforms.ungroup(attributes, innerBlocks))).toBe(inner);
});

test('a group is as wide as its widest block', () => {
  const blocks = ['wide', 'full', 'left'].map((align) => createBlock('core/image', { align }));
  expect(switchToBlockType(blocks, 'core/group')[0].attributes.align).toBe('full');
});

test("a paragraph's link becomes its button's, and goes back", () => {
  const paragraphs = post(p('<a href="/a?b&amp;c" target="_blank"><em>Go</em></a>'), p('Stay'));
  const row = buttons(button('<em>Go</em>', 'href="/a?b&amp;c" target="_blank"'), button('Stay'));
  expect(turn(paragraphs, 'buttons')).toBe(row);
  expect(turn(row, 'paragraph')).toBe(paragraphs);
  expect(turn(p('<a href="/a">a</a> <a href="/b">b</a>'), 'buttons')).toBeNull();
});

test("an image's caption goes into a cover, and back", () => {
  const image = createBlock('core/image', { url: 'a.png', alt: 'A', id: 3, caption: 'c', align: 'wide' });
  const [cover] = switchToBlockType(image, 'core/cover');
  expect(cover).toMatchObject({
    attributes: { url: 'a.png', alt: 'A', dimRatio: 50 },
    innerBlocks: [{ attributes: { content: 'c' } }],
  });
  expect(switchToBlockType(cover, 'core/image').map(({ attributes }) => attributes)).toEqual([
    image.attributes,
  ]);
});

test("a cover's blocks follow the image that it turns into", () => {
  const cover = createBlock('core/cover', { url: 'a.png' }, parse(post(h('a'), p('b'))));
  expect(serialize(switchToBlockType(cover, 'core/image').slice(1))).toBe(post(h('a'), p('b')));
  expect(switchToBlockType(createBlock('core/cover'), 'core/image')).toBeNull();
});

test.each([
  [
    '<p id="a" class="lead" dir="rtl" style="text-align: center">a <b>b</b></p>',
    'paragraph',
    {
      content: 'a <b>b</b>',
      anchor: 'a',
      className: 'lead',
      direction: 'rtl',
      style: { typography: { textAlign: 'center' } },
    },
  ],
  ['<h4>a</h4>', 'heading', { content: 'a', level: 4 }],
  [
    '<img src="a.png" alt="A" width="90" class="alignleft size-large wp-image-7 mine">',
    'image',
    { url: 'a.png', alt: 'A', width: '90px', align: 'left', sizeSlug: 'large', id: 7, className: 'mine' },
  ],
  [
    '<figure><a href="/a"><img src="a.png"></a><figcaption>c <a href="/b">d</a></figcaption></figure>',
    'image',
    { url: 'a.png', href: '/a', caption: 'c <a href="/b">d</a>' },
  ],
  ['<p>a <img src="a.png"></p>', 'paragraph', { content: 'a <img src="a.png">' }],
  ['<figure><img src="a.png"><img src="b.png"></figure>', 'html', {}],
])('%s becomes a %s', (HTML, name, attributes) => {
  expect(rawHandler({ HTML })).toMatchObject([{ name: `core/${name}`, attributes }]);
});
