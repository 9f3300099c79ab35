// @vitest-environment node
import { readdirSync, readFileSync } from 'node:fs';
import { transform } from 'lightningcss';
import { describe, expect, inject, test } from 'vitest';
import { createRegistry } from '../../src/blocks/registry.js';
import { createTheme } from '../../src/blocks/theme/index.js';

const withSettings = (settings, version = 3) => createTheme({ version, settings });
const slugs = (presets) => presets.map(({ slug }) => slug);
const ink = { slug: 'ink', name: 'Ink', color: '#123' };

function write(json, options) {
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  const css = createTheme({ version: 3, ...json }).getStylesheet({ scope: '.s', onWarning, ...options });
  return { css, warnings };
}

describe('settings', () => {
  test('version 1 names are migrated, for blocks too, and the input is left alone', () => {
    const json = {
      version: 1,
      settings: {
        typography: { customLineHeight: true },
        spacing: { customMargin: true, customPadding: true },
        blocks: { 'core/button': { border: { customRadius: true } } },
      },
    };
    const before = structuredClone(json);
    const theme = createTheme(json);
    const paths = ['typography.lineHeight', 'spacing.margin', 'spacing.padding', 'border.radius'];
    expect(paths.map((path) => theme.getSetting(path))).toEqual([true, true, true, false]);
    expect(paths.map((path) => theme.getSetting(path, 'core/button'))).toEqual([true, true, true, true]);
    expect(theme.getSetting('spacing.customMargin')).toBeUndefined();
    expect(json).toEqual(before);
  });

  test('before version 3, a theme’s sizes take the place of the default ones', () => {
    const settings = {
      typography: { fontSizes: [{ slug: 'tiny', size: 9 }] },
      spacing: { spacingScale: { steps: 1 }, spacingSizes: [{ slug: 10, size: '1px' }] },
    };
    const [old, current] = [withSettings(settings, 2), withSettings(settings, 3)];
    expect(old.getSetting('typography.fontSizes')).toEqual([{ slug: 'tiny', name: 'tiny', size: '9px' }]);
    expect(slugs(old.getSetting('spacing.spacingSizes'))).toEqual(['10']);
    expect(slugs(current.getSetting('typography.fontSizes')).join()).toBe('tiny,small,medium,large,x-large');
    expect(slugs(current.getSetting('spacing.spacingSizes')).join()).toBe('10,20,30,40,50,60,70,80');
  });

  test('appearanceTools turns on what the theme does not set itself', () => {
    const theme = withSettings({ appearanceTools: true, border: { radius: false } });
    const paths = [
      'border.width',
      'color.link',
      'spacing.blockGap',
      'border.radius',
      'typography.writingMode',
    ];
    expect(paths.map((path) => theme.getSetting(path))).toEqual([true, true, true, false, false]);
  });

  test.each([
    [true, true],
    [false, true],
    [null, false],
  ])('with blockGap %s, whether gaps are styled is %s', (blockGap, isStyled) => {
    const settings = { appearanceTools: true, spacing: { blockGap } };
    const styles = {
      spacing: { blockGap: '7px' },
      blocks: { 'core/group': { spacing: { blockGap: '9px' } } },
    };
    const { css } = write({ settings, styles });
    expect(withSettings(settings).getSetting('spacing.blockGap')).toBe(blockGap);
    expect(css.includes('--wp--style--block-gap:7px')).toBe(isStyled);
    expect(/wp-block-group-is-layout-flex.*row-gap:9px/.test(css)).toBe(isStyled);
  });

  test.each([
    ['color', 'palette', 'defaultPalette', { slug: 'white', color: 'teal' }, 'color--white:#ffffff'],
    [
      'color',
      'gradients',
      'defaultGradients',
      { slug: 'midnight', gradient: 'teal' },
      'gradient--midnight:linear',
    ],
    ['typography', 'fontSizes', 'defaultFontSizes', { slug: 'small', size: '7px' }, 'font-size--small:13px'],
    ['spacing', 'spacingSizes', 'defaultSpacingSizes', { slug: '40', size: '7px' }, 'spacing--40:1rem'],
    ['shadow', 'presets', 'defaultPresets', { slug: 'crisp', shadow: '0 0 teal' }, 'shadow--crisp:5px'],
    [
      'dimensions',
      'aspectRatios',
      'defaultAspectRatios',
      { slug: 'square', ratio: '7' },
      'aspect-ratio--square:1',
    ],
  ])('%s.%s: a default keeps its slug until %s is off', (group, list, setting, preset, standard) => {
    const [slug, value] = Object.values(preset);
    const own = { [group]: { [list]: [preset] } };
    const on = { ...own, blocks: { 'core/group': own } };
    const valueIn = (theme, block) =>
      theme
        .getSetting(`${group}.${list}`, block)
        .filter((one) => one.slug === slug)
        .flatMap(Object.values);
    const { css, warnings } = write({ settings: on });
    expect(css).toContain(standard);
    expect(css).not.toContain(`--${slug}:${value}`);
    expect(warnings[0]).toContain(`set "settings.${group}.${setting}" to false`);
    expect([...valueIn(withSettings(on)), ...valueIn(withSettings(on), 'core/group')]).not.toContain(value);

    const off = { [group]: { [list]: [preset], [setting]: false } };
    expect(write({ settings: off }).css).toContain(`--${slug}:${value}`);
    expect(valueIn(withSettings(off))).toContain(value);
    // Before version 3, a theme's own sizes always won.
    expect(valueIn(withSettings(own, 2)).includes(value)).toBe(list.endsWith('Sizes'));
  });

  test('a block’s list replaces the theme’s, and the defaults follow unless they are turned off', () => {
    const theme = withSettings({
      color: { palette: [ink, { slug: 'black', color: '#111' }] },
      blocks: { 'core/button': { color: { defaultPalette: false, palette: [{ ...ink, color: 'red' }] } } },
    });
    const palette = theme.getSetting('color.palette');
    expect(palette.filter(({ slug }) => slug === 'black')).toMatchObject([{ color: '#000000' }]);
    expect(slugs(palette)).toEqual(expect.arrayContaining(['ink', 'vivid-red']));
    expect(theme.getSetting('color.palette', 'core/group')).toBe(palette);
    expect(theme.getSetting('color.palette', 'core/button')).toEqual([{ ...ink, color: 'red' }]);
  });

  test.each([
    [{}, '20:0.44rem 30:0.67rem 40:1rem 50:1.5rem 60:2.25rem 70:3.38rem 80:5.06rem'],
    [
      { operator: '+', increment: 8, mediumStep: 12, steps: 5, unit: 'px' },
      '40:4px 50:12px 60:20px 70:28px 80:36px',
    ],
    [{ steps: 0 }, ''],
  ])('the spacing scale %j', (spacingScale, expected) => {
    const theme = withSettings({ spacing: { spacingScale, defaultSpacingSizes: false } });
    const sizes = theme.getSetting('spacing.spacingSizes').map(({ slug, size }) => `${slug}:${size}`);
    expect(sizes.join(' ')).toBe(expected);
  });

  test('__proto__ is only a key', () => {
    const theme = createTheme(JSON.parse('{"version":3,"settings":{"custom":{"__proto__":{"a":1}}}}'));
    expect(theme.getSetting('custom.__proto__.a')).toBe(1);
    expect([theme.getSetting('custom.a'), theme.getSetting('constructor'), {}.a]).toEqual(
      Array(3).fill(undefined),
    );
  });

  const cycle = {};
  cycle.a = cycle;
  test.each([
    [{ version: 4 }, '"version" must be 1, 2 or 3, not 4'],
    [{ version: undefined }, '"version" must be 1, 2 or 3, and is missing'],
    [{ settings: { color: { palette: {} } } }, '"settings.color.palette" must be a list'],
    [{ settings: { color: { palette: [ink, { slug: 'a' }] } } }, '"settings.color.palette[1].color"'],
    [{ settings: { blocks: { 'a/b': { border: { color: 'yes' } } } } }, '"settings.blocks.a/b.border.color"'],
    [
      { settings: { spacing: { blockGap: '1px' } } },
      '"settings.spacing.blockGap" must be true, false or null',
    ],
    [{ settings: { spacing: { spacingScale: { steps: 1e9 } } } }, '"settings.spacing.spacingScale.steps"'],
    [
      { styles: { elements: { link: { ':hover': { color: 'red' } } } } },
      '"styles.elements.link.:hover.color"',
    ],
    [{ settings: { custom: cycle } }, 'no deeper than 32 levels'],
  ])('a fault is named: %#', (json, message) => {
    expect(() => createTheme({ version: 3, ...json })).toThrow(message);
  });
});

