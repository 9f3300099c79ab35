// @vitest-environment node
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  getChildLayout,
  getElementStyles,
  getLayout,
  getShownDeclarations,
  getSupportedProps,
  styleToDeclarations,
} from '../../src/blocks/supports/index.js';

const group = { name: 'core/group', supports: { layout: true } };
const rulesOf = (scoped) => scoped?.css.replace(/\.wp-(?:container|elements)-[\w-]+/g, '&');
const gap = (blockGap) => ({ spacing: { blockGap } });

describe('layout', () => {
  test.each([
    [undefined, 'is-layout-flow wp-block-group-is-layout-flow'],
    [{ type: 'unheard-of' }, 'is-layout-flow wp-block-group-is-layout-flow'],
    [{ inherit: true }, 'has-global-padding is-layout-constrained wp-block-group-is-layout-constrained'],
    [
      { contentSize: '9em' },
      'has-global-padding is-layout-constrained # wp-block-group-is-layout-constrained',
    ],
    [
      { type: 'flex', orientation: 'vertical', justifyContent: 'center', flexWrap: 'nowrap' },
      'is-vertical is-content-justification-center is-nowrap is-layout-flex # wp-block-group-is-layout-flex',
    ],
  ])('%j has the classes %s', (layout, classes) => {
    const { className } = getLayout(group, { layout }, { useRootPadding: true });
    expect(className.replace(/wp-container-core-group-is-layout-\w+/, '#')).toBe(classes);
  });

  test.each([
    [
      {},
      gap('var:preset|spacing|20'),
      '& > *{margin-block-start:0;margin-block-end:0}& > * + *{margin-block-start:var(--wp--preset--spacing--20);margin-block-end:0}',
    ],
    [{}, gap('-9em'), ''],
    [
      { type: 'constrained', contentSize: '9em', justifyContent: 'left' },
      { spacing: { padding: { left: '0' } } },
      '& > :where(:not(.alignleft):not(.alignright):not(.alignfull)){max-width:9em;margin-left:0 !important;margin-right:auto !important}' +
        '& > .alignwide{max-width:9em}& .alignfull{max-width:none}& > .alignfull{margin-left:calc(0px * -1)}',
    ],
    [
      { type: 'flex', justifyContent: 'space-between', verticalAlignment: 'top' },
      gap({ top: '1px', left: '2px' }),
      '&{gap:1px 2px;justify-content:space-between;align-items:flex-start}',
    ],
    [
      { type: 'flex', orientation: 'vertical', verticalAlignment: 'bottom' },
      {},
      '&{flex-direction:column;align-items:flex-start;justify-content:flex-end}',
    ],
    [{ type: 'grid', columnCount: 3 }, gap(0), '&{grid-template-columns:repeat(3, minmax(0, 1fr));gap:0}'],
    [
      { type: 'grid' },
      {},
      '&{grid-template-columns:repeat(auto-fill, minmax(min(12rem, 100%), 1fr));container-type:inline-size}',
    ],
  ])('%j with %j has its rules', (layout, style, rules) => {
    expect(rulesOf(getLayout(group, { layout, style }))).toBe(rules);
  });

  test("falls back on the type's default, and needs the support", () => {
    const supports = { __experimentalLayout: { default: { type: 'flex' } } };
    expect(getLayout({ ...group, supports }, {}).className).toContain('is-layout-flex');
    expect(getLayout({ ...group, supports: {} }, { layout: { type: 'flex' } })).toBeUndefined();
  });

  test('has no gap if the theme or the block says so', () => {
    const supports = { layout: true, spacing: { skipSerialization: ['blockGap'] } };
    expect(getLayout(group, { style: gap('1px') }, { hasBlockGap: false }).css).toBe('');
    expect(getLayout({ ...group, supports }, { style: gap('1px') }).css).toBe('');
  });

  test('shares a class only between equal rules', () => {
    const classOf = (size) => getLayout(group, { style: gap(size) }).className;
    expect(classOf('1px')).toBe(classOf('1px'));
    expect(new Set(Array.from({ length: 2000 }, (_item, index) => classOf(`${index}px`))).size).toBe(2000);
  });
});

