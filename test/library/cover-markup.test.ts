// @vitest-environment node
import { expect, test } from 'vitest';
import { createBlock, edit, p, parse, serialize, set, wrap } from '../blocks/core-registry.js';

const img = (more = '') =>
  `<img class="wp-block-cover__image-background" alt="" src="a.png" data-object-fit="cover"${more}/>`;
const overlay = '<span aria-hidden="true" class="wp-block-cover__background has-background-dim"></span>';
const inner = (blocks) => `<div class="wp-block-cover__inner-container">${blocks}</div>`;
const cover = (html, json = '') =>
  wrap('cover', `{"url":"a.png","dimRatio":50${json}}`, `<div class="wp-block-cover">${html}</div>`);
const paragraph = (content) => createBlock('core/paragraph', { content });
const current = cover(img() + overlay + inner(p('a')));

test('a new cover is saved as WordPress saves it', () => {
  expect(serialize(createBlock('core/cover', { url: 'a.png', dimRatio: 50 }, [paragraph('a')]))).toBe(
    current,
  );
});

test('a focal point is added to the picture', () => {
  expect(edit(current, { focalPoint: { x: 0, y: 1 } })).toBe(
    cover(
      img(' style="object-position:0% 100%" data-object-position="0% 100%"') + overlay + inner(p('a')),
      ',"focalPoint":{"x":0,"y":1}',
    ),
  );
});

test.each([
  { hasParallax: true },
  { backgroundType: 'video' },
  { url: undefined },
  { tagName: 'section' },
  { minHeight: 9 },
])('%j gives the HTML of a new cover', (change) => {
  const fresh = createBlock('core/cover', { ...parse(current)[0].attributes, ...change }, [paragraph('a')]);
  const html = (markup) => markup.slice(markup.indexOf('\n'));
  expect(html(edit(current, change))).toBe(html(serialize(fresh)));
});

test('an empty cover takes a block in its container', () => {
  const [empty] = parse(cover(img() + overlay + inner('')));
  expect(serialize({ ...empty, innerBlocks: [paragraph('a')] })).toBe(current);
});

test('an older cover keeps its form while only its children change', () => {
  const old = cover(overlay + img() + inner(p('a')));
  const [block] = parse(old);
  expect(serialize({ ...block, innerBlocks: [set(block.innerBlocks[0], { content: 'b' })] })).toBe(
    old.replace('>a<', '>b<'),
  );
  expect(edit(old, { isUserOverlayColor: true })).toBe(
    cover(img() + overlay + inner(p('a')), ',"isUserOverlayColor":true'),
  );
});

test("the oldest cover's title becomes a paragraph", () => {
  const old = wrap(
    'cover',
    '{"url":"a.png"}',
    '<div class="wp-block-cover has-background-dim" style="background-image:url(a.png)"><p class="wp-block-cover-text">a</p></div>',
  );
  const [block] = parse(old);
  const [title] = block.innerBlocks;
  expect(title.attributes).toMatchObject({
    content: 'a',
    fontSize: 'large',
    style: { typography: { textAlign: 'center' } },
  });
  expect(serialize(block)).toBe(old);
  expect(
    serialize({
      ...block,
      innerBlocks: [set(title, { content: 'b', style: undefined, fontSize: undefined })],
    }),
  ).toBe(cover(img() + overlay + inner(p('b'))));
});

test('the featured image takes the place of a picture, but not of a video', () => {
  expect(edit(current, { useFeaturedImage: true })).not.toContain('<img');
  expect(edit(current, { useFeaturedImage: true, backgroundType: 'video' })).toContain('<video');
});
