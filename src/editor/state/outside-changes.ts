import type { Block } from '../../blocks/index.js';
import { carrySelection } from './carry-selection.js';
import type { EditorState } from './editor-state.js';
import type { History, HistoryEntry } from './history.js';
import { markupOf } from './markup-of.js';
import { mergeTrees } from './merge-trees.js';
import { applySteps, createTree, type Step, type Tree } from './tree.js';

/** Stands before steps that were made for another version of the post, which it holds. */
type Marker = Step & { isMarker?: true };

const isMarker = (step: Marker | undefined) => step?.isMarker === true;

/** The step from one version of a post to another. */
function stepBetween({ blocks: from }: Tree, { blocks: to }: Tree): Step {
  const most = Math.min(from.length, to.length);
  let [index, tail] = [0, 0];
  while (index < most && from[index] === to[index]) index++;
  while (index + tail < most && from.at(-1 - tail) === to.at(-1 - tail)) tail++;
  return {
    parent: null,
    index,
    remove: from.length - index - tail,
    insert: to.slice(index, to.length - tail),
  };
}

function prepend(entries: readonly HistoryEntry[], step: Step): readonly HistoryEntry[] {
  const next = entries.at(-1);
  if (!next || (isMarker(step) && isMarker(next.steps[0]))) return entries;
  return entries.with(-1, { ...next, steps: [step, ...next.steps] });
}

const markerFor = ({ blocks }: Tree): Marker => ({
  parent: null,
  index: 0,
  remove: Infinity,
  insert: blocks,
  isMarker: true,
});

/**
 * The history of a post that its owner has changed. An answer to an edit is undone with that edit. Any other change
 * is not the user's to undo, and `rebase` works round it when the time comes.
 */
export function noteChange(history: History, before: Tree, after: Tree, isAnswer: boolean): History {
  if (before === after) return history;
  const step = isAnswer ? stepBetween(after, before) : markerFor(before);
  return { ...history, undo: prepend(history.undo, step), redo: prepend(history.redo, step) };
}

/**
 * Makes the next entry fit the post as its owner has left it. One that would overwrite the owner's change, or that
 * has nothing left to do, is dropped.
 */
export function rebase(state: EditorState, direction: 'undo' | 'redo'): EditorState {
  let entries = state.history[direction];
  const write = (blocks: readonly Block[]) => blocks.map((block) => markupOf(state.registry, block)).join();
  for (let entry; (entry = entries.at(-1))?.steps.some(isMarker);) {
    const runs: Step[][] = [[]];
    for (const step of entry.steps) {
      if (isMarker(step)) runs.push([]);
      runs.at(-1)?.push(step);
    }
    const [own = [], ...earlier] = runs;
    let { tree } = applySteps(state.tree, own);
    let intended = tree;
    let isPossible = true;
    for (const [marker, ...steps] of earlier) {
      const base = createTree(marker?.insert ?? []);
      intended = applySteps(base, steps).tree;
      const merged = mergeTrees(state.registry, base, intended, tree, 'letter');
      tree = merged.tree;
      isPossible &&= !merged.hasConflict;
    }
    entries = prepend(entries.slice(0, -1), markerFor(intended));
    const step = stepBetween(state.tree, tree);
    const replaced = state.tree.blocks.slice(step.index, step.index + step.remove);
    if (!isPossible || write(replaced) === write(step.insert)) continue;
    const selection = carrySelection(intended, tree, entry.selection);
    entries = [...entries, { ...entry, steps: [step], selection }];
  }
  return entries === state.history[direction]
    ? state
    : { ...state, history: { ...state.history, [direction]: entries } };
}
