// @vitest-environment node
import { expect, test } from 'vitest';
import { findLostSettings } from '../../src/blocks/transforms/carry.js';
import { findLeftBehind } from '../../src/editor/commands/left-behind.js';
import { block, coreRegistry, h, image, ol, p, post, quote } from './markup.js';

const registry = coreRegistry();

function lostBy(markup, name) {
  const blocks = registry.parse(markup);
  return findLeftBehind(registry, blocks, registry.switchToBlockType(blocks, `core/${name}`));
}

const make = (name, attributes) => registry.serialize(registry.createBlock(`core/${name}`, attributes));

test.each([
  [make('image', { url: '/a.png', href: '/shop' }), 'cover', ['a link']],
  [image({ url: '/a.png', alt: 'A press', caption: 'Ours' }), 'file', ['alternative text']],
  [
    make('video', { src: '/a.mp4', poster: '/p.png', tracks: [{ src: '/a.vtt' }] }),
    'file',
    ['the poster picture', 'text tracks'],
  ],
  [post(make('paragraph', { content: 'a', anchor: 'first' }), p('b')), 'code', ['an HTML anchor']],
  [block('paragraph', '<p>One</p><p>Another</p>'), 'heading', ['some text']],
])('what %s loses as a %s is named', (markup, name, lost) => {
  expect(lostBy(markup, name)).toEqual(lost);
});

test('nothing is named when text, links and captions are all kept', () => {
  const text = 'Caf&eacute; <a href="/a?b&amp;c">R&amp;<b>D</b></a><br>next';
  for (const markup of [p(text), h(text), ol(text, 'b'), quote(p(text)), post(p(text), p('b'))])
    for (const { name } of registry.getPossibleBlockTransformations(registry.parse(markup)))
      expect(lostBy(markup, name.slice(5)), `${markup} to ${name}`).toEqual([]);
});

const style = {
  color: { text: '#112233', background: '#ffeecc' },
  typography: { fontSize: '21px', lineHeight: '1.9' },
  spacing: { padding: { top: '4px' } },
  border: { width: '2px' },
};
const dressed = (more) => make('paragraph', { content: 'a', style, borderColor: 'moss', ...more });
const switched = (markup, name) => registry.switchToBlockType(registry.parse(markup), `core/${name}`);

test.each(['heading', 'list', 'quote', 'pullquote', 'code', 'preformatted', 'verse', 'buttons'])(
  'a paragraph’s settings are saved once in a %s, and come back from it',
  (name) => {
    const markup = registry.serialize(switched(dressed(), name));
    for (const css of [';color:#112233', 'background-color:#ffeecc', 'font-size:21px', 'padding-top:4px'])
      expect(markup.split(css), css).toHaveLength(2);
    expect(lostBy(dressed(), name)).toEqual([]);
    expect(switched(markup, 'paragraph')[0].attributes).toMatchObject({ style, borderColor: 'moss' });
  },
);

test('joined blocks hand on what they agree on, and a split one dresses each part', () => {
  const two = post(dressed(), dressed({ style: { ...style, color: { text: 'red' } } }));
  expect(switched(two, 'code')[0].attributes.style).toEqual({ ...style, color: undefined });
  expect(lostBy(two, 'code')).toEqual(['Text colour', 'Background colour']);

  const items = ['a', 'b'].map((content) => registry.createBlock('core/list-item', { content }));
  const list = registry.createBlock('core/list', { style, anchor: 'here' }, items);
  const parts = registry.switchToBlockType(list, 'core/paragraph').map(({ attributes }) => attributes);
  expect(parts.map((part) => [part.anchor, part.style])).toEqual([
    ['here', style],
    [undefined, style],
  ]);
});

const centred = { style: { typography: { textAlign: 'center' } } };

test.each([
  [make('paragraph', { content: 'a', ...centred }), 'list', ['Text alignment']],
  [make('pullquote', { value: 'a', ...centred }), 'quote', []],
  [make('heading', { content: 'a', textColor: 'moss' }), 'details', ['Text colour']],
  [make('image', { url: '/a.png', align: 'left' }), 'media-text', ['Position']],
  [make('image', { url: '/a.png', style: { shadow: '1px 1px red' } }), 'file', ['Shadow']],
])('the settings that %s loses as a %s are named', (markup, name, lost) => {
  expect(lostBy(markup, name)).toEqual(lost);
});

test('whatever any core transform carries is still there when the post is opened again', () => {
  const media = { content: 'a', value: 'a', summary: 'a', url: '/a.png', src: '/a.mp4', href: '/a.pdf' };
  const look = {
    style: { ...style, shadow: '1px 1px red' },
    fontFamily: 'book',
    align: 'wide',
    className: 'x',
  };
  for (const { name } of registry.getBlockTypes()) {
    const blocks = [registry.createBlock(name, { ...media, ...look })];
    for (const target of registry.getPossibleBlockTransformations(blocks)) {
      const made = registry.switchToBlockType(blocks, target.name) ?? [];
      const opened = registry.parse(registry.serialize(made));
      expect(findLostSettings(registry, made, opened), `${name} to ${target.name}`).toEqual([]);
      expect(
        opened.filter(({ isValid }) => !isValid),
        `${name} to ${target.name}`,
      ).toEqual([]);
    }
  }
});
