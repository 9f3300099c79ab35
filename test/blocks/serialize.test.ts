// @vitest-environment node
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { createRegistry } from '../../src/blocks/index.js';
import {
  createBlock,
  edit,
  flatten,
  getBlockContent,
  p,
  parse,
  serialize,
  set,
  wrap,
} from './core-registry.js';

const fresh = (content) => createBlock('core/paragraph', { content });
const names = (blocks) => blocks.map((block) => block.name);
const group = (inner) => wrap('group', '', `<div class="g">${inner}</div>`);

describe('damaged markup', () => {
  const fragment = fc.constantFrom(
    ...[
      p('a &amp; b'),
      '<!-- wp:paragraph -->',
      '<!-- /wp:paragraph -->',
      '<!--  wp:core/cover {"url":"u"}\n-->',
    ],
    ...[
      '<!-- wp:image {"id":1} /-->',
      '<!-- wp:a/b {broken} -->',
      '<!-- /wp:a/b -->',
      '<!-- wp:x {"a":',
      '} -->',
    ],
    ...[
      '<p>',
      '</p>',
      '<div class="wp-block-cover">',
      '</div>',
      '<img src=a>',
      '<script>',
      '<!--',
      '-->',
      '<a href="',
    ],
    ...[
      '\n',
      '\r\n',
      ' ',
      '\ufeff',
      '\u00a0',
      'text',
      '<',
      '&',
      '<!-- wp:freeform -->',
      '<!-- wp:heading -->',
    ],
  );
  const markup = fc
    .tuple(fc.array(fragment, { minLength: 1, maxLength: 25 }), fc.nat(30))
    .map(([parts, cut]) => parts.join('').slice(0, -cut || undefined))
    .filter((text) => text.trim() !== '');
  const check = (property) => fc.assert(property, { seed: 7, numRuns: 400 });

  test('comes back as it went in', () => {
    check(fc.property(markup, (text) => void expect(serialize(parse(text))).toBe(text)));
  });

  test('does not swallow a block that is put after it', () => {
    check(
      fc.property(markup, (text) => {
        const blocks = parse(text);
        const reread = parse(serialize([...blocks, fresh('new')]));
        expect(names(flatten(reread))).toEqual([...names(flatten(blocks)), 'core/paragraph']);
        expect(reread.at(-1).attributes.content).toBe('new');
      }),
    );
  });

  test('takes any text in a paragraph without a change to the tree', () => {
    check(
      fc.property(markup, markup, (text, value) => {
        const blocks = parse(`<!-- wp:paragraph -->${text}`);
        const result = serialize(blocks.with(0, set(blocks[0], { content: `MARK${value}` })));
        expect(names(flatten(parse(result)))).toEqual(names(flatten(blocks)));
        expect(result).toContain('MARK');
      }),
    );
  });

  test.each([
    '<!-- /wp:paragraph -->',
    'a<!-- b',
    'a</p></div>b',
    'a<script>b',
    'a<a href="b',
    'a<b><textarea>',
    'a</',
  ])('the value %s stays inside its element', (content) => {
    for (const result of [edit(p('x'), { content }), serialize([fresh(content)])]) {
      const [block, ...rest] = parse(result);
      expect(rest).toEqual([]);
      expect(block.attributes.content).toContain('&lt;');
      expect(block.attributes.content.replaceAll('&lt;', '<')).toBe(content);
    }
  });

  test('broken JSON is kept through an edit of the text', () => {
    const markup = wrap('paragraph', '{""a":1}', '<p>a</p>');
    expect(parse(markup)[0].isValid).toBe(false);
    expect(edit(markup, { content: 'b' })).toBe(markup.replace('>a<', '>b<'));
  });
});

describe.each([
  ['LF', (text) => text],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
])('white space in a post with %s', (_, ends) => {
  const post = (body) => ends(`\ufeff${body}\n`);
  const original = parse(post(`${p('a')}\n\n\n${p('b')} ${p('c')}`));
  const [a, b, c] = original;

  test.each([
    [
      'inserting',
      [fresh('n'), a, b, fresh('m'), c],
      `${p('n')}\n\n${p('a')}\n\n\n${p('b')}\n\n${p('m')}\n\n${p('c')}`,
    ],
    ['moving', [c, a, b], `${p('c')}\n\n${p('a')}\n\n\n${p('b')}`],
    ['removing the first', [b, c], `${p('b')} ${p('c')}`],
    ['removing the last', [a, b], `${p('a')}\n\n\n${p('b')}`],
    [
      'splitting',
      [a, set(b, { content: '1' }), set(b, { content: '2' }), c],
      `${p('a')}\n\n\n${p('1')}\n\n${p('2')} ${p('c')}`,
    ],
    ['pasting', [...parse(ends(` ${p('x')} `)), a], `${p('x')}\n\n${p('a')}`],
  ])('%s', (_, blocks, body) => expect(serialize(blocks)).toBe(post(body)));

  test('replacing every block, given the original', () => {
    expect(serialize([fresh('n')], { original })).toBe(post(p('n')));
  });

  test('blocks that went through JSON', () => {
    expect(serialize(JSON.parse(JSON.stringify(original)))).toBe(serialize(original));
  });
});

