import { carryOffset, findChanges } from '../../rich-text/text-changes.js';
import { adopt } from './adopt-blocks.js';
import { carrySelection } from './carry-selection.js';
import { createState, toMarkup, type EditorState } from './editor-state.js';
import { isAlike, wordsIn } from './likeness.js';
import { mergeTrees } from './merge-trees.js';
import { noteChange } from './outside-changes.js';

/** How many unanswered changes are known when they come back, and how many of those a new value can be based on. */
const [MAX_SENT, MAX_STATES] = [5000, 50];

/** FNV-1a. An owner that lags leaves many versions of a long post waiting, so they are not kept whole. */
function fingerprint(markup: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < markup.length; index++)
    hash = Math.imul(hash ^ markup.charCodeAt(index), 0x01000193);
  return `${markup.length} ${hash}`;
}

/** The stretch outside which the versions are all the same, as whole lines: its start, and the length after it. */
function findWindow(versions: readonly string[], latest: string): [head: number, tail: number] {
  let [head, tail] = [latest.length, latest.length];
  for (const version of versions) {
    let [same, sameAtEnd] = [0, 0];
    while (same < head && version[same] === latest[same]) same++;
    while (sameAtEnd < tail && version.at(-1 - sameAtEnd) === latest.at(-1 - sameAtEnd)) sameAtEnd++;
    [head, tail] = [same, sameAtEnd];
  }
  tail = Math.min(tail, ...versions.map(({ length }) => length - head));
  const end = latest.indexOf('\n', latest.length - tail);
  return [latest.lastIndexOf('\n', head - 1) + 1, end < 0 ? 0 : latest.length - end];
}

/**
 * The indexes of the versions, from the likeliest origin of `value` on. That is the one that leaves least of it to
 * be explained, then the one of which least is missing, then the latest.
 */
function rankOrigins(versions: readonly string[], value: string): number[] {
  const latest = versions.at(-1) ?? '';
  const [head, tail] = findWindow(versions, latest);
  const changes = findChanges(latest, value);
  const cut = value.slice(carryOffset(changes, head), carryOffset(changes, latest.length - tail));
  const costs = versions.map((version, index) => {
    const own = version.slice(head, version.length - tail);
    let [added, missing] = [0, 0];
    for (const { from, to, newFrom, newTo } of findChanges(own.toLowerCase(), cut.toLowerCase())) {
      added += newTo - newFrom;
      // One character may have been swapped for another, as a straight quotation mark is for a curly one.
      missing += Math.max(0, to - from - Number(newTo > newFrom));
    }
    return { index, added, missing };
  });
  costs.sort((a, b) => a.added - b.added || a.missing - b.missing || b.index - a.index);
  return costs.map(({ index }) => index);
}

interface Sent {
  /** The markup of the latest change, and the fingerprint of any other. */
  key: string;
  state?: EditorState;
}

/** Whoever gives a controlled editor its `value`. It may repeat a change late, tidy it, or make its own. */
export class Owner {
  /** The changes that `onChange` has given, and no value has answered. */
  private sent: Sent[] = [];
  /** The post as the last value had it, while there are any. */
  private agreed?: EditorState;

  get isWaiting(): boolean {
    return this.sent.length > 0;
  }

  /** Notes a change that `onChange` is about to give. */
  send(before: EditorState, state: EditorState, markup: string): void {
    const [latest, old] = [this.sent.at(-1), this.sent.at(-MAX_STATES)];
    if (latest) latest.key = fingerprint(latest.key);
    else this.agreed = before;
    if (old) old.state = undefined;
    if (this.sent.push({ key: markup, state }) > MAX_SENT) this.sent.shift();
  }

  /** Whether a value only repeats a change. Those come in order, though an owner may skip some. */
  isEcho(value: string): boolean {
    const { sent } = this;
    const print = sent.length > 1 && fingerprint(value);
    const index = sent.findIndex(({ key }, at) => key === (at === sent.length - 1 ? value : print));
    if (index < 0) return false;
    this.sent = sent.slice(index + 1);
    this.agreed = this.sent.length > 0 ? sent[index]?.state : undefined;
    return true;
  }

  /** Stops waiting for answers. */
  forget(): void {
    this.sent = [];
    this.agreed = undefined;
  }

  /** Rewrites the versions that a value may be based on. */
  rewrite(change: (state: EditorState) => EditorState): void {
    this.agreed &&= change(this.agreed);
    for (const one of this.sent) one.state &&= change(one.state);
  }

  /**
   * The state with a new value, and with whatever the user has done since the version that the value was made from.
   * Throws if the value is past a limit.
   */
  take(state: EditorState, value: string): EditorState {
    const { registry, tree } = state;
    const { sent, agreed } = this;
    const latest = sent.at(-1);
    if (latest) latest.state = state;
    const known = [agreed, ...sent.map((one) => one.state)].filter((one) => one !== undefined);
    const ranked = known.length > 1 ? rankOrigins(known.map(toMarkup), value) : [];
    // Which version a value was made from is a guess, and a wrong one would say a word's letters twice.
    const merge = (base: EditorState, ours: EditorState, theirs: EditorState) =>
      mergeTrees(registry, base.tree, ours.tree, theirs.tree, 'word');
    const tryOrigin = (origin: EditorState) => {
      const theirs = adopt(origin, value);
      return { origin, theirs, ...merge(origin, state, theirs) };
    };

    const [first = state, second] = ranked.slice(0, 2).map((index) => known[index]);
    if (!isAlike(wordsIn(toMarkup(first)), wordsIn(value))) return this.open(state, value);
    let merged = tryOrigin(first);
    // A value that differs just where the user has been working is an answer to that work.
    if (merged.hasConflict && first === agreed && second) merged = tryOrigin(second);
    const { origin, theirs } = merged;
    const isAnswer =
      merged.hasConflict || (agreed !== undefined && merge(agreed, origin, theirs).hasConflict);

    this.sent = sent.slice(sent.findLastIndex((one) => one.state === origin) + 1);
    this.agreed = undefined;
    // The owner's answers to the later changes will have what this one has.
    this.rewrite((later) => ({
      ...later,
      tree: merge(origin, later, theirs).tree,
      original: theirs.original,
    }));
    // What was not taken from the value is no part of the post's past.
    if (this.isWaiting) this.agreed = merged.hasConflict ? origin : theirs;
    return {
      ...state,
      tree: merged.tree,
      original: theirs.original,
      selection: carrySelection(tree, merged.tree, state.selection),
      history: noteChange(state.history, tree, merged.tree, isAnswer),
      cause: 'load',
    };
  }

  /** Another post takes nothing from this one, so that undo cannot bring this one's words into it. */
  private open(state: EditorState, value: string): EditorState {
    const { lists, isReadOnly } = state;
    const next = createState(state.registry, value);
    // An answer to the first few letters of a post may have nothing in common with them.
    const selection = this.sent.length > 0 ? carrySelection(state.tree, next.tree, state.selection) : null;
    this.forget();
    return { ...next, lists, isReadOnly, selection };
  }
}
