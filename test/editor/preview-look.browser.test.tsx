import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { block, editing, p } from './editing.js';

const b = (name, json, html) => `<!-- wp:${name} ${JSON.stringify(json)} -->${html}<!-- /wp:${name} -->`;
const item = (text) => block('list-item', `<li>${text}</li>`);
const column = (inner) => block('column', `<div class="wp-block-column">${inner}</div>`);
const POST = [
  block('heading', '<h2 class="wp-block-heading">Heading</h2>'),
  p('First, with <a href="/a">a link</a> and <code>code</code>'),
  block('list', `<ul class="wp-block-list">${item('One')}${item('Two')}</ul>`),
  block('quote', `<blockquote class="wp-block-quote">${p('Quoted')}<cite>Someone</cite></blockquote>`),
  block('code', '<pre class="wp-block-code"><code>let a;</code></pre>'),
  block('separator', '<hr class="wp-block-separator has-alpha-channel-opacity"/>'),
  block(
    'columns',
    `<div class="wp-block-columns">${column(p('Left') + p('Below'))}${column(p('Right'))}</div>`,
  ),
  b(
    'group',
    { align: 'full', layout: { type: 'constrained' } },
    `<div class="wp-block-group alignfull">${p('Grouped')}${p('Again')}</div>`,
  ),
  block(
    'buttons',
    `<div class="wp-block-buttons">${block('button', '<div class="wp-block-button"><a class="wp-block-button__link wp-element-button" href="/b">Button</a></div>')}</div>`,
  ),
  block(
    'table',
    '<figure class="wp-block-table"><table class="has-fixed-layout"><tbody><tr><td>Cell</td><td>Next</td></tr></tbody></table><figcaption class="wp-element-caption">Caption</figcaption></figure>',
  ),
  block('acme/note', '<h3>Unknown</h3><p>Static</p>'),
  p('Last'),
];

const THEME = {
  version: 3,
  settings: { appearanceTools: true, layout: { contentSize: '500px', wideSize: '700px' } },
  styles: {
    color: { background: '#fbf7ef', text: '#26221c' },
    spacing: { blockGap: '30px' },
    typography: { fontFamily: 'monospace', lineHeight: '2' },
  },
};

/** How each text looks, and where it is: down from the first, and across from the middle of the post. */
function measure(root) {
  const content = root.querySelector('.quoin-canvas__content');
  const view = content.ownerDocument.defaultView;
  const walker = content.ownerDocument.createTreeWalker(content, NodeFilter.SHOW_TEXT);
  const { left, width } = content.getBoundingClientRect();
  const found = [];
  let first;
  for (let node; (node = walker.nextNode());) {
    if (!node.data.trim() || node.parentElement.closest('style, .quoin-canvas__content .quoin-ui')) continue;
    const range = content.ownerDocument.createRange();
    range.selectNode(node);
    const box = range.getBoundingClientRect();
    const { fontFamily, fontSize, fontWeight, fontStyle, lineHeight, letterSpacing, color } =
      view.getComputedStyle(node.parentElement);
    const place = [box.top - (first ??= box.top), box.left - left - width / 2].map(Math.round);
    found.push(
      [
        node.data.trim(),
        ...place,
        fontFamily,
        fontSize,
        fontWeight,
        fontStyle,
        lineHeight,
        letterSpacing,
        color,
      ].join(' '),
    );
  }
  return found;
}

test.each([
  ['no theme', {}],
  ['a theme', { theme: THEME }],
  [
    'the host’s variables',
    { style: { '--quoin-content-font-family': 'cursive', '--quoin-content-width': '30rem' } },
  ],
])('with %s, the preview has the face and spacing of the canvas', async (_name, props) => {
  const editor = await editing(props, ...POST);
  const canvas = measure(document);
  expect(canvas.length).toBeGreaterThan(20);
  screen.getByText('Heading').focus();
  await editor.press('Mod+Alt+Shift+P');
  const frame = await screen.findByTitle('The post as published');
  await expect
    .poll(() => frame.contentDocument.readyState + frame.contentDocument.links.length)
    .toBe('complete2');
  expect(measure(frame.contentDocument)).toEqual(canvas);
});
