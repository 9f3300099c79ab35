import { render, screen, within } from '@testing-library/react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { commands, page, userEvent } from 'vitest/browser';
import { BlockCanvas, EditorProvider, InnerBlocks, Inserter, useBlockProps } from '../../src/editor/index.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus } from '../support/focus.js';
import { spoken } from '../support/spoken.js';
import { click, coreRegistry, editing, h, p, post, quote } from './editing.js';

const namesIn = (name) =>
  within(screen.getByRole('group', { name }))
    .getAllByRole('button')
    .map((button) => button.textContent);
const preview = () => document.querySelector('.quoin-inserter__preview');

function Plain() {
  return <div {...useBlockProps()}>Plain</div>;
}

function withShelf(options) {
  const registry = coreRegistry();
  registry.registerBlockType('shop/shelf', {
    title: 'Shelf',
    category: 'design',
    edit: function Edit() {
      return (
        <div {...useBlockProps()}>
          <InnerBlocks {...options} />
        </div>
      );
    },
    save: () => <InnerBlocks.Content />,
  });
  registry.registerBlockType('shop/book', {
    title: 'Book',
    parent: ['shop/shelf'],
    edit: Plain,
    save: () => null,
  });
  return registry;
}
const shelf = '<!-- wp:shop/shelf /-->';

test("the inserter's results are announced with their count, and what is added becomes recent", async () => {
  const registry = withShelf();
  registry.registerBlockCollection('shop', { title: 'Shop' });
  registry.registerBlockVariation('core/heading', [
    { name: 'minor', title: 'Minor rubric', attributes: { level: 4 } },
    { name: 'major', title: 'Major rubric', attributes: { level: 3 }, isDefault: true },
    { name: 'hidden', title: 'Hidden rubric', scope: ['transform'] },
  ]);
  const onPreferencesChange = vi.fn();
  const editor = await editing({ registry, onPreferencesChange }, p('|'));
  await click('Add block');
  expect(namesIn('Shop')).toEqual(['Shelf']);
  expect(namesIn('Design')).toContain('Shelf');
  expect(namesIn('Text')).not.toContain('Heading');
  expect(screen.queryByRole('group', { name: 'In the text' })).toBeNull();
  await editor.type('rubric');
  await expect.poll(spoken).toContain('2 blocks found.');
  await editor.press('ArrowDown', 'ArrowRight', 'Enter');
  expect(editor).toShow(h('|', 4));
  expect(onPreferencesChange.mock.lastCall[0].recentBlocks).toEqual(['core/heading/minor']);
  await click('Add block');
  expect(namesIn('Recently used')).toEqual(['Minor rubric']);
  await expectNoViolations();
});

test('a preview follows focus and the pointer, runs nothing, and is left out on a phone', async () => {
  const { innerWidth, innerHeight } = window;
  onTestFinished(() => page.viewport(innerWidth, innerHeight));
  await page.viewport(1000, 700);
  const registry = coreRegistry();
  const content = 'Ink <a href="javascript:a()" onclick="a()">well</a>';
  registry.registerBlockVariation('core/paragraph', {
    name: 'lede',
    title: 'Lede',
    description: 'Opens a story.',
    example: { attributes: { content } },
  });
  render(
    <EditorProvider label="Comment" registry={registry}>
      <Inserter />
      <BlockCanvas />
    </EditorProvider>,
  );
  await click('Add block');
  screen.getByRole('button', { name: 'Lede' }).focus();
  await expect.poll(() => preview().querySelector('[inert] p')?.innerHTML).toBe('Ink <a>well</a>');
  expect(preview()).toHaveTextContent('Opens a story.');
  await userEvent.hover(screen.getByRole('button', { name: 'Heading' }));
  await expect.poll(() => preview().textContent).toContain('Heading');
  await page.viewport(320, 256);
  expect(preview()).not.toBeVisible();
  await expect.poll(() => screen.getByRole('dialog').getBoundingClientRect().bottom).toBeLessThanOrEqual(256);
});

test('with the caret in text, the inserter offers inline objects first, marks the spot and inserts there', async () => {
  const editor = await editing(p('on|e'));
  await click('Add block');
  expect(namesIn('Blocks')[0]).toBe('Inline image');
  const spot = () => document.querySelector('.quoin-rich-text__spot');
  expect(spot().previousSibling.textContent).toBe('on');
  const clearance = () =>
    screen.getByRole('dialog').getBoundingClientRect().top - spot().getBoundingClientRect().bottom;
  await expect.poll(clearance).toBeGreaterThan(0);
  await editor.press('Escape');
  expect(spot()).toBeNull();
  await editor.press('Enter', 'ArrowDown', 'Enter');
  await expectFocus('textbox', 'Picture address');
  await editor.type('data:image/gif,{Tab}Dot{Enter}');
  const image = '<img style="width: 150px;" src="data:image/gif," alt="Dot">';
  expect(editor).toShow(p(`on${image}|e`));
  await editor.press('ArrowLeft', 'Enter');
  await expectFocus('textbox', 'Alternative text');
  await editor.press('Escape', 'Delete');
  expect(editor).toShow(p('on|e'));
  await editor.press('Mod+z');
  expect(editor.markup).toBe(p(`on${image}e`));
  await editor.press('Mod+z');
  expect(editor).toShow(p('on|e'));
});

