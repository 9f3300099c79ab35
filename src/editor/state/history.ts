import type { Selection } from './selection.js';
import type { Step } from './tree.js';

/** One press of Undo, or of Redo. */
export interface HistoryEntry {
  readonly steps: readonly Step[];
  /** The selection to show once the steps are applied. */
  readonly selection: Selection | null;
  /** The selection to show if they are reversed again. */
  readonly returnSelection: Selection | null;
}

export interface History {
  readonly undo: readonly HistoryEntry[];
  readonly redo: readonly HistoryEntry[];
  /** The run of edits that the last entry is still collecting. */
  readonly open?: { readonly group: unknown; readonly time: number };
}

/** The group of an edit that completes the one before it, whatever that was. */
export const FOLLOW_UP = 'follow-up';

const PAUSE_MS = 2000;

/** When the older takes away just what the newer puts back, one step leads past both. So a run of typing holds one. */
function joinSteps(newer: readonly Step[], older: readonly Step[]): readonly Step[] {
  const [a, b] = [newer[0], older[0]];
  const isAtOnePlace = newer.length === 1 && a && b && a.parent === b.parent && a.index === b.index;
  if (!isAtOnePlace || b.remove === 0 || b.remove !== a.insert.length) return [...newer, ...older];
  return a.remove === b.remove ? older : older.with(0, { ...b, remove: a.remove });
}

/** Adds the way back from an edit. Edits of one group that follow each other without a pause share an entry. */
export function record(history: History, entry: HistoryEntry, group: unknown, time: number): History {
  const { undo, open } = history;
  const last = undo.at(-1);
  const continues = group === FOLLOW_UP || (open && open.group === group && time - open.time < PAUSE_MS);
  return {
    undo:
      last && continues
        ? undo.with(-1, { ...entry, steps: joinSteps(entry.steps, last.steps), selection: last.selection })
        : [...undo, entry],
    redo: [],
    open: group === undefined || group === FOLLOW_UP ? undefined : { group, time },
  };
}

/** Makes the next edit start an entry of its own. */
export function seal(history: History): History {
  return history.open ? { ...history, open: undefined } : history;
}

/** Makes one entry of the last `count`. */
export function joinLast({ undo, redo }: History, count: number): History {
  const entries = undo.slice(-count);
  const [first, last] = [entries[0], entries.at(-1)];
  if (!first || !last) return { undo, redo };
  const steps = entries.reverse().flatMap((entry) => entry.steps);
  return { undo: [...undo.slice(0, -count), { ...last, steps, selection: first.selection }], redo };
}
