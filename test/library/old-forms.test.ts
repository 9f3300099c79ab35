// @vitest-environment node
import { expect, test } from 'vitest';
import { block, edit, read } from './markup.js';

const red = { color: { text: 'red' } };
const right = { typography: { textAlign: 'right' } };
const link = (attributes, wrapper = '') =>
  `<div class="wp-block-button${wrapper}"><a class="wp-block-button__link${attributes}>a</a></div>`;
const container = '<div class="wp-block-group__inner-container"></div>';

test.each([
  ['paragraph', { align: 'right' }, '<p class="has-text-align-right">a</p>', { style: right }],
  [
    'paragraph',
    { customTextColor: 'red', customFontSize: 20 },
    '<p style="color:red;font-size:20px" class="has-text-color">a</p>',
    { style: { ...red, typography: { fontSize: 20 } } },
  ],
  ['paragraph', { align: 'right' }, '<p style="text-align:right">a</p>', { style: right }],
  ['paragraph', { fontSize: 'large' }, '<p class="is-large-text">a</p>', { fontSize: 'large' }],
  ['paragraph', { textColor: 'red' }, '<p style="color:red">a</p>', { style: red }],
  [
    'heading',
    { textAlign: 'right' },
    '<h2 class="wp-block-heading has-text-align-right">a</h2>',
    { style: right },
  ],
  ['heading', { align: 'right' }, '<h2 class="has-text-align-right">a</h2>', { style: right }],
  [
    'heading',
    { customTextColor: 'red' },
    '<h2 class="has-text-color" style="color:red">a</h2>',
    { style: red },
  ],
  ['heading', { textColor: 'sea' }, '<h2 class="has-sea-color">a</h2>', { textColor: 'sea' }],
  ['heading', { align: 'right' }, '<h2 style="text-align:right">a</h2>', { style: right }],
  [
    'image',
    { width: 9, height: 6 },
    '<figure class="wp-block-image is-resized"><img src="a" alt="" style="width:9px;height:6px" width="9" height="6"/></figure>',
    { width: '9px', height: '6px' },
  ],
  [
    'image',
    { style: { border: { radius: '3px' } } },
    '<figure class="wp-block-image" style="border-radius:3px"><img src="a" alt=""/></figure>',
    { style: { border: { radius: '3px' } } },
  ],
  [
    'cover',
    { customOverlayColor: 'red' },
    '<div class="wp-block-cover has-background-dim" style="background-color:red"><div class="wp-block-cover__inner-container"></div></div>',
    { dimRatio: 100 },
  ],
  [
    'group',
    { layout: { inherit: true } },
    '<div class="wp-block-group"></div>',
    { layout: { type: 'constrained' } },
  ],
  [
    'group',
    { customTextColor: 'red' },
    `<div class="wp-block-group has-text-color" style="color:red">${container}</div>`,
    { style: red },
  ],
  [
    'group',
    { textColor: 'sea' },
    `<div class="wp-block-group has-text-color">${container}</div>`,
    { textColor: 'sea' },
  ],
  [
    'buttons',
    { contentJustification: 'right', orientation: 'vertical' },
    '<div class="wp-block-buttons is-content-justification-right is-vertical"></div>',
    { layout: { type: 'flex', justifyContent: 'right', orientation: 'vertical' } },
  ],
  [
    'buttons',
    { align: 'right' },
    '<div class="wp-block-buttons alignright"></div>',
    { layout: { justifyContent: 'right' } },
  ],
  [
    'button',
    { width: 75, textAlign: 'right' },
    link(' has-text-align-right wp-element-button"', ' has-custom-width wp-block-button__width-75'),
    { style: { ...right, dimensions: { width: '75%' } } },
  ],
  ['button', { fontSize: 'big' }, link('"', ' has-custom-font-size has-big-font-size'), { fontSize: 'big' }],
  [
    'button',
    { borderRadius: 4, customTextColor: 'red' },
    link(' has-text-color" style="color:red;border-radius:4px"'),
    { style: { ...red, border: { radius: '4px' } } },
  ],
  [
    'button',
    {},
    '<a class="wp-block-button wp-block-button__link" href="/a">a</a>',
    { url: '/a', text: 'a' },
  ],
  [
    'button',
    { color: 'blue', textColor: 'red' },
    '<div class="wp-block-button" style="background-color:blue"><a style="color:red">a</a></div>',
    { style: { color: { text: 'red', background: 'blue' } } },
  ],
])(
  'an old %s with %j migrates, takes a class in its own form, and can be brought to the current one',
  (name, json, html, attributes) => {
    const markup = block(name, html, json);
    const old = read(markup);
    expect(old).toMatchObject({ isValid: true, attributes });

    const classed = read(edit(markup, { className: 'a' }));
    expect(classed.source.deprecation.index).toBe(old.source.deprecation.index);
    expect(classed.attributes).toEqual({ ...old.attributes, className: 'a' });

    // No older form has custom CSS.
    const style = { ...old.attributes.style, css: 'top:0' };
    const edited = read(edit(markup, { style }));
    expect(edited.isValid).toBe(true);
    expect(edited.source.deprecation).toBeUndefined();
    expect(edited.attributes).toEqual({ ...old.attributes, style });
  },
);
