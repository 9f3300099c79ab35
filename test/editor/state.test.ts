// @vitest-environment node
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  duplicateBlocks,
  insertBeside,
  moveBlocks,
  placeBeyond,
  removeBlocks,
  setAttributes,
} from '../../src/editor/state/block-edits.js';
import { apply, createState, toMarkup, travel } from '../../src/editor/state/editor-state.js';
import { mergeBlocks } from '../../src/editor/state/join-edits.js';
import { Post } from '../../src/editor/state/post.js';
import { switchBlocks } from '../../src/editor/state/regroup.js';
import { addParagraph, splitBlock } from '../../src/editor/state/text-edits.js';
import { coreRegistry, cover, h, image, p, post, separator } from './markup.js';

const registry = coreRegistry();
const markup = `\n${post(p('one'), cover(h('two'), p('<b>three</b>')), separator, 'loose', image())}\n\n\n${p('')}\n`;

const edits = [
  (state, id) => moveBlocks(state, id, placeBeyond(state, id, 1)),
  (state, id) => moveBlocks(state, id, placeBeyond(state, id, -1)),
  (state, id) => removeBlocks(state, id),
  (state, id) => mergeBlocks(state, id, true),
  (state, id) => mergeBlocks(state, id, false),
  (state, id) => addParagraph(state, id, 'after'),
  (state, id) => switchBlocks(state, id, 'core/heading'),
  (state, id) => setAttributes(state, id, { className: `c${state.history.undo.length}` }),
  (state, id) => splitBlock(state, { clientId: id, field: 'content', before: 'a', after: 'b' }),
];

test('any edits can be undone to the original bytes, and redone to the edited ones', () => {
  const actions = fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat()), { maxLength: 25 });
  const property = fc.property(actions, (list) => {
    let state = createState(registry, markup);
    for (const [edit, pick] of list) {
      const ids = [...state.tree.places.keys()];
      const transaction = edit(state, ids[pick % ids.length]);
      if (transaction) state = apply(state, transaction, 0);
    }
    const edited = toMarkup(state);
    while (state.history.undo.length > 0) state = travel(state, 'undo');
    expect(toMarkup(state)).toBe(markup);
    while (state.history.redo.length > 0) state = travel(state, 'redo');
    expect(toMarkup(state)).toBe(edited);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test('a run of changes is one step of one swap, until a pause', () => {
  let state = createState(registry, p('one'));
  const [{ clientId }] = state.tree.blocks;
  for (const time of [0, 1500, 3000, 6000])
    state = apply(state, setAttributes(state, clientId, { content: `at ${time}` }), time);
  expect(state.history.undo.map(({ steps }) => steps.length)).toEqual([1, 1]);
  expect(toMarkup(travel(state, 'undo'))).toBe(p('at 3000'));
});

test('a block cannot be inserted twice', () => {
  const state = createState(registry, p('one'));
  const [block] = state.tree.blocks;
  expect(() => apply(state, insertBeside(state, block.clientId, 'after', [block]), 0)).toThrow('cloneBlock');
});

test('late echoes are told from a new value even when the markup comes round to an earlier one', () => {
  const document = new Post(registry, p('one'), p('one'));
  const [{ clientId }] = document.state.tree.blocks;
  const sent = ['a', 'b', 'a'];
  for (const content of sent) document.dispatch(setAttributes(document.state, clientId, { content }));
  for (const content of sent) document.receive(p(content));
  expect(document.state.cause).toBe('edit');
  document.receive(p('b'));
  expect(document.state.cause).toBe('load');
});

test('a duplicate repeats no id', () => {
  const file = registry.createBlock('core/file', {
    href: '/a.zip',
    fileName: 'A',
    fileId: 'name',
    anchor: 'top',
  });
  const state = createState(registry, registry.serialize(file));
  const copied = toMarkup(apply(state, duplicateBlocks(state, state.tree.blocks[0].clientId), 0));
  expect(copied.match(/ id="\w+"/g)).toEqual([' id="top"', ' id="name"']);
  expect(registry.parse(copied).map(({ isValid }) => isValid)).toEqual([true, true]);
});
