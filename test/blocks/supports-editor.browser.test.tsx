import { render } from '@testing-library/react';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test } from 'vitest';
import { createRegistry } from '../../src/blocks/index.js';
import { Editor, useBlockProps, useInnerBlocksProps } from '../../src/editor/index.js';
import { places, renderIn } from '../support/places.js';

const registry = createRegistry();
registry.registerBlockType('acme/row', {
  title: 'Row',
  supports: { layout: true, spacing: { padding: true, blockGap: true } },
  edit: function Row() {
    return <div {...useInnerBlocksProps(useBlockProps())} />;
  },
  save: () => <div {...useInnerBlocksProps.save(useBlockProps.save())} />,
});
registry.registerBlockType('acme/link', {
  title: 'Link',
  supports: { color: { link: true } },
  edit: function Link() {
    return (
      <p {...useBlockProps()}>
        <a href="#top">Top</a>
      </p>
    );
  },
  save: () => <p {...useBlockProps.save()} />,
});

const { createBlock, serialize } = registry;
const link = (text) =>
  createBlock('acme/link', {
    style: { elements: { link: { color: { text } } }, layout: { selfStretch: 'fill' } },
  });
const row = (spacing, ...inner) => serialize([createBlock('acme/row', { style: { spacing } }, inner)]);
const markup = row({ blockGap: '33px', padding: { top: 7 } }, link('rgb(1, 2, 3)'), link('rgb(1, 2, 3)'));
const editor = (value) => (
  <StrictMode>
    <Editor label="Post" registry={registry} value={value} />
  </StrictMode>
);
const styleOf = (container, selector) => getComputedStyle(container.querySelector(selector));

test.each(places)('styles, layout and element colours apply in %s', (place) => {
  const { container } = renderIn(place, editor(markup));
  expect(styleOf(container, '.is-layout-flow').paddingTop).toBe('7px');
  expect(styleOf(container, 'p + p').marginTop).toBe('33px');
  expect(styleOf(container, 'p + p').flexGrow).toBe('1');
  expect(styleOf(container, 'p a').color).toBe('rgb(1, 2, 3)');
});

test('equal blocks share their rules, which follow the post and leave with the editor', async () => {
  const { container, rerender, unmount } = render(editor(markup));
  expect(document.adoptedStyleSheets).toHaveLength(1);
  rerender(editor(row({}, link('rgb(4, 5, 6)'))));
  await expect.poll(() => styleOf(container, 'p a').color).toBe('rgb(4, 5, 6)');
  expect(document.adoptedStyleSheets).toHaveLength(1);
  unmount();
  expect(document.adoptedStyleSheets).toHaveLength(0);
});

test("a server's HTML is laid out before any script runs", () => {
  const container = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => container.remove());
  container.innerHTML = renderToString(editor(markup));
  expect(styleOf(container, 'p + p').marginTop).toBe('33px');
});

test('a wrapper is not pulled over its neighbours', () => {
  const { container } = render(editor(row({ margin: { top: '-500px', left: '5px' } }, link('red'))));
  expect(container.querySelector('.is-layout-flow').getAttribute('style')).toBe('margin-left: 5px;');
});
