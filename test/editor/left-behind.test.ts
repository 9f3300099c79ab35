// @vitest-environment node
import { expect, test } from 'vitest';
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
