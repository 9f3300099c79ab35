import { render, screen, within } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { flushSync } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { createRegistry } from '../../src/blocks/index.js';
import { Editor } from '../../src/editor/index.js';
import { cover as coverBlock, paragraph, registerCoreBlocks } from '../../src/library/index.js';
import { samplePost } from '../../stories/editor/sample-post.js';
import { expectNoViolations } from '../support/axe.js';
import { cdp, needsUndoKey } from '../support/cdp.js';
import {
  click,
  coreRegistry,
  press,
  cover,
  editing,
  h,
  p,
  post,
  selectBlock,
  selectText,
} from './editing.js';

describe('a controlled editor', () => {
  async function controlled() {
    const registry = coreRegistry();
    const changes = [];
    const element = (value) => (
      <Editor label="Post" registry={registry} value={value} onChange={(markup) => changes.push(markup)} />
    );
    const { rerender } = render(element(p('one')));
    await selectText(screen.getByRole('textbox'), 3);
    return { changes, setValue: (value) => rerender(element(value)) };
  }

  test('keeps its text, caret and history when its value echoes late', async () => {
    const { changes, setValue } = await controlled();
    const field = document.activeElement;
    await userEvent.keyboard('abc');
    setValue(changes[0]);
    await userEvent.keyboard('d');
    setValue(changes[2]);
    setValue(changes[3]);
    await userEvent.keyboard('e');
    expect(document.activeElement).toBe(field);
    expect(changes.at(-1)).toBe(p('oneabcde'));
    await press('Mod+z');
    expect(changes.at(-1)).toBe(p('one'));
  });

  async function owned(original, answer = (markup) => markup) {
    const registry = coreRegistry();
    const owner = {};
    function Owner() {
      const [value, set] = useState(original);
      Object.assign(owner, { value, set: (next) => flushSync(() => set(next)) });
      return <Editor label="Post" registry={registry} value={value} onChange={(next) => set(answer(next))} />;
    }
    render(<Owner />, { wrapper: StrictMode });
    const fields = screen.getAllByRole('textbox');
    await selectText(fields[0], 5);
    return { owner, fields };
  }

  test.each([
    ['trims', (markup) => markup.trim(), 'Hello world'],
    ['capitalises', (markup) => markup.replace(/Hello[^<]*/i, (text) => text.toUpperCase()), 'HELLO WORLD'],
  ])('keeps its caret, fields and history when its owner %s', async (_name, answer, text) => {
    const { owner, fields } = await owned(`${post(p('Hello'), p('End'))}\n`, answer);
    await userEvent.keyboard(' world');
    expect(owner.value.trim()).toBe(post(p(text), p('End')));
    expect(screen.getAllByRole('textbox').every((field, at) => field === fields[at])).toBe(true);
    await press('Mod+z', 'Mod+z');
    expect(fields[0].textContent.toLowerCase()).toBe('hello');
  });

  test('takes a change to the block being typed in, and undo leaves that change', async () => {
    const { owner, fields } = await owned(p('Hello there'));
    await userEvent.keyboard('o');
    owner.set(post(h('News'), p('Oh. Helloo there, all')));
    await userEvent.keyboard('!');
    expect(document.activeElement).toBe(fields[0]);
    expect(owner.value).toBe(post(h('News'), p('Oh. Helloo! there, all')));
    await press('Mod+z', 'Mod+z', ',');
    expect(owner.value).toBe(post(h('News'), p('Oh. Hello, there, all')));
  });

  test('lets a composition finish, and keeps the change that came during it', async () => {
    const { owner } = await owned(p('Hello there'));
    const compose = (text) =>
      cdp().send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
    await compose('k');
    owner.set(post(h('News'), owner.value.replace('there', 'there, all')));
    await compose('か');
    await cdp().send('Input.insertText', { text: '火' });
    await expect.poll(() => owner.value).toBe(post(h('News'), p('Hello火 there, all')));
    await userEvent.keyboard('!');
    expect(owner.value).toBe(post(h('News'), p('Hello火! there, all')));
  });

  test('keeps the caret and the typing of code view', async () => {
    const { owner } = await owned(post(p('Hello'), p('End')));
    await click('More tools');
    await userEvent.click(await screen.findByText('Code view'));
    const field = await screen.findByRole('textbox', { name: 'Markup of the post' });
    const at = field.value.indexOf('</p>');
    field.setSelectionRange(at, at);
    await userEvent.keyboard('!');
    owner.set(post(h('News'), owner.value));
    await userEvent.keyboard('?');
    await expect.poll(() => owner.value).toBe(post(h('News'), p('Hello!?'), p('End')));
  });

  test('opens another post with no history, silently, and keeps focus', async () => {
    const { changes, setValue } = await controlled();
    await userEvent.keyboard('s');
    setValue(h('Other'));
    await expect.poll(() => document.activeElement.textContent).toBe('Other');
    await press('Mod+z');
    expect(changes).toEqual([p('ones')]);
  });
});

test('blocks that are registered late become editable', async () => {
  const registry = createRegistry();
  const editor = await editing({ registry }, p('one'));
  expect(screen.queryByRole('textbox')).toBeNull();
  registerCoreBlocks(registry);
  registerCoreBlocks(registry);
  await selectText(await screen.findByRole('textbox'), 3);
  await editor.type('s');
  registry.registerBlockType('acme/unused', { title: 'Unused' });
  await editor.press('Mod+z');
  expect(editor.changes).toEqual([p('ones'), p('one')]);
});