test.each([
  [{ selfStretch: 'fixed', flexSize: '50%' }, '&{flex-basis:50%;box-sizing:border-box}'],
  [{ selfStretch: 'fill' }, '&{flex-grow:1}'],
  [{ columnStart: 2, columnSpan: 3, rowSpan: '2' }, '&{grid-column:2 / span 3;grid-row:span 2}'],
  [{ selfStretch: 'fit', flexSize: null }, undefined],
])('a child with %j has the rules %s', (layout, rules) => {
  expect(rulesOf(getChildLayout({ style: { layout } }))).toBe(rules);
});

test('elements inside a block are coloured, unless that is skipped', () => {
  const color = { text: 'red' };
  const attributes = { style: { elements: { link: { ':hover': { color } }, h2: { color } } } };
  expect(rulesOf(getElementStyles(attributes))).toBe(
    '& a:where(:not(.wp-element-button)):hover{color:red}& h2{color:red}',
  );
  expect(rulesOf(getElementStyles(attributes, { color: { skipSerialization: ['link'] } }))).toBe(
    '& h2{color:red}',
  );
});

describe("a post's values", () => {
  const type = {
    name: 'acme/box',
    supports: {
      layout: true,
      align: true,
      color: { gradients: true },
      border: true,
      typography: { fontSize: true, fontFamily: true, textAlign: true },
      background: { backgroundImage: true },
    },
  };
  const fill = (keys, value) => Object.fromEntries(keys.split(' ').map((key) => [key, value]));

  /** Everything made from attributes that have `value` in each place. */
  function outputFor(value) {
    const color = fill('text background gradient', value);
    const style = {
      color,
      shadow: value,
      border: value,
      typography: fill('fontFamily textAlign', value),
      spacing: fill('blockGap margin padding', value),
      background: { backgroundImage: value },
      elements: { link: { color }, heading: value },
      layout: { selfStretch: 'fixed', ...fill('flexSize columnSpan rowStart', value) },
    };
    const attributes = { style, ...fill('align textColor gradient borderColor fontSize fontFamily', value) };
    const options = fill('contentSize justifyContent orientation columnCount minimumColumnWidth', value);
    const scoped = [
      ...['default', 'flex', 'grid', value].map((kind) =>
        getLayout(type, { style, layout: { ...options, type: kind } }),
      ),
      getLayout(type, { style: value, layout: value }),
      getChildLayout(attributes),
      getElementStyles(attributes),
    ];
    const props = getSupportedProps(type, attributes);
    return {
      classes: [props, ...scoped].map((part) => part?.className ?? '').join(' '),
      css: [
        ...scoped.map((part) => part?.css),
        ...Object.values(props.style ?? {}),
        ...styleToDeclarations(style),
        ...getShownDeclarations(type.supports, attributes),
      ].join(' '),
    };
  }

  test.each([
    'red;evil:1',
    'red}evil{',
    '</style><evil>',
    'url(javascript:evil)',
    'URL( "javascript:evil" )',
    '\\75rl(evil)',
    'image-set("evil" 1x)',
    '"a\r;evil:1;"',
    'xurl(a/*evil)',
    'calc(evil',
    '"evil',
    '/* evil',
    'a evil; b',
  ])('%j reaches no rule and adds no class', (value) => {
    const { classes, css } = outputFor(value);
    expect(css).not.toContain('evil');
    expect(classes).toMatch(/^(?:(?:has|is|wp)-[\w-]+| )+$/);
  });

  test('of any type give plain classes and no object as text', () => {
    const inherited = fc.constantFrom(
      '__proto__',
      'constructor',
      JSON.parse('{"__proto__":{"top":1},"toString":1}'),
    );
    fc.assert(
      fc.property(fc.oneof(fc.jsonValue(), inherited), (value) => {
        const { classes, css } = outputFor(value);
        expect(classes).toMatch(/^[\w -]+$/);
        expect(css).not.toMatch(/<|\[object|native code/);
      }),
      { seed: 5, numRuns: 300 },
    );
  });
});
