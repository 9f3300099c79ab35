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

test.each([
  '<a href="/x" style="display:block;margin-top:-400px;height:900px;opacity:0.01">a</a>',
  '<div style="margin-top:-400px"><a href="/x" style="display:block;height:900px">a</a></div>',
  '<a href="/x" style="padding:900px">a</a>',
  '<div style="height:0"><a href="/x" style="display:block;height:900px;margin:0 -900px">a</a></div>',
  '<a href="/x" class="fixed inset-0">a</a>',
  '<div style="height:0"><details open class="wp-block-navigation__submenu"></details><a href="/x" style="padding:900px">a</a></div>',
])('a post cannot cover the page round it: %s', async (html) => {
  const find = await show(block('html', {}, html));
  const post = find('.quoin-content');
  post.insertAdjacentHTML(
    'afterend',
    '<p id="foot">a</p><style>.fixed{position:fixed}.inset-0{inset:0}</style>',
  );
  post.style.marginLeft = '200px';
  const { left, top } = post.getBoundingClientRect();
  expect(document.elementFromPoint(left - 20, top + 2).closest('.quoin-content')).toBeNull();
  for (const part of [find('#host'), find('#foot')]) {
    part.scrollIntoView();
    expect(document.elementFromPoint(left + 5, part.getBoundingClientRect().top + 8)).toBe(part);
  }
});

test('a link is not pulled over what comes before it, whatever is round the post', async () => {
  const find = await show(block('html', {}, '<a href="/x" style="color:red;margin-top:-400px">a</a>'));
  expect(find('a').getAttribute('style')).toBe('color:red');
});

test('blocks may overlap each other, a sticky group sticks, and a wide table scrolls', async () => {
  const sticky = { style: { position: { type: 'sticky', top: '0px' } } };
  const cells = '<td>Unbreakable</td>'.repeat(40);
  const html = `<div id="tall" style="height:3000px"></div><p id="over" style="margin-top:-150px">a</p><table><tr>${cells}</table>`;
  const find = await show(group('bar', sticky, p('a')) + block('html', {}, html));
  const boxOf = (selector) => find(selector).getBoundingClientRect();
  expect(boxOf('#tall').bottom - boxOf('#over').top).toBe(150);
  find('#over').scrollIntoView();
  expect(boxOf('#bar').top).toBe(0);
  expect(find('table').offsetWidth).toBe(1000);
  find('table').scrollLeft = 50;
  expect(find('table').scrollLeft).toBe(50);
  scrollTo(0, 0);
});