describe('unknown blocks', () => {
  const markup = wrap('acme/box', '{ "n": 1.0, "s": "\\u00e9" }', `<div>\n\t${p('a')}\n\t${p('b')}\n</div>`);
  const [box] = parse(markup);
  const [a, b] = box.innerBlocks;

  test('keep their name, JSON and children', () => {
    expect(box).toMatchObject({ name: 'acme/box', attributes: { n: 1, s: 'é' }, isValid: true });
    expect(serialize([{ ...box, innerBlocks: [a, set(b, { content: 'B' })] }])).toBe(
      markup.replace('>b<', '>B<'),
    );
    expect(serialize([set(box, { s: '--><"\\' })])).toBe(
      markup.replace('\\u00e9', '\\u002d\\u002d\\u003e\\u003c\\u0022\\u005c'),
    );
  });

  test('show their current HTML with no delimiters', () => {
    expect(getBlockContent({ ...box, innerBlocks: [a, set(b, { content: 'B' })] })).toBe(
      '<div>\n\t<p>a</p>\n\t<p>B</p>\n</div>',
    );
  });

  test('take a first child inside their wrapper, and lose a last one', () => {
    expect(serialize([{ ...parse(group(''))[0], innerBlocks: [fresh('n')] }])).toBe(group(p('n')));
    expect(serialize([{ ...parse(group(p('a')))[0], innerBlocks: [] }])).toBe(group(''));
    expect(serialize([{ ...parse('<!-- wp:group /-->')[0], innerBlocks: [fresh('n')] }])).toBe(
      wrap('group', '', p('n')),
    );
  });

  test('keep the HTML between their children', () => {
    const [parent] = parse(group(`${p('a')}<hr>${p('b')}`));
    const [first, second] = parent.innerBlocks;
    const write = (...innerBlocks) => serialize([{ ...parent, innerBlocks }]);
    expect(write(second, first)).toBe(group(`${p('b')}<hr>${p('a')}`));
    expect(write(second)).toBe(group(`<hr>${p('b')}`));
    expect(write(first, fresh('n'), second)).toBe(group(`${p('a')}\n\n${p('n')}<hr>${p('b')}`));
    expect(write()).toBe(group('<hr>'));
  });

  test('hold __proto__ as data', () => {
    const [block] = parse('<!-- wp:a/b {"__proto__":{"x":1}} /-->');
    expect(block.attributes.x).toBeUndefined();
    expect(serialize([set(block, { y: 2 })])).toBe('<!-- wp:a/b {"__proto__":{"x":1},"y":2} /-->');
  });
});

describe('freeform HTML', () => {
  const [one, , two] = parse(`<p>one</p>\n${p('a')}\ntwo<!-- /wp:stray -->`);

  test('is a block whose neighbours lose nothing', () => {
    expect(one).toMatchObject({ name: 'core/freeform', attributes: { content: '<p>one</p>' } });
    expect(serialize([one, two])).toBe('<p>one</p>\n\ntwo<!-- /wp:stray -->');
    expect(serialize([set(one, { content: '<!-- wp:a -->' })])).toBe('&lt;!-- wp:a -->');
    expect(serialize([createBlock('core/freeform', { content: 'x' })])).toBe('x');
  });

  test('stays a block inside another', () => {
    const [reread, ...rest] = parse(serialize([{ ...parse(group(''))[0], innerBlocks: [two, fresh('n')] }]));
    expect([names(reread.innerBlocks), rest]).toEqual([['core/freeform', 'core/paragraph'], []]);
  });
});

describe('size', () => {
  test('each limit is named', () => {
    expect(() => parse('x'.repeat(50 * 1024 * 1024 + 1))).toThrow('50 MB');
    expect(() => parse('<!-- wp:group -->'.repeat(201))).toThrow('200 levels');
    expect(() => parse(p('<b>'.repeat(500)))).toThrow('500 levels');
  });

  test.each([
    ['200 levels', '<!-- wp:group -->'.repeat(200)],
    ['unfinished delimiters', '<!-- wp:a {"b":'.repeat(50_000)],
    ['stray closers', '<!-- /wp:a -->'.repeat(50_000)],
    ['broken JSON', '<!-- wp:a {b} /-->'.repeat(50_000)],
  ])('%s can be read and written', (_, markup) => expect(serialize(parse(markup)) === markup).toBe(true));

  test('only a block that changed is saved again', () => {
    const registry = createRegistry();
    const save = vi.fn(({ attributes }) => attributes.text);
    registry.registerBlockType('acme/a', { title: 'A', attributes: { text: { type: 'string' } }, save });
    const blocks = ['a', 'b', 'c'].map((text) => registry.createBlock('acme/a', { text }));
    registry.serialize(blocks);
    save.mockClear();
    registry.serialize(blocks.with(1, set(blocks[1], { text: 'B' })));
    expect(save).toHaveBeenCalledTimes(1);
  });
});

test('an item that was read with no inner blocks takes them inside its element', () => {
  const [item] = parse(wrap('acme/item', '', '<li>One <b>two</b></li>'));
  expect(serialize({ ...item, innerBlocks: parse(p('a')) })).toMatch(/<\/b><!-- wp:paragraph[^]*<\/li>/);
});
