// @vitest-environment node
import { createElement } from 'react';
import { describe, expect, test } from 'vitest';
import { createBlock, createRegistry, findTransform } from '../../src/blocks/index.js';

const text = { type: 'string', source: 'html', selector: 'p' };

function setUp() {
  const registry = createRegistry();
  const add = (name, settings) =>
    registry.registerBlockType(name, { title: name, attributes: { text }, ...settings });
  add('acme/line', {
    supports: { anchor: true },
    save: ({ attributes }) => createElement('p', null, attributes.text),
    transforms: {
      from: [{ type: 'raw', selector: 'p' }],
      to: [
        {
          type: 'block',
          blocks: ['acme/shout'],
          isMatch: ({ text }) => text !== '',
          transform: ({ text }) => createBlock('acme/shout', { text: text.toUpperCase() }),
        },
      ],
    },
  });
  add('acme/shout', {
    transforms: {
      from: [
        { type: 'prefix', prefix: '!', transform: (text) => createBlock('acme/shout', { text }) },
        { type: 'enter', regExp: /^!{3}$/, priority: 5, transform: () => createBlock('acme/shout') },
        { type: 'files', isMatch: ([file]) => file.type === 'text/plain', transform: () => [] },
        {
          type: 'raw',
          priority: 1,
          isMatch: (node) => node.classList.contains('loud'),
          transform: (node) => createBlock('acme/shout', { text: node.querySelector('b').textContent }),
        },
      ],
    },
  });
  add('acme/poem', {
    transforms: {
      from: [
        {
          type: 'block',
          blocks: ['acme/line'],
          isMultiBlock: true,
          transform: (all) => createBlock('acme/poem', { text: all.map(({ text }) => text).join('/') }),
        },
      ],
    },
  });
  add('acme/box', {
    transforms: {
      from: [
        {
          type: 'block',
          blocks: ['*'],
          isMultiBlock: true,
          convert(blocks) {
            return this.createBlock('acme/box', {}, blocks);
          },
        },
      ],
    },
  });
  return { ...registry, line: (text, more) => registry.createBlock('acme/line', { text, ...more }) };
}

const shapes = (blocks) => blocks.map(({ name, attributes }) => [name, attributes]);

describe('switchToBlockType', () => {
  const { line, switchToBlockType, getPossibleBlockTransformations, createBlock } = setUp();
  const possible = (...blocks) => getPossibleBlockTransformations(blocks).map(({ name }) => name);

  test('one block keeps what both types support, in a registry of its own', () => {
    const made = switchToBlockType(line('hi', { className: 'big', anchor: 'top' }), 'acme/shout');
    expect(shapes(made)).toEqual([['acme/shout', { text: 'HI', className: 'big' }]]);
  });

  test('many become one', () => {
    expect(shapes(switchToBlockType([line('a'), line('b')], 'acme/poem'))).toEqual([
      ['acme/poem', { text: 'a/b' }],
    ]);
  });

  test('a wildcard wraps blocks of any types as they are', () => {
    const blocks = [line('a', { className: 'big' }), createBlock('acme/shout')];
    expect(switchToBlockType(blocks, 'acme/box')[0].innerBlocks).toEqual(blocks);
    expect(switchToBlockType(blocks[0], 'acme/box')[0].attributes).toEqual({});
  });

  test('what does not apply gives null, and is not offered', () => {
    expect(switchToBlockType(line(''), 'acme/shout')).toBeNull();
    expect(switchToBlockType([line('a'), line('b')], 'acme/shout')).toBeNull();
    expect(switchToBlockType([], 'acme/box')).toBeNull();
    expect(switchToBlockType(line('a'), 'acme/missing')).toBeNull();
    expect(possible(line('a'))).toEqual(['acme/shout', 'acme/poem', 'acme/box']);
    expect(possible(line(''))).toEqual(['acme/poem', 'acme/box']);
    expect(possible(line('a'), createBlock('acme/shout'))).toEqual(['acme/box']);
  });
});

test('prefix, enter and files transforms are listed by priority, with their type', () => {
  const transforms = setUp().getBlockTransforms('from', 'acme/shout');
  expect(transforms.map(({ type }) => type)).toEqual(['raw', 'enter', 'prefix', 'files']);
  const found = findTransform(
    transforms,
    ({ type, isMatch }) => type === 'files' && isMatch([{ type: 'text/plain' }]),
  );
  expect(found.blockName).toBe('acme/shout');
});

describe('rawHandler', () => {
  const { rawHandler } = setUp();

  test('elements go to the first transform that claims them, and the rest stays HTML', () => {
    const HTML = '<p class="a">One</p><p class="loud"><b>A &amp; B</b></p><aside>Kept</aside><!-- note -->';
    expect(shapes(rawHandler({ HTML }))).toEqual([
      ['acme/line', { text: 'One', className: 'a' }],
      ['acme/shout', { text: 'A & B' }],
      ['core/freeform', { content: '<aside>Kept</aside>' }],
      ['core/freeform', { content: '<!-- note -->' }],
    ]);
  });

  test('loose text is cut into paragraphs at empty lines, and blocks stay blocks', () => {
    const blocks = rawHandler({ HTML: 'One <em>two</em>\r\n\r\nThree<!-- wp:acme/box /-->' });
    expect(blocks.map(({ name, attributes }) => attributes.text ?? name)).toEqual([
      'One <em>two</em>',
      'Three',
      'acme/box',
    ]);
  });
});

test('a transform that is looked up still makes its blocks in its own registry', () => {
  const registry = createRegistry();
  const from = [
    { type: 'prefix', prefix: '!', transform: (rest) => createBlock('acme/own', { text: rest }) },
  ];
  registry.registerBlockType('acme/own', { title: 'Own', attributes: { text }, transforms: { from } });
  const [{ transform }] = registry.getBlockTransforms('from');
  expect(transform('Hi')).toMatchObject({ name: 'acme/own', attributes: { text: 'Hi' } });
});