describe('stylesheet', () => {
  test('presets and custom values become variables and classes', () => {
    const { css } = write({
      settings: {
        color: { defaultPalette: false, palette: [{ slug: 'white2black', color: '#888' }] },
        custom: { lineHeight: { body: 1.5 }, accent: 'var:preset|color|white2black' },
        blocks: { 'core/paragraph': { color: { palette: [ink] } } },
      },
    });
    expect(css).toContain('--wp--preset--color--white-2-black:#888');
    expect(css).toContain(
      '.s .has-white-2-black-background-color{background-color:var(--wp--preset--color--white-2-black) !important}',
    );
    expect(css).toContain('--wp--custom--line-height--body:1.5');
    expect(css).toContain('--wp--custom--accent:var(--wp--preset--color--white-2-black)');
    expect(css).toContain('.s p{--wp--preset--color--ink:#123}');
    expect(css).toContain('.s p.has-ink-color{');
    expect(css).toContain('.has-vivid-red-color');
  });

  test.each([
    [{ size: '2rem', fluid: { min: '1rem', max: '2rem' } }, 'clamp(1rem, 0.75rem + 1.25vw, 2rem)'],
    [{ size: '32px' }, 'clamp(20px, 1.063rem + 0.938vw, 32px)'],
    [{ size: '32px', fluid: false }, '32px'],
    [{ size: '13px' }, '13px'],
    [{ size: '5vw' }, '5vw'],
  ])('with fluid typography, %j is %s', (preset, size) => {
    const { css } = write({
      settings: { typography: { fluid: true, fontSizes: [{ slug: 'a', ...preset }] } },
    });
    expect(css).toContain(`--wp--preset--font-size--a:${size};`);
  });

  test('a ref is followed, and one that leads nowhere is reported', () => {
    const color = {
      text: { ref: 'styles.color.background' },
      background: { ref: 'styles.elements.h1.color.background' },
    };
    const { css, warnings } = write({
      styles: { color: { background: 'red' }, elements: { h1: { color } } },
    });
    expect(css).toContain('.s :where(h1){color:red}');
    expect(warnings).toEqual([expect.stringContaining('"styles.elements.h1.color.background": its "ref"')]);
  });

  test('a registered type’s selectors are used', () => {
    const registry = createRegistry();
    const selectors = { root: '.note', typography: { root: '.note p', fontSize: '.note b' } };
    registry.registerBlockType('acme/note', { title: 'Note', selectors });
    const style = { color: { text: 'red' }, typography: { fontSize: '9px', lineHeight: 2 } };
    const { css } = write({ styles: { blocks: { 'acme/note': style, 'acme/other': style } } }, { registry });
    for (const rule of ['(.note){color:red}', '(.note p){line-height:2}', '(.note b){font-size:9px}'])
      expect(css).toContain(rule);
    expect(css).toContain('(.wp-block-acme-other){color:red;');
  });

  test.each([
    [
      'color:red; & a, b {top:0} &:hover {top:1px}',
      '.s p{color:red}\n.s p a,.s p b{top:0}\n.s p:hover{top:1px}\n',
    ],
    [
      '@media (width<40em) { a::after { content:"</style>;}" } }',
      '@media (width< 40em){.s p a::after{content:"\\3c /style>;}"}}\n',
    ],
    ['/* } */ top:0 !important', '.s p{top:0 !important}\n'],
  ])('the css %s', (css, expected) => {
    const written = write({ styles: { blocks: { 'core/paragraph': { css } } } });
    expect(written).toEqual({ css: write({}).css + expected, warnings: [] });
  });

  test('in the root’s css, the page stands for the scope, and nothing else is reached', () => {
    const css =
      'body.dark a{top:0} html body{top:1px} body + a{top:2px} @import "a.css"; @keyframes a{to{top:3px}}';
    const written = write({ styles: { css } });
    expect(written.css).toBe(`${write({}).css}.s.dark a{top:0}\n.s{top:1px}\n`);
    expect(written.warnings).toHaveLength(3);
  });

  test('a font in the theme’s folder needs a base URL', () => {
    const fontFace = [{ fontFamily: 'A B', fontWeight: 300, src: ['file:./a.woff2'] }];
    const json = {
      settings: { typography: { fontFamilies: [{ slug: 'a', fontFamily: '"A B"', fontFace }] } },
    };
    expect(write(json, { baseUrl: '/theme' }).css).toContain(
      '@font-face{font-display:fallback;font-family:"A B";font-weight:300;src:url("/theme/a.woff2")}',
    );
    expect(write(json).css).not.toContain('@font-face');
    expect(write(json).warnings).toEqual([expect.stringContaining('needs a base URL')]);
  });

  test.each(['', 'a{', 'a,', '</style>', 'a +'])('the scope %j is refused', (scope) => {
    expect(() => write({}, { scope })).toThrow('"scope" must be a CSS selector');
  });

  test.skipIf(!inject('hasCorpus'))('real themes give valid CSS, with nothing left out', () => {
    const folder = `${process.env.QUOIN_CORPUS}/theme-json`;
    for (const name of readdirSync(folder)) {
      const { css, warnings } = write(JSON.parse(readFileSync(`${folder}/${name}`, 'utf8')), {
        baseUrl: '/',
      });
      // One of them is WordPress's own list of defaults.
      expect(warnings.filter((warning) => !warning.includes('a default preset'))).toEqual([]);
      expect(transform({ filename: name, code: Buffer.from(css) }).warnings).toEqual([]);
    }
  });
});
