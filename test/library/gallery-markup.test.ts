// @vitest-environment node
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { block, edit, read, registry } from './markup.js';

const { createBlock, serialize, switchToBlockType } = registry;
const image = (attributes) => createBlock('core/image', attributes);
const sample = readFileSync(new URL('../../conformance/posts/image.html', import.meta.url), 'utf8');

test('every form of image and gallery is valid, nested, and saved as it was read', () => {
  const blocks = registry.parse(sample);
  expect(blocks.filter(({ isValid }) => !isValid)).toEqual([]);
  expect(blocks[2].attributes.lightbox).toEqual({ enabled: true });
  const galleries = blocks.filter(({ name }) => name === 'core/gallery');
  expect(galleries.map(({ innerBlocks }) => innerBlocks.length)).toEqual([2, 1, 1, 2, 1, 1]);
  expect(serialize(blocks, { original: blocks })).toBe(sample);
});

test('an old gallery is written as a nested one once it has a caption, which it cannot hold', () => {
  const old = block(
    'gallery',
    '<ul class="wp-block-gallery columns-1 is-cropped"><li class="blocks-gallery-item"><figure><a href="/p"><img src="a.png" alt="A" data-id="4" data-link="/p" class="wp-image-4"/></a><figcaption>c</figcaption></figure></li></ul>',
    { ids: [4], linkTo: 'attachment' },
  );
  const inner = block(
    'image',
    '<figure class="wp-block-image"><a href="/p"><img src="a.png" alt="A" class="wp-image-4"/></a><figcaption class="wp-element-caption">c</figcaption></figure>',
    { id: 4, linkDestination: 'attachment' },
  );
  const edited = edit(old, { columns: 2, caption: 'All' });
  expect(edited).toContain(inner);
  expect(edited).not.toMatch(/<ul|<li|"ids"/);
  expect(read(edited)).toMatchObject({ isValid: true, attributes: { columns: 2, linkTo: 'attachment' } });
});

test('images become a gallery and back, and its caption is not lost', () => {
  const images = ['a.png', 'b.png'].map((url) => image({ url, align: 'wide', width: '9px', caption: 'c' }));
  const [gallery] = switchToBlockType(images, 'core/gallery');
  expect(gallery.attributes.align).toBe('wide');
  expect(serialize(gallery.innerBlocks)).not.toMatch(/wide|9px/);
  const captioned = { ...gallery, attributes: { ...gallery.attributes, caption: 'Both' } };
  expect(switchToBlockType(captioned, 'core/image').map(({ attributes }) => attributes)).toMatchObject([
    { url: 'a.png', align: 'wide', caption: 'c' },
    { url: 'b.png' },
    { content: 'Both' },
  ]);
});

test('only a shortcode that names its pictures, and a gallery that it can describe, turn into each other', () => {
  const text = '[gallery ids="4,5" columns="2" link="file"]';
  const toGallery = (code) =>
    switchToBlockType(createBlock('core/shortcode', { text: code }), 'core/gallery');
  expect(switchToBlockType(toGallery(text), 'core/shortcode')[0].attributes.text).toBe(text);
  expect(toGallery('[gallery]')).toBeNull();
  expect(toGallery(`${text} and more`)).toBeNull();
  expect(
    switchToBlockType(createBlock('core/gallery', {}, [image({ url: 'a.png' })]), 'core/shortcode'),
  ).toBeNull();
});

test('a figure of figures is read as a gallery, unless text would be lost', () => {
  const figures = '<figure><img src="a.png"></figure> <figure><img src="b.png"></figure>';
  const convert = (html) => registry.rawHandler({ HTML: `<figure class="columns-2">${html}</figure>` })[0];
  expect(convert(`${figures}<figcaption>c</figcaption>`)).toMatchObject({
    name: 'core/gallery',
    attributes: { caption: 'c', columns: 2 },
    innerBlocks: [{ attributes: { url: 'a.png' } }, { attributes: { url: 'b.png' } }],
  });
  expect(convert(`${figures} loose`).name).not.toBe('core/gallery');
});
