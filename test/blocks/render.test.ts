// @vitest-environment node
import { readdirSync, readFileSync } from 'node:fs';
import { createElement } from 'react';
import { describe, expect, inject, test, vi } from 'vitest';
import { createRegistry } from '../../src/blocks/registry.js';
import { render } from '../../src/blocks/render/render.js';
import { createTheme } from '../../src/blocks/theme/index.js';
import { tokenize } from '../../src/html/tokenize.js';
import { registerCoreBlocks } from '../../src/library/index.js';

const block = (name, json, html = '') =>
  `<!-- wp:${name} ${JSON.stringify(json)} -->${html}<!-- /wp:${name} -->`;
const p = (text, json = {}) => block('paragraph', json, `<p>${text}</p>`);
const box = (json, inner = p('a')) => block('acme/box', json, `<div>${inner}</div>`);

function publish(markup, options, types = {}) {
  const registry = createRegistry();
  registerCoreBlocks(registry);
  const all = { 'acme/box': { supports: { layout: true } }, ...types };
  for (const [name, type] of Object.entries(all)) registry.registerBlockType(name, { title: name, ...type });
  return render(markup, options, registry);
}

test('delimiters go, even stray ones, and unknown blocks and freeform HTML stay', async () => {
  const markup = `\ufeff<section>\n${block('x/y', {}, `<div>${p('a')}<hr>${p('b')}</div>`)}\n</section><!-- /wp:z --><!-- wp:x/z /-->`;
  const html = '<section>\n<div><p>a</p><hr><p>b</p></div>\n</section>';
  expect([await publish(markup), await publish(markup, { sanitize: false })]).toEqual([html, html]);
});

test('a hidden block is not published', async () => {
  expect(await publish(p('a', { metadata: { blockVisibility: false } }) + p('b'))).toBe('<p>b</p>');
});

describe('dynamic blocks', () => {
  test('a callback gets attributes with defaults, rendered content and the context that it uses', async () => {
    const callback = vi.fn(async ({ content }) => `<aside>${content}</aside>`);
    const types = {
      'acme/list': { attributes: { id: { type: 'number' } }, providesContext: { 'acme/id': 'id' } },
      'acme/item': {
        attributes: { n: { default: 2 } },
        usesContext: ['acme/id', 'postId'],
        render: callback,
      },
    };
    const markup = block(
      'acme/list',
      { id: 1 },
      block('acme/list', { id: 5 }, block('acme/item', {}, p('a'))),
    );
    expect(await publish(markup, { context: { postId: 7, other: 1 } }, types)).toBe(
      '<aside><p>a</p></aside>',
    );
    const [{ attributes, context }] = callback.mock.calls[0];
    expect([attributes.n, context]).toEqual([2, { 'acme/id': 5, postId: 7 }]);
  });

  test('callbacks run together, keep their order, and win over the type’s own', async () => {
    let release;
    const first = new Promise((resolve) => (release = resolve));
    const render = { 'x/a': () => first, 'x/b': () => (release('a'), 'b') };
    const types = { 'x/b': { render: () => 'own' } };
    expect(await publish('<!-- wp:x/a /--><!-- wp:x/b /-->', { render }, types)).toBe('ab');
  });

  test('an element is written with its text escaped, and `blockProps` holds what supports add', async () => {
    const render = async ({ attributes: { text }, blockProps }) =>
      text ? createElement('p', blockProps, text) : null;
    const types = { 'x/a': { attributes: { text: {} }, supports: { anchor: true, color: true }, render } };
    const json = { text: '<b>', anchor: 'top', style: { color: { text: 'red' } } };
    expect(await publish(`<!-- wp:x/a ${JSON.stringify(json)} /--><!-- wp:x/a /-->`, {}, types)).toBe(
      '<p id="top" class="wp-block-x-a has-text-color" style="color:red">&lt;b&gt;</p>',
    );
  });

  test.each([
    [() => Promise.reject(new Error('No feed.')), 'Block "x/a": its render callback failed: No feed.'],
    [() => ({}), 'Block "x/a": its render callback must give an element or a string of HTML, not object.'],
  ])('a faulty callback is named: %#', async (callback, message) => {
    await expect(publish(box({}, '<!-- wp:x/a /-->'), { render: { 'x/a': callback } })).rejects.toThrow(
      message,
    );
  });

  test.each([
    [{ render: { search: () => '' } }, 'such as "core/search"'],
    [{ sanitize: 'no' }, '"sanitize" must be true or false'],
    [{ theme: { version: 9 } }, '"version"'],
  ])('the options %j are refused', async (options, message) => {
    await expect(publish('', options)).rejects.toThrow(message);
  });

  test('a block that saves no wrapper has its layout on the callback’s', async () => {
    const render = { 'acme/box': ({ content }) => `<nav>${content}</nav>` };
    expect(await publish(block('acme/box', {}, p('a')), { render })).toBe(
      '<nav class="is-layout-flow wp-block-acme-box-is-layout-flow"><p>a</p></nav>',
    );
  });
});

