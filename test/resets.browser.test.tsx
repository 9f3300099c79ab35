// The kit's own components are compared in stories/theming.browser.test.tsx.
import { render, screen } from '@testing-library/react';
import { beforeAll, describe, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { render as publish } from '../src/blocks/render/render.js';
import { createTheme } from '../src/blocks/theme/index.js';
import { Editor } from '../src/editor/index.js';
import { createExample } from '../src/editor/inserter/item-details.js';
import { listItems } from '../src/editor/inserter/items.js';
import { coreRegistry } from './editor/editing.js';
import { hostFrame } from './support/host-frame.js';
import { openHosts } from './support/reset-differences.js';

const registry = coreRegistry();
const PLAIN_HTML = `<h1>1</h1><h4>4</h4><h5>5</h5><h6>6</h6><hr><pre><code>a</code></pre><address>a</address>
  <p><a href="#a">a</a> <code>b</code> <kbd>c</kbd> <samp>d</samp> <mark>e</mark> <small>f</small> <sub>g</sub> <sup>h</sup>
  <abbr title="i">i</abbr> <strong>j</strong> <img alt="" width="9" height="9"></p>
  <ul><li>a<ul><li>b<ol><li>c</ol></ul></ul><ol type="a"><li>a</ol><ol type="A"><li>A</ol><ol type="I"><li>I</ol>
  <dl><dt>a<dd>b</dl><blockquote><p>a</p></blockquote><figure><figcaption>a</figcaption></figure>
  <table><caption>a</caption><tr><th>b<td>c</table><p style="border-style: dotted">a</p>
  <details><summary>a</summary>b</details>`;
const OUTLINE = `<!-- wp:buttons --><div class="wp-block-buttons"><!-- wp:button {"className":"is-style-outline"} -->
  <div class="wp-block-button is-style-outline"><a class="wp-block-button__link wp-element-button" href="#a">a</a></div>
  <!-- /wp:button --></div><!-- /wp:buttons -->`;
const examples = listItems(registry).flatMap((item) => createExample(registry, item) ?? []);
const markup = `${registry.serialize(examples)}${OUTLINE}<!-- wp:html -->${PLAIN_HTML}<!-- /wp:html -->`;

const themeJson = {
  version: 3,
  settings: { appearanceTools: true, layout: { contentSize: '500px' } },
  styles: {
    typography: { fontFamily: 'cursive', fontSize: '20px' },
    spacing: { blockGap: '7px', padding: { left: '9px' } },
    elements: { h2: { typography: { fontSize: '50px' } }, button: { color: { background: 'green' } } },
  },
};

describe('under any reset', () => {
  let hosts;
  beforeAll(async () => {
    hosts = await openHosts([
      'Bootstrap first',
      'Bootstrap last, in a layer',
      'Tailwind first',
      'Tailwind, with the plain files',
    ]);
    return hosts.close;
  });

  test.for([['no theme'], ['a theme', createTheme(themeJson)]])(
    'a published post looks the same, with %s',
    async ([, theme]) => {
      const html = await publish(markup, { theme }, registry);
      expect(html.match(/wp-block-[a-z-]+/g).length).toBeGreaterThan(40);
      // The colour of links is the page's to choose.
      const css = `a:where(:not(.wp-element-button)) { color: teal } ${theme?.getStylesheet({ registry }) ?? ''}`;
      expect(hosts.differences(`<style>${css}</style><div class="quoin-content">${html}</div>`)).toEqual([]);
    },
  );

  test.for([['no theme'], ['a theme', themeJson]])(
    'the editor looks the same, with %s',
    async ([, theme]) => {
      const { container } = render(<Editor label="Post" {...{ registry, theme }} defaultValue={markup} />);
      await screen.findByRole('toolbar', { name: 'Document tools' });
      expect(hosts.differences(container.innerHTML)).toEqual([]);
    },
  );
});

describe('a published post', () => {
  let sheets;
  beforeAll(async () => {
    sheets = await commands.hostStylesheets();
  });
  const post = `<article class="post quoin-content"><h2>a</h2><ul><li><a href="#a">b</a></ul>
    <hr class="wp-block-separator"><a class="wp-block-button__link" href="#a">c</a></article>`;

  test.for(['none', 'Bootstrap first', 'Bootstrap last', 'Bootstrap last, in a layer', 'Tailwind first'])(
    'keeps its look, and takes the page’s own styles (%s)',
    (host) => {
      const plain = hostFrame(sheets[host], post).styleOf;
      expect(plain('li').listStyleType).toBe('disc');
      expect(parseFloat(plain('h2').fontSize)).toBeGreaterThanOrEqual(24);
      expect(plain('li a').color).not.toBe(plain('li').color);
      expect(plain('.wp-block-button__link').color).toBe('rgb(255, 255, 255)');
      expect(plain('hr').opacity).toBe('1');

      const before = '.post ul { list-style: square }';
      const after = 'h2 { font-size: 11px } a { color: red } .wp-block-separator { margin: 1px }';
      const styled = hostFrame(before + sheets[host] + after, post).styleOf;
      expect(styled('li').listStyleType).toBe('square');
      expect(styled('h2').fontSize).toBe('11px');
      expect(styled('li a').color).toBe('rgb(255, 0, 0)');
      expect(styled('hr').marginTop).toBe('1px');
    },
  );

  test('tells a list of capitals from one of small letters', () => {
    const lists =
      '<div class="quoin-content"><ol type="a"><li id="a"></ol><ol type="A"><li id="b"></ol></div>';
    const { styleOf } = hostFrame(sheets['Tailwind first'], lists);
    expect([styleOf('#a').listStyleType, styleOf('#b').listStyleType]).toEqual([
      'lower-alpha',
      'upper-alpha',
    ]);
  });
});
