// @vitest-environment node
import { describe, expect, inject, test } from 'vitest';
import { findProblems } from '../../src/blocks/grammar/problems.js';
import { readCorpusPosts } from '../support/corpus.js';
import { flatten, parse, serialize, set } from './core-registry.js';

const readPosts = () => readCorpusPosts().map(([, markup]) => markup);

describe.skipIf(!inject('hasCorpus'))('real posts', () => {
  test('come back as they went in, also with a byte-order mark and CRLF', () => {
    for (const post of readPosts()) {
      for (const text of [post, `\ufeff${post.replaceAll('\n', '\r\n')}`])
        expect(serialize(parse(text))).toBe(text);
    }
  });

  test('have no invalid block, unless its JSON is broken', () => {
    const invalid = flatten(readPosts().flatMap((post) => parse(post))).filter((block) => !block.isValid);
    const hasBrokenJson = (block) =>
      findProblems(serialize(block)).some(({ code }) => code === 'broken-json');
    expect(invalid.filter((block) => !hasBrokenJson(block)).map((block) => serialize(block))).toEqual([]);
  });

  test.each([
    ['core/paragraph', [{ content: 'New <em>text</em>' }, { dropCap: true }]],
    ['core/heading', [{ content: 'New' }, { level: 5 }]],
    ['core/image', [{ alt: 'A "b" & c' }, { caption: 'New <em>text</em>' }, { caption: '' }]],
    ['core/cover', [{ focalPoint: { x: 0.25, y: 0.8 } }, { dimRatio: 70 }, { url: 'a.png?b&c' }]],
  ])('each %s reads back an edit, and can be edited back', (name, changes) => {
    const blocks = flatten(readPosts().flatMap((post) => parse(post))).filter((block) => block.name === name);
    for (const block of blocks) {
      for (const change of changes) {
        const edited = set(block, change);
        const [reread] = parse(serialize(edited));
        expect(reread.attributes).toEqual(edited.attributes);
        expect(reread.isValid || !block.isValid).toBe(true);
        expect(reread.innerBlocks.map((inner) => serialize(inner))).toEqual(
          block.innerBlocks.map((inner) => serialize(inner)),
        );
        expect(serialize({ ...edited, attributes: { ...block.attributes } })).toBe(serialize(block));
      }
    }
  });
});