describe('styles', () => {
  const spaced = { layout: { type: 'flex' }, style: { spacing: { blockGap: '3px' } } };
  const links = (text) => ({ style: { elements: { link: { color: { text } } } } });

  test('layout classes go on the element that holds the inner blocks, and others on the outermost', async () => {
    const html = `<div class="a"><span></span><img alt=""><div class="b">${p('a')}</div></div>`;
    expect(await publish(block('acme/box', links('red'), html))).toMatch(
      /<div class="a wp-elements-\w+"><span><\/span><img alt=""><div class="b is-layout-flow [\w-]+"><p>/,
    );
  });

  test('an unregistered block is laid out only if it has a layout attribute', async () => {
    expect(await publish(block('x/y', spaced, `<ul>${p('a')}</ul>`))).toContain('<ul class="is-layout-flex');
    expect(await publish(block('x/y', {}, `<div>${p('a')}</div>`))).toBe('<div><p>a</p></div>');
  });

  test('a rule is written once, or handed to onStyles', async () => {
    const onStyles = vi.fn();
    const html = await publish(box(spaced).repeat(3), { onStyles });
    const [[css]] = onStyles.mock.calls;
    const [, className] = /^\.([\w-]+)\{gap:3px\}$/.exec(css);
    expect(html.split(className)).toHaveLength(4);
    expect(await publish(box(spaced).repeat(3))).toBe(`<style>${css}</style>\n${html}`);
  });

  test('an inner block’s link colour comes after its parent’s, even if it was used before', async () => {
    const html = await publish(p('a', links('red')) + box(links('blue'), p('a', links('red'))));
    expect(html.match(/red|blue/g)).toEqual(['blue', 'red']);
  });

  test('the theme decides on gaps, root padding and fluid sizes', async () => {
    const json = {
      version: 3,
      settings: { useRootPaddingAwareAlignments: true, typography: { fluid: true } },
    };
    const large = block(
      'paragraph',
      { style: { typography: { fontSize: '32px' } } },
      '<p style="font-size:32px">a</p>',
    );
    const markup = box({ ...spaced, layout: { type: 'constrained' } }, large);
    const html = await publish(markup, { theme: json });
    expect(html).toMatch(/^<div class="has-global-padding .*<p style="font-size:clamp\(20px, /);
    expect(await publish(markup, { theme: createTheme(json) })).toBe(html);
  });
});

describe('sanitising', () => {
  const unsafe = '<a href="javascript:a()" onclick="a()">a</a><script>a()</script><img name="cookie" alt="">';

  test('it covers the post and what callbacks return, unless it is turned off', async () => {
    const markup = `${block('html', {}, unsafe)}<!-- wp:x/a /-->`;
    const render = { 'x/a': () => unsafe };
    expect(await publish(markup, { render })).toBe('<a>a</a><img alt="">'.repeat(2));
    expect(await publish(markup, { render, sanitize: false })).toBe(unsafe.repeat(2));
  });

  test.each([
    '<h2 id="one">a</h2><a href="#one" aria-describedby="one" role="doc-backlink" name="b">a</a>',
    '<div style="margin-top:-2rem;box-shadow:var(--wp--preset--shadow--deep);column-count:2">a</div>',
    '<video autoplay="" muted="" loop="" playsinline="" src="a.mp4"><track src="a.vtt" kind="captions"></video>',
    '<details name="faq" open=""><summary>a</summary>b</details>',
    '<table><tbody><tr><th id="a" scope="row">a</th><td headers="a">b</td></tr></tbody></table>',
  ])('it keeps %s', async (html) => {
    expect(await publish(block('html', {}, html))).toBe(html);
  });

  test('it keeps blocks nested as deep as they may be', async () => {
    const markup = Array.from({ length: 199 }).reduce((inner) => box({}, inner), p('a'));
    expect((await publish(markup)).match(/<div /g)).toHaveLength(199);
    await expect(publish(box({}, markup))).rejects.toThrow('200 levels');
  });
});

test.skipIf(!inject('hasCorpus'))('real patterns keep their text, classes and styles', async () => {
  const partsOf = (html) =>
    tokenize(html).flatMap(({ type, text, attributes }) =>
      type === 'open'
        ? `${attributes.class ?? ''};${attributes.style ?? ''}`.split(/[\s;]+/)
        : (text?.match(/\S/g) ?? []),
    );
  const templates = ['post-template', 'comments', 'comment-template', 'query-no-results', 'query-pagination'];
  const render = Object.fromEntries(templates.map((name) => [`core/${name}`, ({ content }) => content]));
  for (const theme of ['twentytwentyfour', 'twentytwentyfive']) {
    const folder = `${process.env.QUOIN_CORPUS}/markup/${theme}`;
    for (const name of readdirSync(folder)) {
      const markup = readFileSync(`${folder}/${name}`, 'utf8');
      const kept = new Set(partsOf(await publish(markup, { render })));
      expect(
        partsOf(markup).filter((part) => part && !kept.has(part)),
        name,
      ).toEqual([]);
    }
  }
});

test('a background image, which is never saved in the HTML, is published', async () => {
  const style = { background: { backgroundImage: { url: '/sea.jpg' } } };
  const types = { 'acme/box': { supports: { background: { backgroundImage: true } } } };
  expect(await publish(box({ style }), {}, types)).toMatch(/^<div style="background-image:url\(.*\/sea\.jpg/);
});
