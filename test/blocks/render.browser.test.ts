import { expect, onTestFinished, test } from 'vitest';
import { createRegistry } from '../../src/blocks/registry.js';
import { render } from '../../src/blocks/render/render.js';
import { createTheme } from '../../src/blocks/theme/index.js';
import contentCss from '../../src/content.css?inline';
import { registerCoreBlocks } from '../../src/library/index.js';

const block = (name, json, html) => `<!-- wp:${name} ${JSON.stringify(json)} -->${html}<!-- /wp:${name} -->`;
const group = (id, json, inner) =>
  block('group', json, `<div id="${id}" class="wp-block-group align${json.align}">${inner}</div>`);
const p = (id, className = '') =>
  block('paragraph', {}, `<p id="${id}" class="${className}"><a href="#">a</a></p>`);
const constrained = { layout: { type: 'constrained' } };
const [red, green, blue] = ['rgb(255, 0, 0)', 'rgb(0, 128, 0)', 'rgb(0, 0, 255)'];

const theme = createTheme({
  version: 3,
  settings: {
    appearanceTools: true,
    useRootPaddingAwareAlignments: true,
    layout: { contentSize: '400px', wideSize: '600px' },
    color: { palette: [{ slug: 'leaf', color: green }] },
  },
  styles: {
    spacing: { blockGap: '10px', padding: { left: '50px', right: '50px' } },
    elements: { link: { color: { text: red }, ':focus': { color: { text: green } } } },
    blocks: { 'core/paragraph': { color: { text: red }, variations: { note: { color: { text: blue } } } } },
  },
});

/** Shows a post 1000 px wide, after a paragraph of the host's, and gives a way to find its elements. */
async function show(markup) {
  const registry = createRegistry();
  registerCoreBlocks(registry);
  const host = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => host.remove());
  host.style.width = '1000px';
  host.innerHTML = `<style>${contentCss}${theme.getStylesheet({ registry })}</style><p id="host">a</p>
    <div class="quoin-content">${await render(markup, { theme }, registry)}</div>`;
  return (selector) => host.querySelector(selector);
}

test('blocks take the content, wide and full widths, and side padding is given once', async () => {
  const inner =
    group('wide', { ...constrained, align: 'wide' }, p('b')) +
    group('full', { ...constrained, align: 'full' }, p('c'));
  const find = await show(group('outer', constrained, p('a') + inner));
  const ids = ['#a', '#wide', '#b', '#full', '#c'];
  expect(ids.map((id) => find(id).offsetWidth)).toEqual([400, 600, 400, 1000, 400]);
  expect(['#outer', '#wide', '#full'].map((id) => getComputedStyle(find(id)).paddingLeft)).toEqual([
    '50px',
    '0px',
    '50px',
  ]);
});

test('a block’s own gap wins over the theme’s', async () => {
  const own = { style: { spacing: { blockGap: '30px' } } };
  const find = await show(group('x', {}, p('a') + p('b')) + group('y', own, p('c') + p('d')));
  const margins = ['#a', '#b', '#c', '#d'].map((id) => getComputedStyle(find(id)).marginTop);
  expect(margins).toEqual(['0px', '10px', '0px', '30px']);
});

test('presets, block styles, states and a block’s link colour win over the theme, and the host is left alone', async () => {
  const links = { style: { elements: { link: { color: { text: blue } } } } };
  const find = await show(
    p('a') + p('b', 'is-style-note') + p('c', 'has-leaf-color') + group('x', links, p('d')),
  );
  find('#b a').focus();
  const colorOf = (selector) => getComputedStyle(find(selector)).color;
  expect(['#a', '#b', '#c', '#a a', '#b a', '#d a'].map(colorOf)).toEqual([
    red,
    blue,
    green,
    red,
    green,
    blue,
  ]);
  expect(colorOf('#host')).toBe(getComputedStyle(document.body).color);
});
