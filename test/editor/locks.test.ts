// @vitest-environment node
import { describe, expect, test } from 'vitest';
import {
  duplicateBlocks,
  insertAtSelection,
  moveBlocks,
  placeBeyond,
  removeBlocks,
  replaceBlocks,
  setAttributes,
} from '../../src/editor/state/block-edits.js';
import { apply, checkEdit, createState } from '../../src/editor/state/editor-state.js';
import { mergeBlocks } from '../../src/editor/state/join-edits.js';
import { wholeBlock } from '../../src/editor/state/selection.js';
import { block, coreRegistry, p, post } from './markup.js';

const registry = coreRegistry();
registry.registerBlockType('acme/tabs', { title: 'Tabs', allowedBlocks: ['acme/tab'] });
registry.registerBlockType('acme/tab', { title: 'Tab', parent: ['acme/tabs'] });
registry.registerBlockType('acme/once', { title: 'Once', supports: { multiple: false } });

const locked = (lock) => block('paragraph', '<p>locked</p>', lock && { lock });
const group = (json, ...inner) => block('group', `<div class="wp-block-group">${post(...inner)}</div>`, json);

function open(...blocks) {
  const state = createState(registry, post(...blocks));
  const at = (...path) =>
    path.reduce((outer, index) => outer.innerBlocks[index], { innerBlocks: state.tree.blocks });
  const refusal = (edit) => {
    const reason = checkEdit(state, edit)?.reason;
    expect(apply(state, edit, 0) === state).toBe(reason !== undefined);
    return reason;
  };
  return { state, at, id: (...path) => at(...path).clientId, refusal };
}

test.each([
  [undefined, undefined, true, true],
  ['all', undefined, false, false],
  ['insert', undefined, true, false],
  ['all', { move: false }, true, false],
  ['all', { remove: false }, false, true],
  ['insert', { move: true, remove: false }, false, true],
  [false, { move: true, remove: true }, false, false],
])('templateLock %j and lock %j: moves %s, is removed %s', (templateLock, lock, moves, isRemoved) => {
  const { state, id, refusal } = open(group({ templateLock }, locked(lock), p('other')));
  const target = id(0, 0);
  expect(refusal(moveBlocks(state, target, placeBeyond(state, target, 1)))).toBe(
    moves ? undefined : 'move-locked',
  );
  expect(refusal(removeBlocks(state, target))).toBe(isRemoved ? undefined : 'remove-locked');
});

test("a block's lock is not inherited, and a list's is until it is lifted", () => {
  const { state, id, refusal } = open(
    group({ lock: { move: true, remove: true } }, p('free')),
    group({ templateLock: 'all' }, group({}, p('held')), group({ templateLock: false }, p('free'))),
  );
  const paths = [[0, 0], [1, 0, 0], [1, 1, 0], [1]];
  expect(paths.map((path) => refusal(removeBlocks(state, id(...path))))).toEqual([
    undefined,
    'remove-locked',
    undefined,
    undefined,
  ]);
});

describe('nothing gets round a lock', () => {
  const { state, at, id, refusal } = open(
    p('one'),
    locked({ move: true, remove: true }),
    group({ templateLock: 'insert' }, p('a')),
  );

  test('a merge, a transform or a removal with others', () => {
    expect(refusal(mergeBlocks(state, id(1), false))).toBe('remove-locked');
    expect(refusal(replaceBlocks(state, id(1), [registry.createBlock('core/heading')]))).toBe(
      'remove-locked',
    );
    expect(refusal(removeBlocks(state, [id(0), id(1)]))).toBe('remove-locked');
  });

  test('grouping, ungrouping, or a drag in or out', () => {
    expect(refusal(replaceBlocks(state, id(1), [registry.createBlock('core/group', {}, [at(1)])]))).toBe(
      'move-locked',
    );
    expect(refusal(replaceBlocks(state, id(2), at(2).innerBlocks))).toBe('remove-locked');
    expect(refusal(moveBlocks(state, id(0), { parent: id(2), index: 0 }))).toBe('list-locked');
    expect(refusal(moveBlocks(state, id(2, 0), { parent: null, index: 0 }))).toBe('remove-locked');
    expect(refusal(duplicateBlocks(state, id(2, 0)))).toBe('list-locked');
  });

  test('but its text can be edited, and others can pass it', () => {
    expect(refusal(setAttributes(state, id(1), { content: 'new' }))).toBeUndefined();
    expect(refusal(moveBlocks(state, id(0), placeBeyond(state, id(0), 1)))).toBeUndefined();
  });
});

test('a block goes only where its type and its parent allow', () => {
  const { state, id, refusal } = open(
    p('one'),
    block('acme/tabs', '<!-- wp:acme/tab /-->'),
    '<!-- wp:acme/once /-->',
  );
  expect(refusal(moveBlocks(state, id(0), { parent: id(1), index: 0 }))).toBe('not-allowed');
  expect(refusal(moveBlocks(state, id(1, 0), { parent: null, index: 0 }))).toBe('not-allowed');
  expect(refusal(duplicateBlocks(state, id(2)))).toBe('not-allowed');
  expect(moveBlocks(state, id(1), { parent: id(1, 0), index: 0 })).toBeUndefined();
  const inTab = { ...state, selection: wholeBlock(id(1, 0)) };
  expect(insertAtSelection(inTab, registry.createBlock('core/heading')).steps).toMatchObject([
    { parent: null, index: 2 },
  ]);
});

test('a read-only post takes no edit', () => {
  const { state, id } = open(p('one'));
  const readOnly = { ...state, isReadOnly: true };
  expect(apply(readOnly, setAttributes(state, id(0), { content: 'two' }), 0)).toBe(readOnly);
});
