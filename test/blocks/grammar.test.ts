// @vitest-environment node
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import fc from 'fast-check';
import { build } from 'rolldown';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findProblems } from '../../src/blocks/grammar/problems.js';
import { getBlockPosition } from '../../src/blocks/parse.js';
import { card, define } from './card.js';
import { cloneBlock, createBlock, edit, flatten, p, parse, serialize, set, wrap } from './core-registry.js';

const outline = (blocks) => blocks.map(({ name, innerBlocks }) => [name, ...outline(innerBlocks)]);

describe('findProblems', () => {
  test.each([
    [p('a'), []],
    ['a\n <!-- wp:a {"b":} /-->', ['broken-json 2:2']],
    ['\ufeff<!-- /wp:a -->', ['stray-closer 1:1']],
    ['<!-- wp:a -->\r\n\r\n\t<!-- /wp:b -->', ['mismatched-closer 3:2']],
    ['<!-- wp:a -->\r<!-- wp:b -->', ['missing-closer 1:1', 'missing-closer 2:1']],
    ['<!-- wp:a -->\n<!-- /wp', ['missing-closer 1:1', 'cut-off 2:1']],
    ['<!-- wp:a {"b":"c', ['cut-off 1:1']],
    [
      '<!--wp:a/--> <!-- wp:A /-->\n<!-- wp:a {"b":1}/-->',
      ['1:1', '1:14', '2:1'].map((at) => `malformed-delimiter ${at}`),
    ],
  ])('%j has %j, and loses nothing', (markup, expected) => {
    expect(findProblems(markup).map(({ code, line, column }) => `${code} ${line}:${column}`)).toEqual(
      expected,
    );
    expect(serialize(parse(markup))).toBe(markup);
  });

  test('names the blocks', () => {
    expect(findProblems('<!-- wp:group --><!-- /wp:a/b -->')[0].message).toBe(
      'This closes a/b, but the open block is core/group.',
    );
  });
});

test('a block that was read knows its line and column', () => {
  const blocks = flatten(parse('\ufeff\r\n <!-- wp:a -->\r\n\t<!-- wp:b /--><!-- /wp:a -->\r\n\r\n  text'));
  expect(blocks.map((block) => getBlockPosition(set(block, {})))).toEqual([
    { line: 2, column: 2 },
    { line: 3, column: 2 },
    { line: 5, column: 3 },
  ]);
  expect([cloneBlock(blocks[0]), createBlock('core/paragraph')].map(getBlockPosition)).toEqual([
    undefined,
    undefined,
  ]);
});

describe('JSON runs to the first end that it meets, as in WordPress', () => {
  test('over a delimiter in a string', () => {
    expect(parse('<!-- wp:a/b {"c":"<!-- wp:d -->"} /-->')).toMatchObject([
      { attributes: { c: '<!-- wp:d -->' } },
    ]);
  });

  test('over whole blocks, whose text outlasts a change to it', () => {
    const markup = `<!-- wp:paragraph {"a": -->\n<p>lost?</p>\n${wrap('paragraph', '{"b":1}', '<p>c</p>')}`;
    expect(parse(markup)).toMatchObject([{ isValid: false, attributes: { content: 'c' } }]);
    expect(edit(markup, { dropCap: true })).toContain('lost?');
  });

  test('so a cut-off delimiter becomes text once an end is put after it', () => {
    const blocks = parse('<!-- wp:a {"b":');
    const added = createBlock('core/paragraph', { dropCap: true });
    expect(serialize([...blocks, added])).toBe(`&lt;!-- wp:a {"b":\n\n${serialize(added)}`);
    expect(serialize([added, ...blocks])).toBe(`${serialize(added)}\n\n<!-- wp:a {"b":`);
  });
});

