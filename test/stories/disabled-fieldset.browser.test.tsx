import { composeStories, setProjectAnnotations } from '@storybook/react-vite';
import { cleanup, fireEvent, render } from '@testing-library/react';
import { test } from 'vitest';
import { appearance } from '../../.storybook/appearance.js';
import { findTabbable } from '../../src/a11y/focus-order.js';
import { storyFiles } from '../support/stories.js';

const kitStories = storyFiles.filter(([path]) => /^stories\/(components|rich-text)\//.test(path));
// As with the browser's own elements, what only leads somewhere or can be read stays in reach.
const FOR_READING =
  'a[href], [role=tabpanel], [role=row], [role=region], [role=group], dialog, [role=dialog], .quoin-data-table :is(td, th)';

function tryEverything(element) {
  const { x, y } = element.getBoundingClientRect();
  const at = (offset) => ({ clientX: x + offset, clientY: y + offset, pointerId: 1 });
  fireEvent.pointerDown(element, at(2));
  fireEvent.mouseDown(element, at(2));
  fireEvent.pointerMove(element, at(30));
  fireEvent.pointerUp(element, at(30));
  fireEvent.click(element, at(30));
  for (const key of ['ArrowDown', 'Backspace']) fireEvent.keyDown(element, { key });
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File(['a'], 'a.png', { type: 'image/png' }));
  for (const type of ['dragover', 'drop'])
    fireEvent(element, new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true }));
}

/** The arrows may scroll a windowed table, which can still be read, so rows from `end` on are left out. */
function read(container, end) {
  const copy = container.cloneNode(true);
  for (const row of copy.querySelectorAll('tr[data-index]')) if (row.dataset.index >= end) row.remove();
  return [
    copy.textContent,
    [...copy.querySelectorAll('input')].map(({ value, checked }) => [value, checked]),
    [...copy.querySelectorAll('[role]')].map((element) =>
      ['role', 'aria-valuetext', 'aria-expanded', 'aria-selected'].map((name) => element.getAttribute(name)),
    ),
  ];
}

test.for(kitStories)('in a disabled fieldset, nothing in %s can be changed', async ([, load], { expect }) => {
  setProjectAnnotations([appearance]);
  for (const [name, Story] of Object.entries(composeStories(await load()))) {
    const { container } = render(
      <fieldset disabled>
        <Story />
      </fieldset>,
    );
    const live = findTabbable(container).filter((stop) => !stop.matches(FOR_READING));
    expect
      .soft(
        live.map((stop) => stop.cloneNode().outerHTML),
        name,
      )
      .toEqual([]);
    const end = container.querySelectorAll('tr[data-index]').length;
    const before = read(container, end);
    // The browser itself keeps events from its own controls.
    const targets = [...container.querySelectorAll('[class*=quoin-]')].filter(
      (element) => !element.closest('a, :disabled:not(fieldset)'),
    );
    targets.slice(0, 60).forEach(tryEverything);
    expect.soft(read(container, end), name).toEqual(before);
    cleanup();
  }
});
