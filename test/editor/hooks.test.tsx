import { act, render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import {
  BlockCanvas,
  EditorProvider,
  InnerBlocks,
  useCommand,
  useDispatch,
  useSelect,
} from '../../src/editor/index.js';
import { createMemoryStorage } from '../../src/storage/index.js';
import { block, column, columns, coreRegistry, p, post, quote } from './markup.js';

const registry = coreRegistry();
const paragraph = (content) => registry.createBlock('core/paragraph', { content });
const odd = "<!--  wp:paragraph  -->\n<p class='odd'>odd&#33;</p>\n<!-- /wp:paragraph -->";
const pinned = block('paragraph', '<p>pinned</p>', { lock: { move: true, remove: true } });

/** Gives the selectors, and the actions wrapped in `act`. With no canvas, nothing but the hooks is rendered. */
function open(markup, { children = null, ...props } = {}) {
  const hooks = { onChange: vi.fn() };
  function Probe() {
    const inAct = ([name, action]) => [
      name,
      (...given) => {
        let result;
        act(() => void (result = action(...given)));
        return result;
      },
    ];
    const actions = useDispatch();
    Object.assign(hooks, useSelect(), Object.fromEntries(Object.entries(actions).map(inAct)), { actions });
    return null;
  }
  const view = (inside) => (
    <StrictMode>
      <EditorProvider
        label="Post"
        registry={registry}
        defaultValue={markup}
        onChange={hooks.onChange}
        {...props}
      >
        <Probe />
        {inside}
      </EditorProvider>
    </StrictMode>
  );
  const { rerender } = render(view(children));
  return Object.assign(hooks, { show: (inside) => rerender(view(inside)) });
}

const notices = () => screen.getByRole('region', { name: 'Notifications' }).textContent;

test('the selectors describe the tree and the selection, and take an unknown id calmly', () => {
  const editor = open(post(p('one'), columns(column(p('two'), pinned))));
  const [one, outer] = editor.getBlockOrder();
  const [inner] = editor.getBlockOrder(outer);
  const [two, locked] = editor.getBlockOrder(inner);
  expect(editor.getBlocksByName('core/paragraph')).toEqual([one, two, locked]);
  expect(editor.getBlockParents(two)).toEqual([outer, inner]);
  expect(editor.getBlockParents(two, true)).toEqual([inner, outer]);
  expect([editor.getBlockRootClientId(two), editor.getBlockRootClientId(one)]).toEqual([inner, null]);
  expect([editor.getBlockIndex(locked), editor.getBlockCount(''), editor.getBlockName(inner)]).toEqual([
    1,
    2,
    'core/column',
  ]);
  expect([two, locked].flatMap((id) => [editor.canMoveBlock(id), editor.canRemoveBlock(id)])).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(
    [null, inner, outer, one, 'gone'].map((id) => editor.canInsertBlockType('core/paragraph', id)),
  ).toEqual([true, true, false, false, false]);
  expect(editor.canInsertBlockType('acme/unknown')).toBe(false);
  expect([editor.getBlock('gone'), editor.getBlockIndex('gone'), editor.getBlocks('gone')]).toEqual([
    null,
    -1,
    [],
  ]);

  editor.selectBlock(two);
  expect(editor.getSelectedBlock().attributes.content).toBe('two');
  expect(editor.getSelectedBlockClientIds()).toEqual([two]);
  expect([editor.hasSelectedInnerBlock(outer), editor.hasSelectedInnerBlock(outer, true)]).toEqual([
    false,
    true,
  ]);
});

test('a selector that makes new objects renders only when what they hold changes', () => {
  const seen = new Set();
  const rendered = vi.fn();
  function Names() {
    const result = useSelect(({ getBlocks }) => ({
      names: getBlocks().map(({ name }) => ({ name })),
      kinds: new Set(getBlocks().map(({ name }) => name)),
    }));
    seen.add(result);
    rendered();
    return null;
  }
  // A function is never equal to the last, and still must not loop.
  const Restless = () =>
    useSelect(
      ({ getEditedPostContent }) =>
        () =>
          getEditedPostContent(),
    )();
  const inside = () => (
    <>
      <Names />
      <output>
        <Restless />
      </output>
    </>
  );
  const editor = open(p('one'), { children: inside() });
  const [renders, results] = [rendered.mock.calls.length, seen.size];
  editor.updateBlockAttributes(editor.getBlockOrder()[0], { content: 'two' });
  expect(rendered).toHaveBeenCalledTimes(renders);
  expect(document.querySelector('output').textContent).toBe(p('two'));

  editor.show(inside());
  expect(seen.size).toBe(results);
  editor.insertBlocks(paragraph('three'));
  expect([...seen].at(-1).names).toHaveLength(2);
});

test('a selector hears of a lock that a list sets as it mounts', () => {
  const own = coreRegistry();
  own.registerBlockType('acme/fixed', {
    title: 'Fixed',
    edit: () => <InnerBlocks templateLock="all" />,
    save: () => <InnerBlocks.Content />,
  });
  const Lock = () => (
    <output>{String(useSelect((all) => all.getTemplateLock(all.getBlockOrder()[1])))}</output>
  );
  const editor = open(p('one'), { registry: own, children: [<Lock key="a" />, <BlockCanvas key="b" />] });
  editor.insertBlocks(own.createBlock('acme/fixed'), 1, null, false);
  expect(document.querySelector('output').textContent).toBe('all');
});

test('each change leaves other bytes alone, and is undone and redone', () => {
  const original = post(odd, p('one'), quote(p('two')), p('three'));
  const editor = open(original);
  const { actions } = editor;
  const [, one, outer, three] = editor.getBlockOrder();
  const [two] = editor.getBlockOrder(outer);
  const cases = [
    [
      () => editor.insertBlocks(paragraph('new'), 1, outer),
      [p('one'), quote(p('two'), p('new')), p('three')],
    ],
    [() => editor.updateBlockAttributes([two, three], { content: 'x' }), [p('one'), quote(p('x')), p('x')]],
    [() => editor.replaceBlocks([outer, one], paragraph('new')), [p('new'), p('three')]],
    [() => editor.replaceInnerBlocks(outer, [paragraph('new')]), [p('one'), quote(p('new')), p('three')]],
    [() => editor.removeBlocks([three, two, outer]), [p('one')]],
    [() => editor.moveBlockToPosition(one, null, null, 2), [quote(p('two')), p('one'), p('three')]],
    [() => editor.moveBlockToPosition(three, '', outer, 0), [p('one'), quote(p('three'), p('two'))]],
  ];
  for (const [change, blocks] of cases) {
    expect(change()).toBe(true);
    expect(editor.onChange).toHaveBeenLastCalledWith(post(odd, ...blocks));
    expect([editor.undo(), editor.getEditedPostContent(), editor.hasUndo()]).toEqual([true, original, false]);
    expect([editor.redo(), editor.getEditedPostContent(), editor.hasRedo()]).toEqual([
      true,
      post(odd, ...blocks),
      false,
    ]);
    editor.undo();
  }
  expect(editor.undo()).toBe(false);
  editor.show(<hr />);
  expect(editor.actions).toBe(actions);
});

test('the selection moves only when its block goes, and then to one that stays', () => {
  const editor = open(post(p('one'), p('two'), p('three'), p('four'), quote(p('five'))));
  const [one, two, three, four, outer] = editor.getBlockOrder();
  editor.selectBlock(three);
  editor.removeBlocks(four);
  expect(editor.getSelectedBlockClientId()).toBe(three);
  editor.removeBlocks([three, two]);
  expect(editor.getSelectedBlockClientId()).toBe(one);
  editor.selectBlock(editor.getBlockOrder(outer)[0]);
  editor.replaceInnerBlocks(outer, [paragraph('new')]);
  expect(editor.getSelectedBlockClientId()).toBe(outer);
});

test('a lock or a read-only editor refuses a change, and the user is told', () => {
  const editor = open(post(pinned, p('one')));
  const [locked] = editor.getBlockOrder();
  expect([
    editor.removeBlocks(locked),
    editor.replaceBlocks(locked, paragraph('new')),
    editor.replaceInnerBlocks(null, []),
    editor.moveBlockToPosition(locked, null, null, 1),
  ]).toEqual([false, false, false, false]);
  expect(notices()).toContain('Paragraph is locked');

  const reader = open(p('one'), { readOnly: true });
  expect([
    reader.updateBlockAttributes(reader.getBlockOrder()[0], { content: 'x' }),
    reader.insertBlocks(paragraph('new')),
    reader.canInsertBlockType('core/paragraph'),
    reader.runCommand('duplicate'),
  ]).toEqual([false, false, false, false]);
  expect([...editor.onChange.mock.calls, ...reader.onChange.mock.calls]).toEqual([]);
});

test('a mistake throws, and changes nothing', () => {
  const { actions, getBlockOrder, getBlock, onChange } = open(post(p('one'), quote(p('two')), p('three')));
  const [one, outer, three] = getBlockOrder();
  for (const [mistake, message] of [
    [() => actions.removeBlocks([one, 'gone']), 'removeBlocks: the post has no block with the id "gone"'],
    [() => actions.selectBlock(getBlock(one)), "selectBlock: it needs a block's clientId"],
    [() => actions.insertBlocks(getBlock(one)), 'cannot be in a post twice'],
    [() => actions.insertBlocks({ name: 'core/paragraph' }), 'such as createBlock'],
    [() => actions.insertBlocks(paragraph('x'), -1), 'a whole number from 0, not -1'],
    [() => actions.insertBlocks(paragraph('x'), 0, one), '"core/paragraph" block has no inner blocks'],
    [() => actions.updateBlockAttributes(one, null), 'must be an object'],
    [() => actions.replaceBlocks([one, three], []), 'must be neighbours'],
    [() => actions.replaceInnerBlocks(undefined, []), 'or null for the whole post'],
    [() => actions.moveBlockToPosition(outer, null, outer, 0), 'inside itself'],
    [() => actions.moveBlockToPosition(one, outer, null, 0), 'not in the list'],
    [() => actions.editPost({ status: 'publish' }), 'takes a "title"'],
    [() => actions.runCommand('acme/none'), 'no command "acme/none"'],
    [() => actions.batch(async () => {}), 'cannot be async'],
    [() => actions.batch(() => actions.undo()), 'cannot be part of a batch'],
  ])
    expect(mistake).toThrow(message);
  expect(onChange).not.toHaveBeenCalled();
});

test('a batch is one undo step, or part of the last, and is kept whole or not at all', () => {
  const original = post(odd, pinned);
  const editor = open(original);
  const { actions } = editor;
  const [first, locked] = editor.getBlockOrder();
  function build() {
    const outer = registry.createBlock('core/quote');
    actions.insertBlocks(outer);
    actions.batch(() => actions.insertBlocks(paragraph('new'), 0, outer.clientId));
    actions.removeBlocks(first);
  }
  expect(editor.batch(build)).toBe(true);
  expect(editor.getEditedPostContent()).toBe(post(pinned, quote(p('new'))));
  editor.batch(() => actions.insertBlocks(paragraph('late')), { amend: true });
  editor.undo();
  expect([editor.getEditedPostContent(), editor.hasUndo()]).toEqual([original, false]);

  expect(editor.batch(() => (build(), actions.removeBlocks(locked)))).toBe(false);
  act(() => expect(() => actions.batch(() => (build(), actions.removeBlocks('gone')))).toThrow('"gone"'));
  expect(editor.onChange).toHaveBeenLastCalledWith(original);
  expect([editor.hasUndo(), editor.getSelectedBlock()]).toEqual([false, null]);
  editor.redo();
  expect(editor.getEditedPostContent()).toBe(post(pinned, quote(p('new')), p('late')));
});

test('the title is set and the post saved, where there is a storage', async () => {
  const storage = createMemoryStorage();
  const onSave = vi.fn();
  function Status() {
    const shown = useSelect((all) => [
      all.getEditedPostAttribute('title'),
      all.isEditedPostDirty(),
      all.isSavingPost(),
    ]);
    return <output>{shown.join()}</output>;
  }
  const status = () => document.querySelector('output').textContent;
  const editor = open(p('one'), { storage, onSave, children: <Status /> });
  await act(async () => {});
  const { actions } = editor;
  editor.batch(() => actions.editPost({ title: 'Hello' }) && actions.insertBlocks(paragraph('two')));
  expect(status()).toBe('Hello,true,false');
  editor.undo();
  expect([editor.getEditedPostAttribute('title'), editor.getEditedPostContent()]).toEqual(['', p('one')]);
  editor.redo();

  const saving = editor.savePost();
  expect(status()).toBe('Hello,true,true');
  expect(await act(() => saving)).toBe(true);
  expect(status()).toBe('Hello,false,false');
  expect(onSave.mock.lastCall[0]).toMatchObject({
    id: editor.getCurrentPostId(),
    title: 'Hello',
    content: post(p('one'), p('two')),
  });

  const plain = open(p('one'));
  expect([plain.editPost({ title: 'Hello' }), await plain.savePost()]).toEqual([false, false]);
});

function Command(options) {
  const { shortcut } = useCommand({ name: 'acme/go', label: 'Go', callback() {}, ...options });
  return <kbd>{shortcut}</kbd>;
}

const shortcuts = () => [...document.querySelectorAll('kbd')].map((one) => one.textContent);

test("a command cannot have a built-in's id, or keys that are in use", () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const editor = open(p('one'), {
    defaultPreferences: { keys: { duplicate: ['Mod+Alt+U'], 'acme/chosen': ['Mod+Alt+L'] } },
  });
  editor.show([
    <Command key="a" keys={['Mod+z', 'Mod+C', 'J', 'Mod+Alt+U', 'Mod+Alt+L', 'Mod+Alt+J']} />,
    <Command key="b" name="acme/late" keys="Mod+Alt+J" />,
    <Command key="c" name="acme/chosen" keys="Mod+Alt+E" />,
  ]);
  expect(shortcuts()).toEqual(['Mod+Alt+J', '', 'Mod+Alt+L']);
  const said = error.mock.calls.join('\n');
  for (const part of [
    'Mod+z. It is the shortcut for "undo"',
    'needed for writing',
    'types a character',
    'for "acme/go"',
  ])
    expect(said).toContain(part);
  expect(() => editor.show(<Command name="undo" />)).toThrow('with a namespace');
});

