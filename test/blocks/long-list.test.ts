// @vitest-environment node
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSerializer } from '../../src/blocks/serialize.js';
import { p, parse, registry, serialize, set, wrap } from './core-registry.js';

const gaps = ['\n\n', '\n', '', '\n \n\n'];
const list = Array.from({ length: 100 }, (_, index) => p(`n${index}`) + gaps[index % 4]).join('');
const empty = () => registry.createBlock('core/freeform');

const changes = {
  edit: (blocks, at) => blocks.with(at, set(blocks[at], { content: `e${at}` })),
  remove: (blocks, at) => blocks.toSpliced(at, 1),
  swap: (blocks, at) => blocks.with(at, blocks[0]).with(0, blocks[at]),
  blank: (blocks, at) => blocks.toSpliced(at, 0, ...Array.from({ length: 33 }, empty)),
  cut: (blocks, at) => blocks.slice(0, Math.max(at, 64)),
};

test.each([
  ['a post', `${list}<!-- wp:paragraph --><p>unclosed</p>`, (blocks) => blocks, (_, blocks) => blocks],
  [
    'a group',
    wrap('group', '', `<div class="wp-block-group">${list}</div>`),
    ([group]) => group.innerBlocks,
    ([group], innerBlocks) => [{ ...group, innerBlocks }],
  ],
])(
  'the long list of %s is written after each change as if for the first time',
  (_name, markup, read, write) => {
    const change = fc.tuple(fc.constantFrom(...Object.keys(changes)), fc.nat());
    const property = fc.property(fc.array(change, { minLength: 1, maxLength: 4 }), (steps) => {
      let post = parse(markup);
      expect(serialize(post)).toBe(markup);
      for (const [name, at] of steps) {
        post = write(post, changes[name](read(post), at % read(post).length));
        expect(serialize(post)).toBe(createSerializer(registry.getBlockType).serialize(post));
      }
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  },
);
