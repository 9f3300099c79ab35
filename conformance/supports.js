// Registers the same block with Quoin and with Gutenberg, over seeded combinations of supports and attributes, and
// compares what each saves. By itself: node conformance/supports.js [cases] [seed]
import { fileURLToPath } from 'node:url';

function createRandom(seed) {
  let state = seed;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const pick = (...choices) => choices[Math.floor(next() * choices.length)];
  /** About half of an object's entries, in any order. */
  const some = (values) =>
    Object.fromEntries(
      Object.entries(values)
        .filter(() => next() < 0.55)
        .map((entry) => [next(), entry])
        .sort(([a], [b]) => a - b)
        .map(([, entry]) => entry),
    );
  const each = (keys, getValue) => some(Object.fromEntries(keys.split(' ').map((key) => [key, getValue()])));
  return { pick, some, each };
}

// Spelt as Gutenberg needs them, which Quoin must read too.
function createSupports({ pick, some, each }) {
  const flag = () => pick(true, true, true, false);
  const feature = (parts, skippable = parts) => ({
    ...each(parts, flag),
    ...pick({}, {}, {}, { __experimentalSkipSerialization: pick(true, Object.keys(each(skippable, flag))) }),
  });
  return some({
    ...each('anchor ariaLabel alignWide className customClassName customCSS layout allowedBlocks', flag),
    align: pick(true, true, false, ['wide', 'full'], ['left']),
    color: pick(true, ...Array(4).fill(feature('text background gradients link heading button'))),
    typography: {
      ...feature(
        'fontSize lineHeight textColumns textIndent fitText __experimentalFontFamily __experimentalFontWeight __experimentalFontStyle __experimentalTextTransform __experimentalTextDecoration __experimentalLetterSpacing __experimentalWritingMode',
        'fontSize fontFamily lineHeight fontWeight textAlign textDecoration letterSpacing writingMode',
      ),
      ...some({ textAlign: pick(true, true, ['left', 'center']) }),
    },
    spacing: feature('margin padding blockGap'),
    __experimentalBorder: pick(true, ...Array(4).fill(feature('color radius style width'))),
    dimensions: feature('minHeight aspectRatio height width minWidth'),
    shadow: pick(true, { __experimentalSkipSerialization: true }),
    background: feature('backgroundImage backgroundSize'),
  });
}

function createAttributes({ pick, some, each }) {
  const slug = () =>
    pick('primary', 'vivid-red', 'white2black', 'accentOne', 'h1', '2xl', 'x_LARGE', '3rd', '');
  const color = () => pick('#f00', 'rgba(0, 0, 0, 0.5)', `var:preset|color|${slug() || 'a'}`, '');
  const length = () => pick('1px', '2.5rem', '0', 0, 12, 'var:preset|spacing|40', 'min(1px, 2vw)', '');
  const box = (keys) => pick(length(), each(keys, length), each(keys, length));
  const line = () => some({ color: color(), style: 'dashed', width: length() });
  const sides = 'top right bottom left';
  const style = some({
    color: some({ text: color(), background: color(), gradient: 'linear-gradient(90deg,#000 0%,#fff 100%)' }),
    typography: some({
      ...each('fontSize letterSpacing textIndent', length),
      fontFamily: '"Noto Serif", serif',
      fontStyle: 'italic',
      fontWeight: pick('700', 400),
      lineHeight: pick('1.5', 2),
      textAlign: pick('left', 'center', 'right', 'justify'),
      textColumns: pick('2', 3),
      textDecoration: 'underline',
      textShadow: '1px 1px red',
      textTransform: 'uppercase',
      writingMode: 'vertical-rl',
    }),
    spacing: some({ margin: box(sides), padding: box(sides), blockGap: length() }),
    border: {
      ...line(),
      ...each(sides, line),
      ...some({ radius: box('topLeft topRight bottomLeft bottomRight') }),
    },
    dimensions: some({
      ...each('minHeight height width minWidth', length),
      aspectRatio: '16/9',
      objectFit: 'cover',
    }),
    outline: { ...line(), ...some({ offset: length() }) },
    shadow: pick('var:preset|shadow|deep', '1px 1px 2px #000'),
    background: some({ backgroundImage: { url: 'https://example.com/a.png' }, backgroundSize: 'cover' }),
    elements: each('link heading button', () => ({ color: { text: color() } })),
    layout: { selfStretch: 'fill' },
    css: pick('color: red', '', ' '),
  });
  return {
    ...pick({}, { style }, { style }, { style }),
    ...each('textColor backgroundColor gradient borderColor fontSize fontFamily', slug),
    ...some({
      align: pick('left', 'center', 'right', 'wide', 'full', ''),
      anchor: pick('top', ''),
      ariaLabel: pick('Notes & more', ''),
      className: pick('is-style-plain', 'one own two', 'has-background'),
      fitText: pick(true, false),
      layout: { type: 'flex' },
      allowedBlocks: ['core/paragraph'],
      lock: { move: true },
      metadata: { name: 'Intro' },
    }),
  };
}

