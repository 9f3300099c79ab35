import type { Block, BlockRegistry } from '../../blocks/index.js';
import { record, seal, type History } from './history.js';
import { findRefusal, type ListSettings, type Refusal } from './rules.js';
import { caretIn, isSameSelection, type Selection } from './selection.js';
import { createParagraph, isEmptyParagraph } from './text-blocks.js';
import { applySteps, createTree, getBlock, type Step, type Tree } from './tree.js';

export interface EditorState {
  readonly registry: BlockRegistry;
  readonly tree: Tree;
  readonly selection: Selection | null;
  readonly history: History;
  /** The settings of each list that is mounted, by its parent. All states of one editor share the map. */
  readonly lists: Map<string | null, ListSettings>;
  readonly isReadOnly: boolean;
  /** What made the tree as it is. */
  readonly cause: 'load' | 'edit' | 'history';
  /** The post as it was read. Its `id` lasts through new values, until another post is opened. */
  readonly original: { readonly id: symbol; readonly markup: string; readonly blocks: readonly Block[] };
}

/** One action of the user's. */
export interface Transaction {
  readonly steps: readonly Step[];
  /** Where the selection goes. Default: it stays. */
  readonly selection?: Selection;
  /** Consecutive transactions with the same value here are undone together. Default: none. */
  readonly group?: unknown;
  /** Fills a new container from its template, which that container's own lock does not forbid. Default: false. */
  readonly isTemplate?: boolean;
}

/** Reads a post. One with no blocks is given a paragraph to type in. Throws if the markup is past a limit. */
export function createState(registry: BlockRegistry, markup: string): EditorState {
  const blocks = registry.parse(markup);
  return {
    registry,
    tree: createTree(blocks.length > 0 ? blocks : createParagraph(registry)),
    selection: null,
    history: { undo: [], redo: [] },
    lists: new Map(),
    isReadOnly: false,
    cause: 'load',
    original: { id: Symbol('post'), markup, blocks },
  };
}

/** Whether the post holds nothing but the paragraph that invites typing. */
export function isBlank({ registry, tree }: EditorState): boolean {
  const [first, second] = tree.blocks;
  return !first || (!second && !first.source && isEmptyParagraph(registry, first));
}

export function toMarkup(state: EditorState): string {
  const { registry, tree, original } = state;
  if (isBlank(state)) return original.blocks.length > 0 ? '' : original.markup;
  return registry.serialize(tree.blocks, { original: original.blocks });
}

/** The selected block, unless the selection reaches into another. */
export function getSelectedBlock({ tree, selection }: EditorState): Block | undefined {
  const isInOne = selection && selection.start.clientId === selection.end.clientId;
  return isInOne ? getBlock(tree, selection.start.clientId) : undefined;
}

const ifPresent = (tree: Tree, selection: Selection | null) =>
  selection && tree.places.has(selection.start.clientId) && tree.places.has(selection.end.clientId)
    ? selection
    : null;

function judge(
  state: EditorState,
  { steps, isTemplate }: Transaction,
  applied: ReturnType<typeof applySteps>,
) {
  if (state.isReadOnly) return { reason: 'read-only' } as const;
  return isTemplate ? undefined : findRefusal(state, steps, applied);
}

/** Why `apply` would refuse an edit, if it would. */
export function checkEdit(state: EditorState, transaction: Transaction): Refusal | undefined {
  const { steps } = transaction;
  return steps.length === 0 ? undefined : judge(state, transaction, applySteps(state.tree, steps));
}

/** Every edit passes through here. One that is refused leaves the state as it is. */
export function apply(state: EditorState, transaction: Transaction, time: number): EditorState {
  let selection = transaction.selection ?? state.selection;
  if (transaction.steps.length === 0) return select(state, selection);

  const applied = applySteps(state.tree, transaction.steps);
  if (judge(state, transaction, applied)) return state;

  let { tree, inverse } = applied;
  const [paragraph] = tree.blocks.length === 0 ? createParagraph(state.registry) : [];
  if (paragraph) {
    const refilled = applySteps(tree, [{ parent: null, index: 0, remove: 0, insert: [paragraph] }]);
    tree = refilled.tree;
    inverse = [...refilled.inverse, ...inverse];
    selection = caretIn(paragraph.clientId, 0);
  }
  selection = ifPresent(tree, selection);
  const entry = { steps: inverse, selection: state.selection, returnSelection: selection };
  return {
    ...state,
    tree,
    selection,
    history: record(state.history, entry, transaction.group, time),
    cause: 'edit',
  };
}

/** Moving the selection ends a run of typing. */
export function select(state: EditorState, wanted: Selection | null): EditorState {
  const selection = ifPresent(state.tree, wanted);
  return isSameSelection(selection, state.selection)
    ? state
    : { ...state, selection, history: seal(state.history) };
}

export function travel(state: EditorState, direction: 'undo' | 'redo'): EditorState {
  const entry = state.history[direction].at(-1);
  if (!entry || state.isReadOnly) return state;
  const { tree, inverse } = applySteps(state.tree, entry.steps);
  const back = { steps: inverse, selection: entry.returnSelection, returnSelection: entry.selection };
  const { undo, redo } = state.history;
  return {
    ...state,
    tree,
    selection: ifPresent(tree, entry.selection) ?? ifPresent(tree, state.selection),
    history:
      direction === 'undo'
        ? { undo: undo.slice(0, -1), redo: [...redo, back] }
        : { undo: [...undo, back], redo: redo.slice(0, -1) },
    cause: 'history',
  };
}
