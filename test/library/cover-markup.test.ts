// @vitest-environment node
import { expect, test } from 'vitest';
import { isDarkCover } from '../../src/library/cover/darkness.js';
import { createBlock, edit, p, parse, serialize, set, wrap } from '../blocks/core-registry.js';

const img = (more = '') =>
  `<img class="wp-block-cover__image-background" alt="" src="a.png" data-object-fit="cover"${more}/>`;
const overlay = '<span aria-hidden="true" class="wp-block-cover__background has-background-dim"></span>';
const inner = (blocks) => `<div class="wp-block-cover__inner-container">${blocks}</div>`;
const cover = (html, json = '') =>
  wrap('cover', `{"url":"a.png","dimRatio":50${json}}`, `<div class="wp-block-cover">${html}</div>`);
const paragraph = (content) => createBlock('core/paragraph', { content });
const current = cover(img() + overlay + inner(p('a')));

test('a new cover has its overlay first, which every release of WordPress accepts', () => {
  expect(serialize(createBlock('core/cover', { url: 'a.png', dimRatio: 50 }, [paragraph('a')]))).toBe(
    cover(overlay + img() + inner(p('a'))),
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
  const old = cover(overlay + img() + inner(p('a')));
  const fresh = createBlock('core/cover', { ...parse(old)[0].attributes, ...change }, [paragraph('a')]);
  const html = (markup) => markup.slice(markup.indexOf('\n'));
  expect(html(edit(old, change))).toBe(html(serialize(fresh)));
  expect(parse(edit(current, change))[0].source.deprecation).toBeUndefined();
});

test('an empty cover takes a block in its container', () => {
  const [empty] = parse(cover(img() + overlay + inner('')));
  expect(serialize({ ...empty, innerBlocks: [paragraph('a')] })).toBe(current);
});

test('an older cover keeps its form until it is given a setting that is newer', () => {
  const old = cover(overlay + img() + inner(p('a')));
  const [block] = parse(old);
  expect(serialize({ ...block, innerBlocks: [set(block.innerBlocks[0], { content: 'b' })] })).toBe(
    old.replace('>a<', '>b<'),
  );
  expect(edit(old, { templateLock: 'all' })).toBe(
    cover(img() + overlay + inner(p('a')), ',"templateLock":"all"'),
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
  ).toBe(cover(overlay + img() + inner(p('b'))));
});

test('the featured image takes the place of a picture, but not of a video', () => {
  expect(edit(current, { useFeaturedImage: true })).not.toContain('<img');
  expect(edit(current, { useFeaturedImage: true, backgroundType: 'video' })).toContain('<video');
});

test('a cover with its colour on the wrapper keeps its bytes, and gains the span with a newer setting', () => {
  const old = wrap(
    'cover',
    '{"overlayColor":"ink"}',
    `<div class="wp-block-cover has-ink-background-color has-background-dim">${inner(p('a'))}</div>`,
  );
  expect(serialize(parse(old))).toBe(old);
  expect(edit(old, { minHeight: 200, minHeightUnit: 'px' })).toBe(
    wrap(
      'cover',
      '{"overlayColor":"ink","minHeight":200,"minHeightUnit":"px"}',
      `<div class="wp-block-cover" style="min-height:200px"><span aria-hidden="true" class="wp-block-cover__background has-ink-background-color has-background-dim-100 has-background-dim"></span>${inner(p('a'))}</div>`,
    ),
  );
});

const grey = (level) => ({ r: level, g: level, b: level, a: 1 });
const presets = {
  palette: [{ slug: 'sand', color: '#fec' }],
  gradients: [
    { slug: 'dawn', gradient: 'linear-gradient(to right, var(--wp--preset--color--sand), white 80%)' },
  ],
};

test.each([
  ['a bright picture under a thin overlay', { url: 'a', dimRatio: 20 }, grey(240), false],
  ['the same under a thick one', { url: 'a', dimRatio: 70 }, grey(240), true],
  ['a dark picture under a pale overlay', { url: 'a', dimRatio: 70, overlayColor: 'sand' }, grey(20), false],
  ['a translucent overlay', { url: 'a', customOverlayColor: '#ffffff20' }, grey(20), true],
  ['an unknown picture under black', { url: 'a', dimRatio: 30, isDark: false }, undefined, true],
  [
    'an unknown picture under white',
    { url: 'a', dimRatio: 30, customOverlayColor: '#fff' },
    undefined,
    false,
  ],
  ['an unknown picture alone', { url: 'a', dimRatio: 0, isDark: false }, undefined, false],
  ['a thin black on the page', { dimRatio: 10 }, undefined, false],
  ['a pale oklch()', { customOverlayColor: 'oklch(0.95 0 0)' }, undefined, false],
  ['a pale mix', { customOverlayColor: 'color-mix(in srgb, white 95%, red)' }, undefined, false],
  [
    'a gradient in lab()',
    { customGradient: 'linear-gradient(in oklab, lab(90 0 0) 0%, 40%, hwb(0 90% 0%) 100%)' },
    undefined,
    false,
  ],
  ['a preset gradient', { gradient: 'dawn' }, undefined, false],
  [
    'a custom gradient',
    { customGradient: 'radial-gradient(rgb(0,0,40), navy)', isDark: false },
    undefined,
    true,
  ],
  [
    'a colour that cannot be read',
    { customOverlayColor: 'color-mix(in srgb, white 5%, var(--x))' },
    undefined,
    true,
  ],
])('the text suits %s', (_name, attributes, picture, isDark) => {
  expect(isDarkCover(createBlock('core/cover', attributes).attributes, presets, picture)).toBe(isDark);
});
