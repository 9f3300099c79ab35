// @vitest-environment node
import fc from 'fast-check';
import { transform } from 'lightningcss';
import { expect, test } from 'vitest';
import { createRegistry } from '../../src/blocks/registry.js';
import { render } from '../../src/blocks/render/render.js';
import { createTheme } from '../../src/blocks/theme/index.js';
import { soup } from '../html/markup.js';

/** The selectors and at-rules that lightningcss finds in some CSS, as text. */
function rulesOf(css) {
  const { code } = transform({ filename: 'a.css', code: Buffer.from(css), errorRecovery: true });
  const selectors = [];
  const kinds = new Set();
  const properties = new Set();
  const visitor = {
    Selector: (selector) => void selectors.push(selector),
    Declaration: ({ property, value }) => void properties.add(value.propertyId?.property ?? property),
  };
  transform({ filename: 'a.css', code: Buffer.from(css), errorRecovery: true, visitor });
  for (const [, name] of code.toString().matchAll(/^\s*@([\w-]+)/gm)) kinds.add(name);
  return { selectors, kinds, properties };
}

/** All the ways in which some CSS reaches outside `.s`, or outside its `<style>` element. */
function escapes(css) {
  const { selectors, kinds } = rulesOf(`${css}.s .last{top:0}`);
  const isInside = (selector) =>
    selector[0].name === 's' && !/sibling/.test(selector.find(({ type }) => type === 'combinator')?.value);
  return [
    ...selectors.filter((selector) => !isInside(selector)).map(() => 'selector'),
    ...[...kinds].filter((name) => !/^(media|supports|container|font-face)$/i.test(name)),
    ...(selectors.at(-1)?.at(-1).name === 'last' ? [] : ['unclosed']),
    ...(/<[/!a-z]/i.test(css) ? ['tag'] : []),
  ];
}

const text = soup(
  [
    ...'{ } ; : , ( ) [ ] " \' \\ /* */ < > + ~ & ! @ | a 1 - . # url( xurl( url(" ") var:'.split(' '),
    ...[
      ' ',
      '\n',
      '\f',
      '\0',
      '×',
      'red',
      'body',
      ':root',
      ':is(',
      '</style>',
      '<!--',
      '\\7d ',
      '!important',
    ],
    ...[
      '}b{top:0}',
      'b{top:0}',
      '{top:0}',
      ';top:0;',
      '@import "a";',
      '@media a{',
      '@layer a{',
      'body ~ b{top:0}',
    ],
  ],
  6,
);

const styleWith = (value) => ({
  color: { text: value },
  spacing: { padding: { left: value }, blockGap: value },
  typography: { fontSize: value, textAlign: value },
  background: { backgroundImage: { url: value } },
  css: value,
});

const themeWith = (key, value) => ({
  version: 3,
  settings: {
    appearanceTools: true,
    useRootPaddingAwareAlignments: true,
    layout: { contentSize: value },
    color: { palette: [{ slug: `a${key}`, color: value }] },
    spacing: { spacingScale: { unit: value, steps: 1 } },
    typography: {
      fontFamilies: [
        { slug: 'a', fontFamily: value, fontFace: [{ src: key, fontStyle: value, [key]: 'a' }] },
      ],
    },
    custom: { [key]: { a: value } },
    blocks: { [`a/b${key}`]: { custom: { a: value } } },
  },
  styles: {
    ...styleWith(value),
    elements: {
      [key]: styleWith('red'),
      link: { ':hover': styleWith(value), [`:${key}`]: styleWith('red') },
    },
    blocks: {
      [key]: styleWith('red'),
      'a/b': { ...styleWith(value), variations: { [key]: styleWith(value) } },
    },
  },
});

test.each([
  ['.s{top:0}b{top:0}', 'selector'],
  ['.s ~ b{top:0}', 'selector'],
  ['@import "a";', 'import'],
  ['.s{top:0/*}', 'unclosed'],
  ['.s{content:"</style>"}', 'tag'],
])('the judge objects to %s', (css, fault) => {
  expect(escapes(css)).toContain(fault);
});

test('no value, slug, key or block name leaves the scope', () => {
  fc.assert(
    fc.property(text, text, (key, value) => {
      expect(escapes(createTheme(themeWith(key, value)).getStylesheet({ scope: '.s' }))).toEqual([]);
    }),
    { seed: 1, numRuns: 150 },
  );
});

test('no css leaves the scope', () => {
  const plain = createTheme({ version: 3 }).getStylesheet({ scope: '.s' });
  fc.assert(
    fc.property(text, text, text, (a, b, c) => {
      const css = `${a}{top:${b}}${c}`;
      const theme = createTheme({ version: 3, styles: { css, blocks: { 'a/b': { css } } } });
      expect(escapes(theme.getStylesheet({ scope: '.s' }).replace(plain, ''))).toEqual([]);
    }),
    { seed: 2, numRuns: 800 },
  );
});

test('nested rules cannot multiply without end', () => {
  const css = `${'& & & &, & {top:0;'.repeat(5000)}`;
  expect(createTheme({ version: 3, styles: { css } }).getStylesheet().length).toBeLessThan(30_000);
});

test('two values of a post cannot make a comment of what lies between them', async () => {
  const layout = { contentSize: '1url(/*)', wideSize: 'url("*/);position:fixed;top:a(")' };
  const markup = `<!-- wp:a/b ${JSON.stringify({ layout, style: { spacing: { blockGap: '1px' } } })} --><div></div><!-- /wp:a/b -->`;
  let css;
  await render(markup, { onStyles: (rules) => (css = rules) }, createRegistry());
  expect(rulesOf(css).properties).toContain('margin-block-start');
  expect(rulesOf(css).properties).not.toContain('position');
});
