import { composeStory, setProjectAnnotations } from '@storybook/react-vite';
import { cleanup, render } from '@testing-library/react';
import { test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { appearance } from '../../.storybook/appearance.js';
import { attachDocs } from '../../.storybook/attach-docs.js';
import { Keycaps } from '../../.storybook/keycaps.js';
import { play, storyFiles } from '../support/stories.js';

/** What each kind of control can give. An emptied number or choice is `undefined`. */
function valuesOf({ control, options }) {
  if (!control || control.disable) return [];
  if (options) return [...options, undefined];
  const values = { boolean: [true, false], text: ['', 'a b'], number: [0, -1, 0.5, 1000, undefined] };
  return values[control.type ?? control] ?? [{}, []];
}

const withDocs = storyFiles.filter(([path]) => !path.startsWith('stories/gallery/'));

test.for(withDocs)('no control crashes a story of %s', async ([path, load], { expect }) => {
  // A component may well complain of an empty label.
  for (const level of ['error', 'warn']) vi.spyOn(console, level).mockImplementation(() => {});
  setProjectAnnotations([appearance]);
  const { default: given, ...stories } = await load();
  const meta = attachDocs(given, {}, { ...(await commands.readStoryDocs(path)), samples: {} });
  const tries = Object.entries(meta.argTypes).flatMap(([name, type]) =>
    valuesOf(type).map((value) => ({ [name]: value })),
  );

  // One story for each way of rendering the args, and for choice one that opens what it shows.
  const byRender = new Map();
  for (const story of Object.values(stories)) {
    const { render = meta.render } = story;
    if (render?.length !== 0 && !byRender.get(render)?.play) byRender.set(render, story);
  }

  const crashes = [];
  for (const story of tries.length > 0 ? byRender.values() : []) {
    const Story = composeStory(story, meta);
    let shown;
    for (const args of tries) {
      if (!shown) {
        shown = render(<Story />);
        await play(Story, shown.container);
      }
      try {
        shown.rerender(<Story {...args} />);
      } catch (error) {
        crashes.push(`${Object.keys(args)} = ${JSON.stringify(Object.values(args)[0])}: ${error.message}`);
        cleanup();
        shown = undefined;
      }
    }
    cleanup();
  }
  expect(crashes).toEqual([]);
});

async function readRows(file, part) {
  const { component, parts } = await commands.readStoryDocs(`stories/components/${file}.stories.tsx`);
  const { argTypes } = parts.find(({ name }) => name === part) ?? component;
  return Object.fromEntries(
    Object.entries(argTypes).map(([name, { table, control }]) => [
      name,
      [table.type.summary, table.defaultValue?.summary, control.type],
    ]),
  );
}

test('a table has real types, defaults and inherited props, also for a union, a generic and a part', async ({
  expect,
}) => {
  expect(await readRows('button')).toMatchObject({
    variant: [
      expect.stringMatching(/^("\w+" \| ){3}"\w+"$/),
      expect.stringContaining('"secondary"'),
      'select',
    ],
    isBusy: ['boolean', 'false', 'boolean'],
    icon: ['IconSource', undefined, undefined],
  });
  expect(await readRows('radio-control')).toMatchObject({
    help: ['ReactNode', undefined, 'text'],
    options: ['readonly Option<Value>[]', undefined, undefined],
    onChange: ['(value: Value) => void', undefined, undefined],
  });
  expect(await readRows('dropdown-menu', 'MenuItem')).toMatchObject({
    isDestructive: ['boolean', 'false', 'boolean'],
  });
});

test.for([
  ['Shift+Up, Page Down', 'Shift|Up|Page Down'],
  ['Mod+, and Mod+.', 'Mod|,|Mod|.'],
  ['Tab, in a field', 'Tab'],
  ['A letter', ''],
  ['/', '/'],
  ['→, Alt+F10', '→|Alt|F10'],
])('the keycaps of "%s"', ([text, keys], { expect }) => {
  const { container } = render(<Keycaps>{text}</Keycaps>);
  expect([...container.querySelectorAll('kbd kbd')].map(({ textContent }) => textContent).join('|')).toBe(
    keys,
  );
  expect(container.textContent).toBe(text);
});
