// @vitest-environment node
import { describe, expect, test } from 'vitest';
import { createRegistry } from '../../src/blocks/index.js';
import { toKebabCase } from '../../src/blocks/kebab-case.js';
import { getSaveProps } from '../../src/blocks/save-props.js';
import {
  getBorderProps,
  getColorProps,
  getDimensionsProps,
  getShadowProps,
  getShownDeclarations,
  getSpacingProps,
  getSupportedProps,
  getTypographyProps,
  styleToDeclarations,
  withSupportedAttributes,
} from '../../src/blocks/supports/index.js';

function define(settings) {
  const registry = createRegistry();
  registry.registerBlockType('acme/box', {
    title: 'Box',
    save: () => <div {...getSaveProps()} />,
    ...settings,
  });
  return registry;
}

function saved(settings, attributes) {
  const registry = define(settings);
  return registry.getBlockContent(registry.createBlock('acme/box', attributes));
}

const propsOf = (supports, attributes) =>
  getSupportedProps({ name: 'acme/box', supports: { className: false, ...supports } }, attributes);

describe('the wrapper', () => {
  test("has every feature's classes and styles in Gutenberg's order", () => {
    const supports = {
      align: true,
      anchor: true,
      ariaLabel: true,
      color: { link: true },
      typography: { fontSize: true, fontFamily: true, textAlign: true },
      border: { color: true },
    };
    const style = {
      shadow: 'var:preset|shadow|deep',
      typography: { textAlign: 'center', textColumns: 2, lineHeight: 1.5 },
      spacing: { padding: { left: 4, top: 'var:preset|spacing|40' }, blockGap: '1em' },
      dimensions: { minHeight: '50vh', aspectRatio: '1' },
      color: { background: '#eee' },
      border: { top: { width: '1px' }, radius: { topLeft: '2px' } },
      elements: { link: { color: { text: 'red' } } },
    };
    const presets = { textColor: 'white2black', borderColor: 'ink', fontSize: 'large', fontFamily: 'body' };
    expect(
      saved(
        { supports },
        { ...presets, style, align: 'wide', anchor: 'a', ariaLabel: 'B', className: 'mine' },
      ),
    ).toBe(
      '<div id="a" aria-label="B" class="wp-block-acme-box has-text-align-center alignwide mine has-border-color ' +
        'has-ink-border-color has-white-2-black-color has-text-color has-background has-link-color ' +
        'has-body-font-family has-large-font-size" style="border-top-left-radius:2px;border-top-width:1px;' +
        'background-color:#eee;min-height:50vh;padding-top:var(--wp--preset--spacing--40);padding-left:4px;' +
        'line-height:1.5;column-count:2;box-shadow:var(--wp--preset--shadow--deep)"></div>',
    );
  });

  test("lets the block's own style win", () => {
    const save = () => <div {...getSaveProps({ className: 'own', style: { top: 0, color: 'blue' } })} />;
    expect(saved({ supports: { color: true }, save }, { style: { color: { text: 'red' } } })).toBe(
      '<div class="wp-block-acme-box own has-text-color" style="color:blue;top:0"></div>',
    );
  });

  test.each([
    [{ align: true, alignWide: false }, { align: 'wide' }, undefined],
    [{ align: ['wide'] }, { align: 'left' }, undefined],
    [{ customClassName: false }, { className: 'mine' }, undefined],
    [{}, { textColor: 'ink', fontSize: 'large' }, undefined],
    [{ typography: { textAlign: ['left'] } }, { style: { typography: { textAlign: 'right' } } }, undefined],
    [{ color: { gradients: true } }, { gradient: 'dusk2' }, 'has-dusk2-gradient-background has-background'],
    [
      { __experimentalBorder: { color: true } },
      { borderColor: 'ink' },
      'has-border-color has-ink-border-color',
    ],
    [{ typography: { __experimentalFontFamily: true } }, { fontFamily: 'body' }, 'has-body-font-family'],
  ])('with %j and %j has the class %s', (supports, attributes, className) => {
    expect(propsOf(supports, attributes).className).toBe(className);
  });

  test('is shown with the background image and aspect ratio that are not saved', () => {
    const supports = { background: { backgroundImage: true }, dimensions: { aspectRatio: true } };
    const style = {
      background: { backgroundImage: { url: "/it's.png" } },
      dimensions: { aspectRatio: '4/3' },
    };
    expect(propsOf(supports, { style }).style).toBeUndefined();
    expect(getShownDeclarations(supports, { style })).toEqual([
      ['aspect-ratio', '4/3'],
      ['background-image', "url('/it%27s.png')"],
      ['background-size', 'cover'],
    ]);
    expect(getShownDeclarations({ color: true }, { style })).toEqual([]);
  });
});

