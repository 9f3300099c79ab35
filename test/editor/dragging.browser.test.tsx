import { render, screen, within } from '@testing-library/react';
import { describe, expect, onTestFinished, test } from 'vitest';
import { commands } from 'vitest/browser';
import editorStyles from '../../src/editor.css?inline';
import { Editor } from '../../src/editor/index.js';
import { expectNoViolations } from '../support/axe.js';
import { cdp } from '../support/cdp.js';
import { expectFocus } from '../support/focus.js';
import { places, renderIn } from '../support/places.js';
import { spoken } from '../support/spoken.js';
import { click, coreRegistry, editing, h, p, post } from './editing.js';
import { column, columns, group, locked } from './layouts.js';

const HANDLE = 'Drag, or choose a place';
const mark = () => document.querySelector('.quoin-drop-layer__mark')?.dataset.shape;
const columnAt = (index) => document.querySelectorAll('.wp-block-column')[index];

/** A point of an element, as parts of its width and height, in the test's own window. */
function pointIn(element, across = 0.5, down = 0.5) {
  const { left, top, width, height } = element.getBoundingClientRect();
  const frame = element.ownerDocument === document ? null : element.ownerDocument.defaultView.frameElement;
  const { x = 0, y = 0 } = frame?.getBoundingClientRect() ?? {};
  return { x: x + left + width * across, y: y + top + height * down };
}

async function pickUp(root = screen) {
  await commands.mouse(pointIn(await root.findByRole('button', { name: HANDLE })), 'down');
  onTestFinished(() => commands.mouse({ x: 0, y: 0 }, 'up'));
}

const dropAt = (point) => commands.mouse(point, 'up');

