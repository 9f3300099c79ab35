import { travel, type EditorState } from './editor-state.js';
import type { HistoryEntry } from './history.js';
import type { Step } from './tree.js';

/** What undo puts back besides blocks. */
interface Extras {
  title: string;
  /** Given when the whole post was replaced, since the white space between its blocks is read from here. */
  original?: EditorState['original'];
}

type PostStep = Step & { extras?: Extras };

/** A step that moves no block. Entries are joined and rewritten, but their steps last, so these ride on one. */
export const postStep = (extras: Extras): PostStep => ({
  parent: null,
  index: 0,
  remove: 0,
  insert: [],
  extras,
});

/** Adds to the entry that undo, or redo, would take next. */
export function withExtras(state: EditorState, direction: 'undo' | 'redo', extras: Extras): EditorState {
  const entries = state.history[direction];
  const last = entries.at(-1);
  if (!last) return state;
  const entry: HistoryEntry = { ...last, steps: [...last.steps, postStep(extras)] };
  return { ...state, history: { ...state.history, [direction]: entries.with(-1, entry) } };
}

/** Undoes or redoes, in the one history that the title and the blocks share. */
export function travelWithTitle(
  state: EditorState,
  title: string,
  direction: 'undo' | 'redo',
): { state: EditorState; title: string } {
  const steps: readonly PostStep[] = state.history[direction].at(-1)?.steps ?? [];
  const all = steps.flatMap(({ extras }) => extras ?? []);
  const oldest = all.at(-1);
  const next = travel(state, direction);
  if (!oldest || next === state) return { state: next, title };
  const original = all.findLast((extras) => extras.original)?.original;
  const back = { title, original: original && state.original };
  const restored = { ...next, original: original ?? state.original, selection: null };
  return { state: withExtras(restored, direction === 'undo' ? 'redo' : 'undo', back), title: oldest.title };
}
