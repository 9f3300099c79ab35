// @vitest-environment node
import { expect, test, vi } from 'vitest';
import { encodeMarkup } from '../../src/blocks/index.js';
import { tokenize } from '../../src/html/tokenize.js';
import { createMemoryStorage, exportPost, importPost } from '../../src/storage/index.js';
import { block, coreRegistry, p, post } from '../editor/markup.js';

const registry = coreRegistry();
const reference = (ref, rest) => `<!-- wp:block ${JSON.stringify({ ref, ...rest })} /-->`;
const image = (src) => block('image', `<figure class="wp-block-image"><img src="${src}" alt=""/></figure>`);
const DOT = 'data:image/png;base64,AAAA';
const named = { metadata: { name: 'Price', bindings: { __default: { source: 'core/pattern-overrides' } } } };

/** A storage that keeps files out of posts, as the browser's does. */
function storing(contents) {
  const files = new Map([['quoin-file:dot.png', DOT]]);
  const media = {
    resolve: async (address) => files.get(address),
    upload: vi.fn(async (file) => {
      const url = `quoin-file:${files.size}.png`;
      files.set(url, `data:${file.type};base64,${Buffer.from(await file.arrayBuffer()).toString('base64')}`);
      return { url };
    }),
  };
  return { storage: { ...createMemoryStorage(contents), media }, registry };
}

test('an export publishes as the post does, with no storage', async () => {
  const options = storing({
    blocks: [
      { id: 1, title: 'Outer', content: post(p('Outer'), reference(2), reference(1)) },
      { id: 2, title: 'Inner', content: image('quoin-file:dot.png') },
    ],
    menus: [
      { id: 3, title: 'Main & more', content: '<!-- wp:navigation-link {"label":"Home","url":"/"} /-->' },
    ],
  });
  const group = block('group', `<div class="wp-block-group">${reference(1)}</div>`);
  const markup = post(p('A&#160;b'), group, reference(2), '<!-- wp:navigation {"ref":3} /-->');
  const exported = await exportPost(markup, options);
  expect(exported).not.toMatch(/"ref"|quoin-file/);
  expect([
    exported.startsWith(p('A&#160;b')),
    registry.parse(exported).every(({ isValid }) => isValid),
  ]).toEqual([true, true]);
  const plain = (html) => tokenize(html.replace(/>\s+</g, '><')).map(({ source, ...token }) => token);
  expect(plain(await registry.render(exported))).toEqual(plain(await registry.render(markup, options)));
});

test('each instance has its own values, and a record that is missing stays a reference', async () => {
  const options = storing({
    blocks: [{ id: 1, title: 'Price', content: block('paragraph', '<p>$10</p>', named) }],
  });
  const markup = post(reference(1, { content: { Price: { content: '$99' } } }), reference(1), reference(9));
  expect((await exportPost(markup, options)).match(/\$\d+|"ref":\d/g)).toEqual(['$99', '$10', '"ref":9']);
});

test('records that stand for billions of blocks are refused', async () => {
  const blocks = Array.from({ length: 20 }, (_, id) => ({
    id: id + 1,
    title: '',
    content: reference(id + 2).repeat(10),
  }));
  await expect(exportPost(reference(1), storing({ blocks }))).rejects.toThrow('limit');
});

test('an import refers to no local record and holds no file, and is exported byte for byte', async () => {
  const options = storing({
    blocks: [{ id: 1, title: 'Local', content: p('Unrelated') }],
    menus: [
      { id: 2, title: 'Local', content: '<!-- wp:navigation-link {"label":"Unrelated","url":"/"} /-->' },
    ],
  });
  const file = post(
    '<!-- wp:core/block  { "ref" : 1 } /-->',
    '<!-- wp:navigation {"navigationMenuId":2} /-->',
    '<!-- wp:acme/other {"ref":1} /-->',
    image(DOT),
    block('cover', `<div style="background-image:url(${DOT})"></div>`, { url: DOT }),
    p(`Café ${DOT}`),
  );
  const { content, encoding } = await importPost(encodeMarkup(file, 'utf-16le'), options);
  expect([content.split(DOT).length - 1, options.storage.media.upload.mock.calls.length]).toEqual([1, 1]);
  expect(content).toContain('acme/other {"ref":1}');
  expect(await registry.render(content, options)).not.toContain('Unrelated');
  expect([await exportPost(content, options), encoding]).toEqual([file, 'utf-16le']);
});

test('a file that only its pictures make too large is taken, and any other is refused before an upload', async () => {
  const options = storing();
  const file = image(`data:image/png;base64,${'AAAA'.repeat(680_000)}`).repeat(21);
  await expect(importPost(file, { storage: {} })).rejects.toThrow('limit of 50 MB');
  await expect(importPost(image(DOT) + p('<b>'.repeat(600)), options)).rejects.toThrow('limit of 500 levels');
  expect(options.storage.media.upload).not.toHaveBeenCalled();
  expect(registry.parse((await importPost(encodeMarkup(file), options)).content)).toHaveLength(21);
});

test('a kept file is published at the address that the host gives, and never as a dead one in silence', async () => {
  const markup = post(image('quoin-file:dot.png'), p('quoin-file:dot.png'));
  expect(await registry.render(markup, storing())).toContain(`src="${DOT}"`);
  const html = await registry.render(markup, { resolveFile: () => '/a "b".png' });
  expect([html.includes('src="/a%20%22b%22.png"'), html.includes('>quoin-file:dot.png<')]).toEqual([
    true,
    true,
  ]);
  expect(await registry.render(markup, { resolveFile: () => 'javascript:alert(1)' })).not.toContain('alert');
  await expect(registry.render(markup)).rejects.toThrow('quoin-file:dot.png is kept in a browser');
});