describe('skipSerialization', () => {
  const attributes = { textColor: 'ink', style: { color: { background: 'red' } } };

  test('keeps a feature, or the listed parts of it, off the wrapper', () => {
    expect(propsOf({ color: { skipSerialization: true } }, attributes)).toEqual({});
    expect(propsOf({ color: { __experimentalSkipSerialization: ['text'] } }, attributes)).toEqual({
      className: 'has-background',
      style: { backgroundColor: 'red' },
    });
  });

  test('leaves each feature to be put on another element', () => {
    const style = {
      color: { text: 'red' },
      border: { color: 'blue' },
      spacing: { margin: '1px' },
      typography: { fontWeight: '700' },
      dimensions: { minHeight: '2px' },
      shadow: '0 0 red',
    };
    const getters = [
      getColorProps,
      getBorderProps,
      getSpacingProps,
      getTypographyProps,
      getDimensionsProps,
      getShadowProps,
    ];
    expect(getters.map((get) => get({ style, fontSize: 'small' }))).toEqual([
      { className: 'has-text-color', style: { color: 'red' } },
      { className: 'has-border-color', style: { borderColor: 'blue' } },
      { style: { margin: '1px' } },
      { className: 'has-small-font-size', style: { fontWeight: '700' } },
      { style: { minHeight: '2px' } },
      { style: { boxShadow: '0 0 red' } },
    ]);
    expect(getColorProps({ gradient: 'dusk', backgroundColor: 'ink' }).className).toBe(
      'has-dusk-gradient-background has-background',
    );
    expect(getDimensionsProps({ style: { dimensions: { aspectRatio: '1' } } }).className).toBe(
      'has-aspect-ratio',
    );
  });
});

describe('a save that does not ask for its props', () => {
  const save = () => <p className="own" />;

  test.each([
    [undefined, '<p class="wp-block-acme-box own mine"></p>'],
    [1, '<p class="wp-block-acme-box own mine"></p>'],
    [3, '<p class="own"></p>'],
  ])('with apiVersion %s gives %s', (apiVersion, html) => {
    expect(saved({ apiVersion, save }, { className: 'mine' })).toBe(html);
  });

  test('is told from one in which a component asks', () => {
    const Inner = () => <b {...getSaveProps()} />;
    expect(
      saved(
        {
          save: () => (
            <p>
              <Inner />
            </p>
          ),
        },
        {},
      ),
    ).toBe('<p><b class="wp-block-acme-box"></b></p>');
  });

  test('is recognised as a deprecation of a newer block', () => {
    const { parse } = define({ apiVersion: 3, deprecated: [{ supports: { anchor: true }, save }] });
    const markup = '<!-- wp:acme/box --><p class="wp-block-acme-box own"></p><!-- /wp:acme/box -->';
    expect(parse(markup)[0].isValid).toBe(true);
  });
});

test('supports add attributes, and leave declared ones alone', () => {
  expect(Object.keys(withSupportedAttributes({}, {}))).toEqual(['lock', 'className', 'style', 'metadata']);
  const textColor = { type: 'string', default: 'ink' };
  const schemas = withSupportedAttributes({ textColor }, { color: { gradients: true }, layout: true });
  expect(schemas).toMatchObject({ textColor, gradient: { type: 'string' }, layout: { type: 'object' } });
});

test.each([
  [{ align: 'wide' }, '"supports.align" must be a boolean or a list of strings'],
  [{ color: { text: 'yes' } }, '"supports.color.text" must be a boolean'],
  [{ __experimentalBorder: [] }, '"supports.border" must be a boolean or an object'],
  [{ layout: { default: { type: 'table' } } }, '"supports.layout.default.type" must be one of'],
])('%j is refused by name', (supports, message) => {
  expect(() => define({ supports })).toThrow(message);
});

test('a style object gives declarations, zero among them', () => {
  expect(
    styleToDeclarations({ spacing: { margin: { top: 0 } }, color: { text: 'var:custom|inkDark' } }),
  ).toEqual([
    ['color', 'var(--wp--custom--ink-dark)'],
    ['margin-top', '0'],
  ]);
});

test.each([
  ['white2black', 'white-2-black'],
  ['XMLHttp', 'xml-http'],
  ['21stCentury', '21st-century'],
  ['2XL', '2-xl'],
  ["it's_a.b", 'its-a-b'],
])('%s in kebab case is %s', (name, kebab) => {
  expect(toKebabCase(name)).toBe(kebab);
});
