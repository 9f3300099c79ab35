// What is known of the blocks that were last copied here, beyond the markup that the clipboard holds.
import type { Block } from '../../blocks/index.js';
import { textLength } from '../../rich-text/parse.js';
import { fragmentOf } from '../../rich-text/paste.js';
import type { Edit } from '../state/block-edits.js';
import type { EditorState } from '../state/editor-state.js';
import { isWholeBlocks } from '../state/range-edits.js';
import { END, isSameSelection } from '../state/selection.js';
import { textAt } from '../state/texts.js';

export interface Copy {
  /** Classic content has no delimiter to tell it from a web page's HTML, so it is known by this. */
  markup: string;
  /** For a copy of text: whether its first line, and its last, is only a part of the one that it came from. */
  isPart?: { first: boolean; last: boolean };
}

let last: Copy | undefined;

/** By the blocks that each cut left. */
const cuts = new WeakMap<readonly Block[], { copy?: Copy; before: EditorState; after: EditorState }>();

export function rememberCopy(markup: string, state: EditorState): void {
  const { selection } = state;
  const text = selection && !isWholeBlocks(selection) ? textAt(state, selection.end) : undefined;
  const isPart = text && {
    first: selection?.start.offset !== 0,
    last: (selection?.end.offset ?? END) < textLength(text.html, text.isPre),
  };
  last = { markup, isPart };
}

export const findCopy = (html: string): Copy | undefined =>
  html && fragmentOf(html) === last?.markup ? last : undefined;

export function rememberCut(before: EditorState, after: EditorState): void {
  cuts.set(after.tree.blocks, { copy: last, before, after });
}

/**
 * The edit for a paste at the very place of a cut. The markup alone could not close the gap, as it does not say that
 * the quote or the table at its end is the rest of the one beside it.
 */
export function findWayBack({ tree, selection }: EditorState, html: string): Edit {
  const cut = cuts.get(tree.blocks);
  const taken = cut?.before.selection;
  if (!taken || !cut?.copy || cut.copy !== findCopy(html)) return undefined;
  if (!isSameSelection(selection, cut.after.selection)) return undefined;
  return {
    steps: [{ parent: null, index: 0, remove: tree.blocks.length, insert: cut.before.tree.blocks }],
    selection: isWholeBlocks(taken) ? taken : { start: taken.end, end: taken.end },
  };
}
