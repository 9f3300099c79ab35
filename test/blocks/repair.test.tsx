// @vitest-environment node
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findProblems } from '../../src/blocks/grammar/problems.js';
import { repairBlock } from '../../src/blocks/repair.js';
import { createSerializer } from '../../src/blocks/serialize.js';
import { card, define, htmlIn } from './card.js';
import { flatten, p, parse, registry, serialize, set, wrap } from './core-registry.js';

const { getBlockType } = registry;
const paragraph = (html, json = '') => wrap('paragraph', json, html);
const repair = (markup, change = {}) => serialize(repairBlock(set(parse(markup)[0], change), getBlockType));

describe('repairBlock', () => {
  test.each([
    [
      'a missing class',
      paragraph('<p>a</p>', '{"dropCap":true,"x":1}'),
      paragraph('<p class="has-drop-cap">a</p>', '{"dropCap":true,"x":1}'),
    ],
    [
      'an unknown attribute',
      paragraph('<p class="mine" data-a="1">a</p>'),
      paragraph('<p class="mine">a</p>'),
    ],
    ['a second element', paragraph('<p>a</p>\n<p>b</p> <img src=c>'), `${p('a')}\n\n<p>b</p> <img src=c>`],
    ['a wrapper', paragraph('<div>x<p>a</p>y</div>'), `${p('a')}\n\nx y`],
    ['inner blocks with no place', paragraph(`<p>a</p>${p('b')}`), `${p('a')}\n\n${p('b')}`],
    ['a missing closer', '<!-- wp:paragraph --><p>a</p>', p('a')],
    ['broken JSON', paragraph('<p>a</p>', '{"note":"b",}'), `${p('a')}\n\n<!-- {"note":"b",} -->`],
    ['broken JSON of an unknown block', '<!-- wp:a/b {c} /-->', '<!-- wp:a/b /-->\n\n<!-- {c} -->'],
  ])('mends %s', (_, markup, expected) => expect(repair(markup)).toBe(expected));

  test("keeps the block's id and its edits, and the post's mark and line ends", () => {
    const ends = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`;
    const [block] = parse(ends(paragraph('<p id=x title=y>a</p>')));
    const repaired = repairBlock(set(block, { content: 'b', anchor: undefined }), getBlockType);
    expect(repaired).toMatchObject([{ clientId: block.clientId, isValid: true }]);
    expect(serialize(repaired)).toBe(ends(p('b')));
  });

  test('turns a block that cannot be saved into freeform HTML', () => {
    const { read, getBlockType, serialize } = define({ save: ({ attributes }) => attributes.missing.length });
    expect(serialize(repairBlock(read(card('', '<p>a</p>')), getBlockType))).toBe('<p>a</p>');
  });

  test('makes any damaged block valid, and drops no word', () => {
    const part = fc.constantFrom(
      ...['<p>', '</p>', '<h2>', '</h2>', '<div>', '</div>', '<figure>', '<figcaption>', '</figure>', '<b>'],
      ...['<img src="a">', '<!-- WORD -->', 'WORD', 'WORD', '<p>WORD</p>', ' ', p('WORD')],
    );
    const name = fc.constantFrom('paragraph', 'heading', 'image', 'cover');
    const json = fc.constantFrom('', '{"level":3}', '{WORD}');
    const property = fc.property(name, json, fc.array(part, { maxLength: 10 }), (type, attributes, parts) => {
      let count = 0;
      const markup = wrap(type, attributes, parts.join('')).replaceAll('WORD', () => `w${count++}x`);
      const result = repair(markup);
      for (let n = 0; n < count; n++) expect(result).toContain(`w${n}x`);
      expect(flatten(parse(result)).filter((block) => !block.isValid)).toEqual([]);
      expect(findProblems(result)).toEqual([]);
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
  });
});

describe('needsRepair', () => {
  test.each([
    [false, p('a'), { content: 'b' }],
    [false, paragraph('<p title=x>a</p><hr>'), { content: 'b', dropCap: true }],
    [false, paragraph('<div>a</div>'), {}],
    [false, paragraph('<p>a</p>', '{a}'), { content: 'b' }],
    [true, paragraph('<div>a</div>'), { content: 'b' }],
    [true, paragraph('<div>a</div>'), { dropCap: true }],
    [true, paragraph('<p>a</p>', '{a}'), { dropCap: true }],
  ])('is %s for %s set to %j, and the edit is saved', (expected, markup, change) => {
    const edited = set(parse(markup)[0], change);
    expect(registry.needsRepair(edited)).toBe(expected);
    expect(parse(serialize(edited))[0].attributes).toMatchObject(change);
    expect(serialize(edited)).toMatch('content' in change && !expected ? '>b<' : '>a<');
  });

  test('an edit that the markup cannot hold is saved in the current form, with the rest after it', () => {
    const { read, edit, getBlockType } = define({
      attributes: { text: htmlIn('.text') },
      save: ({ attributes }) => <p className="text">{attributes.text}</p>,
    });
    const markup = card('', '<img class="text" src="a">words');
    expect(createSerializer(getBlockType).needsRepair(set(read(markup), { text: 'b' }))).toBe(true);
    expect(edit(markup, { text: 'b' })).toBe(
      card('', '<p class="text">b</p><img class="text" src="a">words'),
    );
  });
});