describe('generated posts', () => {
  const space = fc.constantFrom('', '\n', '\n\n', ' \t');
  const key = fc.constantFrom('a', 'content', 'level', 'style', 'className', '__proto__', 'constructor');
  const json = fc
    .array(fc.tuple(key, fc.jsonValue({ maxDepth: 2 })), { maxLength: 3 })
    .map(Object.fromEntries);
  const { block } = fc.letrec((tie) => ({
    block: fc
      .tuple(
        fc.constantFrom('paragraph', 'core/heading', 'cover', 'image', 'acme/a-1'),
        json,
        fc.constantFrom(null, '<p>é &amp; 😀</p>', '<h2 class=a>b</h2>', '<div>'),
        fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie('block'), { maxLength: 3 })),
        space,
      )
      .map(([name, attributes, html, inner, gap]) => {
        const fullName = name.includes('/') ? name : `core/${name}`;
        const head = `<!-- wp:${name} ${JSON.stringify(attributes).replaceAll('--', '\\u002d\\u002d')} `;
        if (html === null) return { text: `${head}/-->`, tree: [fullName] };
        const content = [html, ...inner.map(({ text }) => text)].join(gap);
        return {
          text: `${head}-->${gap}${content}<!-- /wp:${name} -->`,
          tree: [fullName, ...inner.map(({ tree }) => tree)],
        };
      }),
  }));
  const post = fc
    .tuple(
      fc.array(block, { minLength: 1, maxLength: 4 }),
      space,
      fc.boolean(),
      fc.constantFrom('\n', '\r\n'),
    )
    .map(([blocks, gap, hasMark, newline]) => ({
      markup:
        (hasMark ? '\ufeff' : '') +
        blocks
          .map(({ text }) => text + gap)
          .join('')
          .replaceAll('\n', newline),
      tree: blocks.map(({ tree }) => tree),
    }));
  const check = (property) => fc.assert(property, { seed: 11, numRuns: 150 });

  test('are read as the tree that they were made from, and come back', () => {
    check(
      fc.property(post, ({ markup, tree }) => {
        expect(outline(parse(markup))).toEqual(tree);
        expect(findProblems(markup)).toEqual([]);
        expect(serialize(structuredClone(parse(markup)))).toBe(markup);
      }),
    );
  });

  test('come back when cut off, and the cut is reported', () => {
    check(
      fc.property(post, fc.nat(), ({ markup }, at) => {
        const cut = markup.slice(0, 5 + (at % (markup.length - 5)));
        expect(serialize(parse(cut))).toBe(cut);
        // A cut between blocks, or within the first characters of one, leaves nothing to go on.
        if (!/-->\s*(?:<!?-?)?$/.test(cut)) expect(findProblems(cut)).not.toEqual([]);
      }),
    );
  });

  test('come back with any stretch replaced, and swallow no block that is added', () => {
    const junk = fc.constantFrom('', '}', '"', ' -->', '<!-- ', '/', '\r', '\0', '\ud800');
    const added = createBlock('core/paragraph', { content: 'new', dropCap: true });
    check(
      fc.property(post, fc.nat(), fc.nat(12), junk, ({ markup }, at, length, text) => {
        const start = at % markup.length;
        const damaged = markup.slice(0, start) + text + markup.slice(start + length);
        const blocks = parse(damaged);
        expect(serialize(blocks)).toBe(damaged);
        expect(outline(parse(serialize([...blocks, added])))).toEqual(outline([...blocks, added]));
      }),
    );
  });
});

describe.each(['__proto__', 'constructor', 'toString'])('%s is only data', (key) => {
  test('in JSON, in a tag, in an attribute and in a style', () => {
    const json = `{"${key}":{"polluted":1},"style":{"${key}":{"polluted":1}}}`;
    const markup = wrap(
      'paragraph',
      json,
      `<p ${key}=a class="${key}" style="${key}:b">a<x${key}/><${key}></p>`,
    );
    const [block] = parse(markup);
    expect(Object.keys(block.attributes.style)).toEqual([key]);
    expect(serialize([set(block, { dropCap: true })])).toBe(
      markup.replace('}}}', '}},"dropCap":true}').replace(`class="${key}`, '$& has-drop-cap'),
    );
    expect([block.attributes.polluted, {}.polluted]).toEqual([undefined, undefined]);
  });

  test('as the name of a declared attribute', () => {
    const { read, edit } = define({ attributes: { [key]: { type: 'object' } } });
    expect(Object.keys(read(card('', '')).attributes)).toEqual([]);
    const markup = edit('<!-- wp:acme/card /-->', { [key]: { a: 1 } });
    expect(markup).toBe(`<!-- wp:acme/card {"${key}":{"a":1}} /-->`);
    expect(Object.entries(read(markup).attributes)).toEqual([[key, { a: 1 }]]);
  });
});

test('a key can be changed beside a string of millions of escapes', () => {
  const markup = `<!-- wp:a/b {"s":"${'\\"'.repeat(5_000_000)}","n":1} /-->`;
  expect(edit(markup, { n: 2 }) === markup.replace(':1}', ':2}')).toBe(true);
});

test('JSON has a limit of depth', () => {
  const nested = (depth) => `<!-- wp:a {"b":${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}} /-->`;
  expect(serialize(parse(nested(100)))).toBe(nested(100));
  expect(() => parse(nested(100_000))).toThrow(
    'JSON of a block is nested deeper than the limit of 100 levels',
  );
});

test('a worker reads and writes blocks that the page edits', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'quoin-worker-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [input, file] = [join(folder, 'entry.js'), join(folder, 'worker.mjs')];
  writeFileSync(
    input,
    `import { parentPort } from 'node:worker_threads';
    import { parse, serialize } from ${JSON.stringify(fileURLToPath(new URL('core-registry.ts', import.meta.url)))};
    parentPort.on('message', (data) => parentPort.postMessage(typeof data === 'string' ? parse(data) : serialize(data)));`,
  );
  await build({ input, platform: 'node', logLevel: 'silent', output: { file, format: 'esm' } });
  const worker = new Worker(file);
  onTestFinished(() => void worker.terminate());
  async function ask(data) {
    worker.postMessage(data);
    return (await once(worker, 'message'))[0];
  }

  const markup = `\ufeff${p('a&shy;')}\r\n${wrap('heading', '', '<h2>b</h2>')}`;
  const [first, second] = await ask(markup);
  const edited = [set(first, { content: 'a\u00adc' }), second];
  expect([await ask(edited), serialize(edited)]).toEqual(Array(2).fill(markup.replace('&shy;', '&shy;c')));
});
