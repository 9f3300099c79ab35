// @vitest-environment node
import { expect, test } from 'vitest';
import { createBlock, edit, serialize, wrap } from '../blocks/core-registry.js';

const image = (content, json = '') =>
  wrap('image', json, `<figure class="wp-block-image">${content}</figure>`);
const img = `<img loading=lazy alt='a' src="a.png" />`;
const caption = '<figcaption class="wp-element-caption">c</figcaption>';

test('a new image is saved as every release of WordPress accepts it', () => {
  const attributes = {
    url: 'a.png',
    id: 3,
    href: '/a',
    caption: 'c',
    width: '9px',
    sizeSlug: 'large',
    align: 'left',
  };
  expect(serialize(createBlock('core/image', attributes))).toBe(
    wrap(
      'image',
      '{"id":3,"width":"9px","sizeSlug":"large","align":"left"}',
      '<figure class="wp-block-image alignleft size-large is-resized"><a href="/a">' +
        `<img src="a.png" alt="" class="wp-image-3" style="width:9px"/></a>${caption}</figure>`,
    ),
  );
});

test.each([
  ['alt text is written in place', img, { alt: `"it's"` }, img.replace("'a'", `'"it&#039;s"'`)],
  ['a caption appears', img, { caption: 'c' }, img + caption],
  ['a caption goes with its line', `${img}\n\t${caption}`, { caption: '' }, img],
  ['a link wraps the image', img + caption, { href: '/a' }, `<a href="/a">${img}</a>${caption}`],
  ['a link goes and leaves unknown text', `<a href="/a">${img}text</a>`, { href: undefined }, `${img}text`],
  [
    'a caption stays out of an unknown wrapper',
    `<picture>${img}</picture>`,
    { caption: 'c' },
    `<picture>${img}</picture>${caption}`,
  ],
])('%s', (_, before, change, after) => expect(edit(image(before), change)).toBe(image(after)));

test('an older image that takes a later form keeps its own classes', () => {
  const old = wrap(
    'image',
    '{"align":"right","width":16}',
    '<div class="wp-block-image mine"><figure class="alignright is-resized"><img src="a.png" alt="" width="16"/></figure></div>',
  );
  expect(edit(old, { alt: 'b', width: '2em' })).toBe(
    wrap(
      'image',
      '{"align":"right","width":"2em"}',
      '<figure class="wp-block-image mine alignright is-resized"><img src="a.png" alt="b" style="width:2em"/></figure>',
    ),
  );
});
