import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { Editor } from '../../src/editor/index.js';
import { createExample } from '../../src/editor/inserter/item-details.js';
import { listItems } from '../../src/editor/inserter/items.js';
import { createMemoryStorage } from '../../src/storage/index.js';
import { coreRegistry, editing, p, press } from '../editor/editing.js';
import { renderIn } from '../support/places.js';

const registry = coreRegistry();
const items = listItems(registry).filter(({ id, type }) => id === type.name && !type.parent);
const examples = registry.serialize(items.flatMap((item) => createExample(registry, item) ?? []));

test('each block is added by keys alone, keeps focus, and is undone', async () => {
  const editor = await editing({ storage: createMemoryStorage(), savesPost: false }, p('one'), p('|'));
  for (const { title, type } of items.filter(({ id }) => id !== 'core/paragraph')) {
    await editor.type(`/${title.slice(0, 12)}`);
    const typed = editor.markup;
    await screen.findAllByRole('option');
    await press('Enter');
    await expect
      .poll(() => document.activeElement.closest(`[data-type="${type.name}"]`), { message: title })
      .not.toBeNull();
    expect(
      registry.parse(editor.markup).every(({ isValid }) => isValid),
      title,
    ).toBe(true);
    await press('Mod+z');
    expect(editor.markup, title).toBe(typed);
    await press('Mod+a', 'Backspace');
    expect(editor.markup, title).toBe(editor.original);
  }
});

test.for(['a shadow root', 'an iframe'])(
  'every example opens in %s, and focusing it changes nothing',
  async (place) => {
    const changes = [];
    const { container } = renderIn(
      place,
      <Editor
        label="Post"
        registry={registry}
        defaultValue={examples}
        onChange={(markup) => changes.push(markup)}
      />,
    );
    const blocks = [...container.querySelectorAll('.quoin-canvas__content > .quoin-block')];
    expect(blocks.length).toBeGreaterThan(20);
    for (const element of blocks) {
      element.focus();
      await expect
        .poll(() => element.hasAttribute('data-selected'), { message: element.dataset.type })
        .toBe(true);
    }
    expect(container.querySelector('[data-failed]')).toBeNull();
    expect(changes).toEqual([]);
  },
);

test('a read-only editor leaves no example editable', () => {
  const { container } = render(<Editor label="Post" registry={registry} defaultValue={examples} readOnly />);
  const fields = '[contenteditable=true], input:enabled:not([readonly]), textarea:enabled:not([readonly])';
  expect(
    [...container.querySelectorAll(`.quoin-canvas :is(${fields})`)].map(({ outerHTML }) => outerHTML),
  ).toEqual([]);
});