function createOwnProps({ some }) {
  return some({
    className: 'own has-text-color',
    style: some({ color: 'blue', top: 1, paddingTop: undefined }),
    id: 'own',
    'aria-label': 'Own',
    title: 'Own',
  });
}

/** Two things mean nothing and may differ: the order of an element's attributes, and a class that is repeated. */
function normalize(markup) {
  return markup
    .replace(/ class="([^"]*)"/, (_all, names) => ` class="${[...new Set(names.split(' '))].join(' ')}"`)
    .replace(/(?<=<div)[^>]*/, (attributes) => (attributes.match(/ [\w-]+="[^"]*"/g) ?? []).sort().join(''));
}

/** `quoin` is `{ createRegistry, useBlockProps }`. Gives the cases in which the two save different markup. */
function compareSupports(wp, quoin, { cases = 2000, seed = 1 } = {}) {
  const random = createRandom(seed);
  const sides = [
    [wp, wp.useBlockProps],
    [quoin.createRegistry(), quoin.useBlockProps],
  ];
  const differences = [];
  for (let index = 0; index < cases; index++) {
    const [supports, attributes, own] = [createSupports, createAttributes, createOwnProps].map((create) =>
      create(random),
    );
    const apiVersion = random.pick(3, 3, 1, undefined);
    const [expected, actual] = sides.map(([blocks, useBlockProps]) => {
      const save = () => wp.createElement('div', apiVersion === 3 ? useBlockProps.save({ ...own }) : own);
      blocks.registerBlockType('acme/probe', {
        title: 'Probe',
        supports,
        save,
        ...(apiVersion && { apiVersion }),
      });
      const markup = blocks.serialize(blocks.createBlock('acme/probe', attributes));
      blocks.unregisterBlockType('acme/probe');
      return normalize(markup);
    });
    if (actual !== expected) differences.push({ apiVersion, supports, attributes, own, expected, actual });
  }
  return { cases, differences };
}

/** What `compareSupports` needs of Quoin, straight from its source. */
async function loadSaveApi() {
  const { build } = await import('esbuild');
  const contents = `
    import { getSaveProps } from './blocks/save-props.ts';
    export { createRegistry } from './blocks/index.ts';
    export const useBlockProps = { save: getSaveProps };
  `;
  const resolveDir = fileURLToPath(new URL('../src', import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    write: false,
    format: 'esm',
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { loadGutenberg } = await import('./gutenberg.js');
  const [count, seed] = process.argv.slice(2).map(Number);
  const wp = await loadGutenberg();
  const { cases, differences } = compareSupports(wp, await loadSaveApi(), { cases: count, seed });
  wp.close();
  for (const difference of differences.slice(0, 3)) console.log(JSON.stringify(difference, null, 2));
  console.log(`Supports: ${cases - differences.length} of ${cases} cases are saved as Gutenberg saves them.`);
  process.exitCode = differences.length || !(cases > 0) ? 1 : 0;
}