test('a keystroke renders no other block, not even its parent', async () => {
  const registry = createRegistry();
  const rendered = new Set();
  for (const { metadata, settings } of [paragraph, coverBlock]) {
    const edit = (props) => {
      rendered.add(props.clientId);
      return settings.edit(props);
    };
    registry.registerBlockType(metadata, { ...settings, edit });
  }
  const editor = await editing({ registry }, p('one'), cover(p('two|'), p('three')));
  expect(rendered.size).toBe(4);
  rendered.clear();
  await editor.type('abc');
  expect(rendered.size).toBe(1);
});

test('two editors with different blocks leave each other alone', async () => {
  const small = createRegistry();
  paragraph.init(small);
  const first = await editing({ label: 'First', registry: small }, p('one|'));
  await first.type('s');
  const second = await editing({ label: 'Second' }, p('two|'));
  await second.press('Enter', 'Mod+z', 'Mod+z', 'Alt+F10');
  expect(screen.getByRole('region', { name: 'Second' }).contains(document.activeElement)).toBe(true);
  expect([first.markup, second.markup]).toEqual([p('ones'), p('two')]);

  await userEvent.click(
    within(screen.getByRole('region', { name: 'First' })).getByRole('button', { name: 'Add block' }),
  );
  const inserter = within(screen.getByRole('dialog', { name: 'Add block' }));
  expect(['Paragraph', 'Heading'].map((name) => inserter.queryAllByRole('button', { name }).length)).toEqual([
    1, 0,
  ]);
  const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
  await expectNoViolations();
});

test("the host's fields keep their own undo, and its form is not submitted", async () => {
  const [onSubmit, onChange] = [vi.fn((event) => event.preventDefault()), vi.fn()];
  render(
    <form onSubmit={onSubmit}>
      <Editor
        label="Post"
        registry={coreRegistry()}
        defaultValue={cover(p('one'))}
        onChange={onChange}
        actions={<input aria-label="Slug" />}
      />
      <button>Send</button>
    </form>,
  );
  await selectBlock('Cover');
  await click('Minimum height', 'spinbutton');
  await userEvent.keyboard('9{Enter}');
  await click('Slug', 'textbox');
  await press('a', 'Mod+z');
  expect(onChange).toHaveBeenCalledTimes(1);
  expect(onSubmit).not.toHaveBeenCalled();
  expect(document.querySelector('main, header, aside, [role=main], [role=banner]')).toBeNull();
  needsUndoKey();
  expect(document.activeElement.value).toBe('');
});

test('it hydrates cleanly, keeping the elements that the server made', async () => {
  const onRecoverableError = vi.fn();
  const onChange = vi.fn();
  const app = (
    <StrictMode>
      <Editor label="Post" registry={coreRegistry()} defaultValue={samplePost} onChange={onChange} />
    </StrictMode>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(app);
  const field = screen.getByRole('textbox', { name: 'Heading 1' });
  const root = hydrateRoot(container, app, { onRecoverableError });
  onTestFinished(() => {
    root.unmount();
    container.remove();
  });
  await expect.poll(() => container.querySelector('[aria-haspopup=dialog]')).not.toBeNull();
  await selectText(field, 0);
  await press('x');
  expect(onChange).toHaveBeenLastCalledWith(samplePost.replace('The press at', 'xThe press at'));
  expect(onRecoverableError).not.toHaveBeenCalled();
});

describe.each([
  ['a shadow root', (host) => host.attachShadow({ mode: 'open' })],
  [
    'an iframe',
    (host) =>
      host.appendChild(Object.assign(document.createElement('iframe'), { width: 900, height: 500 }))
        .contentDocument.body,
  ],
])('in %s', (_name, makeRoot) => {
  function show(...blocks) {
    const host = document.body.appendChild(document.createElement('div'));
    onTestFinished(() => host.remove());
    const root = makeRoot(host);
    root.append(...[...document.querySelectorAll('style')].map((style) => style.cloneNode(true)));
    const container = root.appendChild(document.createElement('div'));
    const onChange = vi.fn();
    render(
      <Editor label="Post" registry={coreRegistry()} defaultValue={post(...blocks)} onChange={onChange} />,
      { container },
    );
    return { field: container.querySelector('[role=textbox]'), saved: () => onChange.mock.lastCall?.[0] };
  }

  test('typing and deleting go where a click put the caret', async () => {
    const { field, saved } = show(p('Hello world'));
    const word = field.ownerDocument.createRange();
    word.setStart(field.firstChild, 0);
    word.setEnd(field.firstChild, 5);
    const { right, top } = word.getBoundingClientRect();
    const frame = field.ownerDocument === document ? undefined : field.ownerDocument.defaultView.frameElement;
    const { x = 0, y = 0 } = frame?.getBoundingClientRect() ?? {};
    const border = frame?.clientLeft ?? 0;
    for (const button of ['down', 'up'])
      await commands.mouse({ x: x + border + right, y: y + border + top + 8 }, button);
    await press('X');
    expect(saved()).toBe(p('HelloX world'));
    await press('Backspace', 'Backspace', 'Shift+ArrowLeft', 'Shift+ArrowLeft', 'Mod+b');
    expect(saved()).toBe(p('He<strong>ll</strong> world'));
    await press('Shift+ArrowLeft', 'Delete', 'Enter');
    expect(saved()).toBe(post(p('H'), p(' world')));
  });

  test('writing, the arrows and the toolbar work', async () => {
    const { field, saved } = show(p('one'), p('two'));
    field.focus();
    await press(
      'ArrowRight',
      'ArrowDown',
      'Enter',
      'x',
      'Shift+ArrowLeft',
      'F10',
      'Tab',
      'Tab',
      'Enter',
      'Escape',
      'End',
      'y',
    );
    expect(saved()).toBe(post(p('one'), p('t'), p('<strong>x</strong>woy')));
  });
});
