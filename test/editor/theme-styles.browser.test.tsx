import { render } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { Editor, useBlockProps } from '../../src/editor/index.js';
import { almanac } from '../../stories/editor/inspector-theme.js';
import { block, coreRegistry, h, p } from './editing.js';

const night = {
  version: 3,
  styles: { color: { background: '#101820', text: '#eee' }, css: 'h2::after{content:"!"}' },
};
const look = (root, selector, part = undefined) => getComputedStyle(root.querySelector(selector), part);

test('each editor has its own theme, which leaves the page and the interface in the canvas alone', async () => {
  const registry = coreRegistry();
  const Edit = () => (
    <div {...useBlockProps()}>
      <div className="quoin-ui">
        <h3>Set up</h3>
      </div>
    </div>
  );
  registry.registerBlockType('acme/form', { title: 'Form', edit: Edit, save: () => null });
  const page = (first) => (
    <>
      <h2 id="host">Host</h2>
      <Editor
        id="one"
        label="One"
        registry={registry}
        theme={first}
        defaultValue={`${h('a')}<!-- wp:acme/form /-->`}
      />
      <Editor id="two" label="Two" registry={registry} theme={night} defaultValue={h('b')} />
    </>
  );
  const { container, rerender } = render(page(almanac));
  const moss = 'rgb(60, 90, 58)';
  expect(look(container, '#one h2')).toMatchObject({ color: moss, maxInlineSize: '576px' });
  expect(look(container, '#one .quoin-content h3').color).toBe('rgb(33, 30, 27)');
  expect(look(container, '#host').color).not.toBe(moss);
  expect(look(container, '#two h2').color).toBe('rgb(238, 238, 238)');
  expect(look(container, '#two h2', '::after').content).toBe('"!"');
  await expect.poll(() => look(container, '#two .quoin-content').colorScheme).toBe('dark');

  rerender(page(undefined));
  expect(look(container, '#one h2').color).not.toBe(moss);
  await expect.poll(() => container.querySelector('#one .quoin-content').dataset.quoinTheme).toBeUndefined();
});

test('a server’s HTML is styled before any script runs, in a shadow root too', () => {
  const { container } = render(<div />);
  const root = container.firstElementChild.attachShadow({ mode: 'open' });
  root.innerHTML = renderToString(
    <Editor label="Post" registry={coreRegistry()} theme={almanac} defaultValue={h('a')} />,
  );
  expect(look(root, '.quoin-content h2').color).toBe('rgb(60, 90, 58)');
});

test('with no theme, a dark editor lightens dark text, and keeps dark text on a chosen background', () => {
  const post =
    block('paragraph', '<p class="has-black-color has-text-color">a</p>', { textColor: 'black' }) +
    block('paragraph', '<p class="has-white-background-color has-background">b</p>', {
      backgroundColor: 'white',
    }) +
    p('c');
  const { container } = render(
    <Editor data-quoin-theme="dark" label="Post" registry={coreRegistry()} defaultValue={post} />,
  );
  expect(look(container, '.has-text-color').webkitTextFillColor).toMatch(/^oklch\(0\.74 /);
  expect(look(container, '.has-background')).toMatchObject({
    color: 'rgb(33, 30, 27)',
    backgroundColor: 'rgb(255, 255, 255)',
  });
});