describe('moving by keys', () => {
  test('takes a paragraph into a column and out again, with its caret', async () => {
    const editor = await editing(p('o|ne'), columns(column(p('a')), column(p('b'))));
    await editor.press('Mod+Alt+Shift+N');
    expect(editor).toShow(columns(column(p('o|ne'), p('a')), column(p('b'))));
    await expect.poll(spoken).toContain('Paragraph moved to position 1 of 2 in Column.');
    await editor.press('Mod+Alt+Shift+O');
    expect(editor).toShow(columns(column(p('a')), column(p('b'))), p('o|ne'));
    await expect.poll(spoken).toContain('Paragraph moved to position 2 of 2 in the post.');
  });

  test('"Move to" lists only the places that are allowed, and is what the handle opens', async () => {
    const editor = await editing(h('o|ne'), columns(column(p('a')), column()));
    await editor.press('F10', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Enter');
    await expectFocus('combobox', 'Search for a place to move to');
    await expectNoViolations();
    const options = within(screen.getByRole('dialog')).getAllByRole('option');
    expect(options.map(({ textContent }) => textContent)).toEqual([
      'Inside Column “a” in Columns',
      'Before Paragraph “a” in Column',
      'After Paragraph “a” in Column',
      'Inside Column (position 2) in Columns',
      'After Columns “a”',
    ]);
    await editor.type('inside 2{Enter}x');
    expect(editor).toShow(columns(column(p('a')), column(h('ox|ne'))));
  });

  test('"Move to" finds one place among a thousand blocks', async () => {
    const rest = Array.from(
      { length: 1000 },
      (_, index) => `<!-- wp:paragraph --><p>n${index}</p><!-- /wp:paragraph -->`,
    );
    const editor = await editing(h('o|ne'), ...rest);
    await editor.press('Mod+Alt+Shift+M');
    expect(document.querySelectorAll('[role=option]').length).toBeLessThan(100);
    await editor.type('aft n876{Enter}');
    await expect.poll(spoken).toContain('Heading moved down to position 878 of 1001.');
    expect(editor.selection).toEqual({ field: 877, start: 1, end: 1 });
  });

  test.each([
    ['ltr', 'Move right'],
    ['rtl', 'Move left'],
  ])('a column moves sideways in %s', async (dir, onward) => {
    const editor = await editing({ dir }, columns(column(p('a')), column(p('b'))));
    columnAt(0).focus();
    await screen.findByRole('button', { name: onward });
    await click(onward);
    expect(editor).toShow(columns(column(p('b')), column(p('a'))));
  });
});

describe('dragging', () => {
  test('goes into an empty column and out again, says so, and keeps the caret', async () => {
    const editor = await editing(p('o|ne'), columns(column(p('a')), column()), p('end'));
    await pickUp();
    await commands.mouse(pointIn(columnAt(1)));
    await expect.poll(mark).toBe('outline');
    await dropAt(pointIn(columnAt(1)));
    await expect.poll(spoken).toContain('Paragraph moved to position 1 of 1 in Column.');
    expect(editor).toShow(columns(column(p('a')), column(p('o|ne'))), p('end'));
    expect(screen.queryByRole('dialog')).toBeNull();

    await pickUp();
    await dropAt(pointIn(screen.getByText('end'), 0.5, 0.9));
    await expect.poll(() => editor.markup).toBe(post(columns(column(p('a')), column()), p('end'), p('one')));
  });

  test('shows an upright line between columns, and Escape cancels', async () => {
    const editor = await editing(columns(column(p('a')), column(p('b'))));
    columnAt(0).focus();
    await pickUp();
    await commands.mouse(pointIn(columnAt(1), 0.9));
    await expect.poll(mark).toBe('vertical');
    await editor.press('Escape');
    expect(mark()).toBeUndefined();
    await dropAt(pointIn(columnAt(1), 0.9));
    expect(editor.changes).toEqual([]);
    expect(screen.queryByRole('dialog')).toBeNull();
  });

  test('carries several blocks, and scrolls at the edge', async () => {
    const editor = await editing(
      { style: { height: 400 } },
      h('on|e'),
      h('two'),
      ...Array(12).fill(p('more')),
    );
    await editor.press('Shift+ArrowDown');
    const scroller = document.querySelector('.quoin-canvas__scroller');
    await pickUp();
    await commands.mouse(pointIn(scroller, 0.5, 0.99));
    await expect
      .poll(() => scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight, { timeout: 8000 })
      .toBeLessThan(2);
    expect(document.querySelector('.quoin-drop-layer__chip')).toHaveTextContent('2 blocks');
    await dropAt(pointIn(scroller, 0.5, 0.99));
    expect(editor).toShow(...Array(12).fill(p('more')), h('one'), h('two'));
  });

  test('stays in its list if it is locked against removal, and out of another editor', async () => {
    const kept = locked('one', { remove: true });
    const editor = await editing({ style: { height: 400 } }, kept, group(p('a'), p('b')));
    const changes = [];
    render(
      <Editor
        label="Other"
        registry={coreRegistry()}
        defaultValue={p('far')}
        onChange={(markup) => changes.push(markup)}
      />,
    );
    screen.getByText('one').focus();
    await pickUp();
    await dropAt(pointIn(screen.getByText('far')));
    expect([...changes, ...editor.changes]).toEqual([]);
    await pickUp();
    await dropAt(pointIn(screen.getByText('b'), 0.5, 0.3));
    expect(editor).toShow(group(p('a'), p('b')), kept);
  });

  test('works by touch', async () => {
    const editor = await editing(p('o|ne'), p('two'));
    const { x, y, width } = window.frameElement.getBoundingClientRect();
    const scale = width / innerWidth;
    const touch = (type, ...points) =>
      cdp().send('Input.dispatchTouchEvent', {
        type,
        touchPoints: points.map((point) => ({ x: x + point.x * scale, y: y + point.y * scale })),
      });
    await touch('touchStart', pointIn(screen.getByRole('button', { name: HANDLE })));
    await touch('touchMove', pointIn(screen.getByText('two'), 0.5, 0.9));
    await expect.poll(mark).toBe('horizontal');
    await touch('touchEnd');
    await expect.poll(() => editor.markup).toBe(post(p('two'), p('one')));
  });

  test.each(places)('works in %s', async (place) => {
    let markup;
    const { container } = renderIn(
      place,
      <>
        <style>{editorStyles}</style>
        <Editor
          label="Post"
          registry={coreRegistry()}
          defaultValue={post(p('one'), p('two'))}
          onChange={(next) => (markup = next)}
        />
      </>,
    );
    const [first, second] = container.querySelectorAll('.quoin-rich-text');
    await commands.mouse(pointIn(first), 'down');
    await commands.mouse(pointIn(first), 'up');
    await pickUp(within(container));
    await dropAt(pointIn(second, 0.5, 0.9));
    await expect.poll(() => markup).toBe(post(p('two'), p('one')));
  });
});
