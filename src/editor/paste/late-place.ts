import type { EditorState } from '../state/editor-state.js';
import { caretIn, type Selection } from '../state/selection.js';
import { getBlock } from '../state/tree.js';
import { isAsItWas } from './is-as-it-was.js';

/** Where a paste that had to wait goes, if that is not simply the selection. */
export function findLatePlace(before: EditorState, now: EditorState): Selection | undefined {
  const { selection } = before;
  const host = selection && getBlock(now.tree, selection.start.clientId);
  if (!host || isAsItWas(before, now)) return undefined;
  const { start } = selection;
  // A key that was typed has taken the place of whatever was selected.
  return host === getBlock(before.tree, start.clientId) ? selection : { start, end: start };
}

/** A caret that has been typed on from where a paste goes stays as far beyond the pasted text. */
export function carrySelection(
  now: Selection | null,
  startedAt: Selection,
  end: Selection | undefined,
): Selection | undefined {
  const [from, to, pastedTo] = [startedAt.start, now?.start, end?.start];
  const typed = (to?.offset ?? 0) - (from.offset ?? 0);
  if (to?.clientId !== from.clientId || typed < 0) return undefined;
  return pastedTo?.offset === undefined
    ? end
    : caretIn(pastedTo.clientId, pastedTo.offset + typed, pastedTo.field);
}