test('a command runs its latest callback while it is mounted and enabled, and a failure is contained', async () => {
  const editor = open(p('one'));
  const [first, second] = [vi.fn(), vi.fn()];
  editor.show(<Command callback={first} disabled />);
  expect(editor.runCommand('acme/go')).toBe(false);
  editor.show(<Command callback={second} />);
  expect(editor.runCommand('acme/go')).toBe(true);
  editor.show([<Command key="a" callback={second} />, <Command key="b" callback={first} disabled />]);
  editor.runCommand('acme/go');
  expect([first.mock.calls.length, second.mock.calls.length]).toEqual([0, 2]);

  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  for (const [callback, message] of [
    [() => editor.actions.removeBlocks('gone'), '“Go” failed. removeBlocks: the post has no block'],
    [() => Promise.reject(new Error('Offline.')), '“Go” failed. Offline.'],
  ]) {
    editor.show(<Command callback={callback} />);
    await act(async () => editor.actions.runCommand('acme/go'));
    expect(notices()).toContain(message);
  }
  expect(error).toHaveBeenCalledTimes(2);
  editor.show(null);
  expect(() => editor.actions.runCommand('acme/go')).toThrow('no command');

  const reader = open(p('one'), { readOnly: true });
  reader.show([<Command key="a" />, <Command key="b" name="acme/look" allowReadOnly />]);
  expect([reader.runCommand('acme/go'), reader.runCommand('acme/look')]).toEqual([false, true]);
});
