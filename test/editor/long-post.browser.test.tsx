import { cleanup, render } from '@testing-library/react';
import { Profiler } from 'react';
import { expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { Editor } from '../../src/editor/index.js';
import { block, click, coreRegistry, editing, h, p, post, selectText } from './editing.js';

const lines = (count, prefix = 'Line') =>
  Array.from({ length: count }, (_, index) => p(`${prefix} ${index}.`));
const group = (...blocks) =>
  block('group', `<div class="wp-block-group">${post(...blocks)}</div>`, { layout: { type: 'constrained' } });
const fieldOf = (text) =>
  [...document.querySelectorAll('.quoin-rich-text')].find((one) => one.textContent === text);
const isSkipped = (text) => !fieldOf(text).checkVisibility({ contentVisibilityAuto: true });

/** A registry whose blocks note each time that they, or anything in them but other blocks, are rendered. */
function countingRegistry(rendered) {
  const registry = coreRegistry();
  for (const name of ['core/paragraph', 'core/heading']) {
    const { edit: Edit, ...type } = registry.unregisterBlockType(name);
    registry.registerBlockType(name, {
      ...type,
      edit: (props) => (
        <Profiler id={props.attributes.content} onRender={(id) => rendered.add(id)}>
          <Edit {...props} />
        </Profiler>
      ),
    });
  }
  return registry;
}

test('a key renders no other block, and Enter and a move mount no neighbour again', async () => {
  const rendered = new Set();
  const editor = await editing(
    { registry: countingRegistry(rendered) },
    h('Title'),
    group(...lines(49), p('Here|'), ...lines(55, 'More')),
  );
  await click('Overview');
  await selectText(fieldOf('Here'), 4);
  rendered.clear();
  await editor.press('a', 'b');
  expect([...rendered].filter((text) => !text.startsWith('Here'))).toEqual([]);
  expect(rendered).toContain('Hereab');

  const neighbours = () => ['Line 48.', 'More 0.', 'More 1.', 'More 54.'].map(fieldOf);
  const before = neighbours();
  await editor.press('Enter', 'c', 'Mod+Alt+Shift+Y', 'Mod+Alt+Shift+Y', 'd');
  expect(editor.markup).toContain(post(p('Hereab'), p('More 0.'), p('More 1.'), p('cd')));
  expect(neighbours().map((field, index) => field === before[index])).toEqual([true, true, true, true]);
});

const AWKWARD = [
  block(
    'pullquote',
    '<figure class="wp-block-pullquote alignleft"><blockquote><p>Float</p></blockquote></figure>',
    { align: 'left' },
  ),
  h('After a float'),
  block('separator', '<hr class="wp-block-separator alignfull has-alpha-channel-opacity"/>', {
    align: 'full',
  }),
  p('Last'),
];

test.for([
  ['at the top level', (blocks) => blocks, undefined],
  [
    'in a group, with a theme',
    (blocks) => [group(...blocks)],
    { version: 3, settings: { spacing: { blockGap: true } }, styles: { spacing: { blockGap: '2rem' } } },
  ],
])('blocks lie across the edge of a run as they do in a short post, %s', async ([, wrap, theme]) => {
  async function measure(before, after) {
    const markup = post(...wrap([...lines(before), p('First'), ...AWKWARD, ...lines(after, 'More')]));
    render(<Editor label="Post" registry={coreRegistry()} theme={theme} defaultValue={markup} />);
    fieldOf('First').scrollIntoView();
    const runs = ['First', 'Last'].map((text) => fieldOf(text).closest('.quoin-run'));
    await expect.poll(() => runs.some((run) => run?.hasAttribute('data-far'))).toBe(false);
    const blocks = [...document.querySelectorAll('.quoin-block')];
    const start = blocks.indexOf(fieldOf('First'));
    const boxes = blocks.slice(start, start + 6).map((one) => one.getBoundingClientRect());
    cleanup();
    const places = boxes.map(({ x, y, width }) => [x, y - boxes[0].y, width].map(Math.round));
    return { places, isAcross: runs[0] !== runs[1] };
  }
  const { places } = await measure(20, 20);
  for (const before of [48, 47]) expect(await measure(before, 50)).toEqual({ places, isAcross: true });
});

test('a block far from the screen is skipped, yet found in the page and reached by keys and by pointer', async () => {
  const editor = await editing(p('|Start'), ...lines(200), p('Needle'));
  await expect.poll(() => isSkipped('Needle')).toBe(true);
  expect(window.find('Needle')).toBe(true);
  expect(getSelection().anchorNode.parentElement).toBe(fieldOf('Needle'));

  fieldOf('Line 98.').focus();
  await editor.press('ArrowDown', 'End', '!');
  expect(editor.markup).toContain(p('Line 99.!'));
  const { x, y, bottom } = fieldOf('Line 98.').getBoundingClientRect();
  expect(y > 0 && bottom < innerHeight).toBe(true);
  await commands.mouse({ x: x + 300, y: y + 8 }, 'down');
  await commands.mouse({ x: x + 300, y: y + 8 }, 'up');
  await editor.press('?');
  expect(editor.markup).toContain(p('Line 98.?'));
  await expect.poll(() => isSkipped('Start')).toBe(true);
});
