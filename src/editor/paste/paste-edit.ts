import type { Block } from '../../blocks/index.js';
import type { Edit } from '../state/block-edits.js';
import { checkEdit, type EditorState } from '../state/editor-state.js';
import { unfold, unfoldItems, type Line } from '../state/lines.js';
import { deleteSelection, isAcrossFields, isWholeBlocks } from '../state/range-edits.js';
import { getTemplateLock } from '../state/rules.js';
import { getSelectedBlocks } from '../state/selection.js';
import { isEmptyParagraph } from '../state/text-blocks.js';
import { applySteps, getAncestors, type Place, type Step } from '../state/tree.js';
import { areAllText, fitBlocks, linesOf, reduceBlocks } from './fit-blocks.js';
import { endOf, findCaret, joinLines, linesRound, splitRound } from './paste-in-text.js';
import type { Pasted } from './read-clipboard.js';

interface PastePlan {
  edit: Edit;
  /** The names of blocks that had no place. */
  leftOut: Set<string>;
}

/** Puts blocks at a place, in the stead of `remove` others, and goes to their end. */
export function placeBlocks(
  state: EditorState,
  place: Place,
  blocks: readonly Block[] | undefined,
  remove = 0,
): Edit {
  const last = blocks?.at(-1);
  return blocks && last && { steps: [{ ...place, remove, insert: blocks }], selection: endOf(state, last) };
}

/** The ways to paste, the best first. Any text that was selected is gone by now. */
function* waysToPaste(
  state: EditorState,
  { blocks, isOneLine, isPart }: Pasted,
  leftOut: Set<string>,
): Generator<Edit> {
  const { registry, tree, selection } = state;
  const caret = selection && !isWholeBlocks(selection) ? findCaret(state, selection.start) : undefined;
  const selected = getSelectedBlocks(state);
  const anchor = selected.at(-1) ?? tree.blocks.at(-1);
  const { parent = null, index = -1 } = tree.places.get(anchor?.clientId ?? '') ?? {};
  const lines = () => blocks.flatMap((block) => linesOf(state, block));
  const textType = anchor && registry.getBlockType(anchor.name)?.supports.splitting ? anchor.name : undefined;
  const isWhole = selection ? isWholeBlocks(selection) : anchor && isEmptyParagraph(registry, anchor);
  const round = selected[0] && linesRound(state, selected[0]);
  const lists = round?.own?.isItem ? round.own.lists : undefined;

  function* waysWith(fit: (list: string | null, textType?: string) => Block[] | undefined) {
    function* split(pasted: Line[]) {
      if (caret?.splits)
        for (const mayReplace of [true, false]) yield splitRound(state, caret, pasted, isPart, mayReplace);
    }
    const fitted = fit(parent, textType);
    if (fitted) yield* split(lists ? unfoldItems(fitted, lists) : unfold(fitted));
    const count = Math.max(selected.length, 1);
    if (isWhole) yield placeBlocks(state, { parent, index: index + 1 - count }, fitted, count);
    yield placeBlocks(state, { parent, index: index + 1 }, fitted);

    // What a list does not take cuts it in two.
    const between =
      round && lists ? unfold(fit(tree.places.get(round.top.clientId)?.parent ?? null) ?? []) : [];
    const last = between.at(-1);
    yield* split(between);
    if (isWhole && last)
      yield round?.replace(unfoldItems(selected, []).length, between, endOf(state, last.block));
    for (const { clientId } of getAncestors(tree, anchor?.clientId ?? '').reverse()) {
      const place = tree.places.get(clientId);
      if (place) yield placeBlocks(state, { ...place, index: place.index + 1 }, fit(place.parent));
    }
  }

  // Text that is pasted into a caption or a fixed layout is meant for the field, and not for somewhere outside.
  const isForField =
    caret &&
    (!caret.splits ||
      getTemplateLock(state, parent) ||
      (isOneLine && !isEmptyParagraph(registry, caret.host)));
  if (caret && isForField && areAllText(state, blocks)) yield joinLines(state, caret, lines());
  yield* waysWith((list, type) => fitBlocks(state, blocks, list, type));
  yield* waysWith((list, type) => (leftOut.clear(), reduceBlocks(state, blocks, list, leftOut, type)));
  if (caret) yield joinLines(state, caret, lines());
}

/** One edit that puts pasted blocks in the place of the selection. If locks allow none, it is one that says why. */
export function planPaste(state: EditorState, pasted: Pasted): PastePlan {
  const leftOut = new Set<string>();
  const start = state.selection?.start;
  const isInText = start && !isWholeBlocks(state.selection) && findCaret(state, start)?.splits;
  const deletion = isAcrossFields(state.selection) || isInText ? deleteSelection(state) : undefined;
  if (deletion && checkEdit(state, deletion)) return { edit: deletion, leftOut };
  const first: readonly Step[] = deletion?.steps ?? [];
  const cleared = {
    ...state,
    tree: applySteps(state.tree, first).tree,
    selection: deletion?.selection ?? state.selection,
  };

  for (const way of waysToPaste(cleared, pasted, leftOut)) {
    const edit = way && { ...way, steps: [...first, ...way.steps] };
    if (edit && !checkEdit(state, edit)) return { edit, leftOut };
  }
  const place = state.tree.places.get(start?.clientId ?? '') ?? { parent: null, index: 0 };
  const refused = placeBlocks(state, place, pasted.blocks);
  return { edit: refused && checkEdit(state, refused) ? refused : undefined, leftOut: new Set() };
}
