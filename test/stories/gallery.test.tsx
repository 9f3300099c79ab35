// @vitest-environment node
import { readFileSync } from 'node:fs';
import { renderToStaticMarkup } from 'react-dom/server';
import { test } from 'vitest';
import { exhibits } from '../../stories/gallery/exhibits.js';
import { Gallery, kinds } from '../../stories/gallery/gallery.js';

test('the gallery leads to the editor, and to the page of every component', ({ expect }) => {
  const html = renderToStaticMarkup(<Gallery />);
  expect(html).toContain('?path=/story/editor--sample-post');
  expect(exhibits.length).toBeGreaterThan(50);
  expect(exhibits.map(({ path }) => path).filter((path) => !html.includes(`?path=${path}"`))).toEqual([]);
});

test('its kinds are the sidebar’s, in order', ({ expect }) => {
  const [, order] = /'Components',\s*\[([^\]]*)\]/.exec(readFileSync('.storybook/preview.ts', 'utf8'));
  expect(order.match(/\w[\w ]*/g)).toEqual([...Object.keys(kinds), 'Theming']);
});