test('marking a spot at the end of the text adds no line', async () => {
  await editing(p('one|'));
  const field = document.activeElement;
  const { offsetHeight } = field;
  await click('Add block');
  expect(field.querySelector('.quoin-rich-text__spot')).not.toBeNull();
  expect(field.offsetHeight).toBe(offsetHeight);
});

test('a double click on an inline image opens its form', async () => {
  await editing(p('one <img style="width: 40px; height: 20px;" src="data:image/gif," alt="Dot"> two'));
  await userEvent.dblClick(screen.getByRole('img', { name: 'Dot' }));
  await expectFocus('textbox', 'Alternative text');
});

test("an appender offers a block's children", async () => {
  const editor = await editing({ registry: withShelf({ allowedBlocks: ['core/heading'] }) }, shelf);
  await click('Add block to Shelf');
  expect(namesIn('Blocks')).toEqual(['Heading', 'Book']);
  await expectNoViolations();
  await editor.press('Escape');
  await expectFocus('button', 'Add block to Shelf');
  await editor.press('Enter', 'b', 'o', 'o', 'Enter');
  expect(editor.markup).toContain('wp:shop/book');
  await expectFocus('group', 'Book');
});

test.each([
  [{ allowedBlocks: [] }, 'Add Book', 'wp:shop/book'],
  [{ defaultBlock: { name: 'core/heading', attributes: { level: 5 } } }, 'Add Heading', '<h5'],
])('an appender with %j adds without asking', async (options, name, markup) => {
  const editor = await editing({ registry: withShelf(options) }, shelf);
  await click(name);
  expect(editor.markup).toContain(markup);
});

async function pointBetween(first, second) {
  const [a, b] = [first, second].map((text) =>
    screen.getByText(text).closest('.quoin-block').getBoundingClientRect(),
  );
  const isRow = a.top === b.top;
  await commands.mouse(
    isRow ? { x: (a.right + b.left) / 2, y: a.top + 2 } : { x: a.left + 40, y: (a.bottom + b.top) / 2 },
  );
}

test('a "+" on the gap under the pointer adds there, across or down', async () => {
  const button = (text) =>
    `<!-- wp:button -->\n<div class="wp-block-button"><a class="wp-block-button__link wp-element-button">${text}</a></div>\n<!-- /wp:button -->`;
  const row = `<!-- wp:buttons -->\n<div class="wp-block-buttons">${button('Yes')}\n\n${button('No')}</div>\n<!-- /wp:buttons -->`;
  const editor = await editing(p('one'), p('two'), row);
  await pointBetween('Yes', 'No');
  await click('Add Button here');
  await editor.type('Maybe');
  expect(editor.markup).toMatch(/Yes.*Maybe.*No/s);

  await pointBetween('one', 'two');
  await click('Add block here');
  await editor.press('Escape');
  await expect.poll(() => editor.selection).toEqual({ field: 0, start: 3, end: 3 });
  await pointBetween('one', 'two');
  await click('Add block here');
  await editor.type('heading{Enter}Hi');
  expect(editor.markup).toContain([p('one'), h('Hi'), p('two')].join('\n\n'));
});

test('a read-only editor offers nothing', async () => {
  await editing({ registry: withShelf(), readOnly: true }, p('one'), p('two'), shelf);
  await pointBetween('one', 'two');
  expect(screen.getAllByRole('button', { name: /^Add/ })).toEqual([
    screen.getByRole('button', { name: 'Add block' }),
  ]);
  expect(screen.getByRole('button', { name: 'Add block' })).toHaveAttribute('aria-disabled', 'true');
});

test('patterns and containers that are added in a row follow each other, and a plain block goes into a container', async () => {
  const registry = coreRegistry();
  registry.registerBlockPattern('shop/motto', { title: 'Motto', content: post(quote(p('a')), p('b')) });
  const editor = await editing({ registry }, p('|'));
  for (const name of ['motto', 'motto', 'hr', 'quote', 'row', 'row', 'h3']) {
    await click('Add block');
    await editor.type(`${name}{Enter}`);
    await expect.poll(() => document.activeElement.closest('.quoin-canvas')).not.toBeNull();
  }
  const outline = (blocks) =>
    blocks
      .map(({ name, innerBlocks }) => name.slice(5) + (innerBlocks[0] ? `(${outline(innerBlocks)})` : ''))
      .join(' ');
  expect(outline(registry.parse(editor.markup))).toBe(
    'quote(paragraph) paragraph quote(paragraph) paragraph separator quote(paragraph) group(paragraph) group(heading)',
  );
});
