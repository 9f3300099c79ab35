import { onePer } from '../../blocks/get-or-make.js';
import { hasFocusWithin } from '../../a11y/active-element.js';
import { __, _n, sprintf } from '../../i18n/index.js';
import { speak } from '../../index.js';
import { getBlockTitle } from '../block-labels.js';
import { focusElement } from '../canvas/focus-selection.js';
import type { EditorController } from '../controller.js';
import type { EditorState } from '../state/editor-state.js';
import { rangeIn, wholeBlock, type Point } from '../state/selection.js';
import { createStore } from '../state/store.js';
import { getBlock, type Tree } from '../state/tree.js';
import { getBlockTexts } from './block-texts.js';
import { fieldOfMatch, revealMatch } from './highlights.js';
import { replaceInText, replaceMatches } from './replace.js';
import {
  compareRanks,
  findMatches,
  MAX_QUERY_LENGTH,
  TITLE,
  type Match,
  type Query,
  type Rank,
} from './search.js';

interface Findings {
  query: Query;
  matches: readonly Match[];
  /** Which match is the current one. */
  index: number;
  /** Counts the times that the bar has been asked for, each of which takes focus to it. */
  calls: number;
}

const CONTEXT_LENGTH = 30;

function locatePoint({ registry, tree }: EditorState, { clientId, field, offset = 0 }: Point) {
  const block = getBlock(tree, clientId);
  const texts = block ? getBlockTexts(registry, block) : [];
  const slot = texts.findIndex(({ path }) => path.join('.') === field);
  const rank: Rank = [[...tree.places.keys()].indexOf(clientId), slot, offset, 0];
  return { rank, text: texts[slot]?.text ?? '' };
}

/** Names the text that a match is in, if the page does not show it. */
export function nameHiddenText({ image, text }: Match): string | undefined {
  if (image || text.kind === 'alt') return __('Alt text', 'quoin');
  return text.kind === 'title' ? __('Title attribute', 'quoin') : undefined;
}

/** A match with a little of what stands before and after it. */
export function quoteMatch({ image, text, start, end }: Match): [string, string, string] {
  const whole = (image?.alt ?? text.text).replaceAll('\ufffc', ' ');
  const before = whole.slice(Math.max(0, start - CONTEXT_LENGTH), start);
  const after = whole.slice(end, end + CONTEXT_LENGTH);
  return [
    start > CONTEXT_LENGTH ? before.replace(/^\S*\s/, '…') : before,
    whole.slice(start, end),
    end + CONTEXT_LENGTH < whole.length ? after.replace(/\s\S*$/, '…') : after,
  ];
}

/** One editor's search, which is kept while its bar is closed. */
class Finder {
  readonly store = createStore<Findings>({
    query: { text: '', matchesCase: false, isWholeWord: false },
    matches: [],
    index: 0,
    calls: 0,
  });
  /** The current match is the first one from here on. */
  private from: Rank = [-1, 0, 0, 0];
  private searched?: { tree: Tree; title: string };

  constructor(private readonly editor: EditorController) {}

  private get current(): Match | undefined {
    const { matches, index } = this.store.get();
    return matches[index];
  }

  private get title(): string {
    const { titleField, post } = this.editor;
    return titleField.current ? post.text.get().title : '';
  }

  private search(changes?: Partial<Findings>) {
    const next = { ...this.store.get(), ...changes };
    const matches = findMatches(this.editor.state, next.query, this.title);
    const index = matches.findIndex(({ rank }) => compareRanks(rank, this.from) >= 0);
    this.searched = { tree: this.editor.state.tree, title: this.title };
    this.store.set({ ...next, matches, index: Math.max(index, 0) });
  }

  private reveal() {
    if (this.current) revealMatch(this.editor, this.current);
  }

  /** Catches up with edits to the post. */
  refresh(): void {
    if (this.searched?.tree !== this.editor.state.tree || this.searched.title !== this.title) this.search();
  }

  /** The count, and the current match in its words. */
  describe(): string {
    const { matches, index, query } = this.store.get();
    const { current } = this;
    if (query.text.length > MAX_QUERY_LENGTH) return __('The text is too long to search for.', 'quoin');
    if (!current) return query.text ? __('No matches.', 'quoin') : '';
    const { registry, tree } = this.editor.state;
    const where =
      current.clientId === TITLE
        ? __('Title', 'quoin')
        : (nameHiddenText(current) ?? getBlockTitle(registry, getBlock(tree, current.clientId)?.name ?? ''));
    return sprintf(
      // translators: 1 is a match's position, 2 the number of matches, 3 a block's title and 4 the text round it.
      __('Match %1$d of %2$d. %3$s: %4$s', 'quoin'),
      index + 1,
      matches.length,
      where,
      quoteMatch(current).join(''),
    );
  }

  /** Where the caret is, and the text that is selected there. */
  private readCaret(): { rank: Rank; selected: string } | undefined {
    const {
      state,
      view,
      ui,
      titleField: { current: title },
    } = this.editor;
    if (title && hasFocusWithin(title)) {
      const { value, selectionStart, selectionEnd } = title;
      return { rank: [-1, 0, selectionStart, 0], selected: value.slice(selectionStart, selectionEnd) };
    }
    const { start, end } = state.selection ?? {};
    if (!start || !end || (ui.get().isFindOpen && !view.hasFocus())) return undefined;
    const { rank, text } = locatePoint(state, start);
    const isInOneField = start.clientId === end.clientId && start.field === end.field;
    return { rank, selected: isInOneField ? text.slice(start.offset, end.offset) : '' };
  }

  /** Starts from the caret, and looks for the selected text if there is any. */
  open(): void {
    const { rank = this.from, selected = '' } = this.readCaret() ?? {};
    let { query } = this.store.get();
    if (/^[^\n\ufffc]{1,200}$/.test(selected)) query = { ...query, text: selected };
    this.from = rank;
    this.search({ query, calls: this.store.get().calls + 1 });
    this.editor.setUi({ isFindOpen: true });
  }

  ask(changes: Partial<Query>): void {
    this.search({ query: { ...this.store.get().query, ...changes } });
    this.reveal();
  }

  step(offset: 1 | -1): void {
    this.refresh();
    const findings = this.store.get();
    const { length } = findings.matches;
    if (length > 0) this.store.set({ ...findings, index: (findings.index + offset + length) % length });
    this.from = this.current?.rank ?? this.from;
    this.reveal();
    speak(this.describe());
  }

  replace(which: 'current' | 'all', replacement: string): void {
    this.refresh();
    const { current, editor } = this;
    if (!current) return speak(this.describe());
    const matches = which === 'all' ? this.store.get().matches : [current];
    const edit = replaceMatches(editor.state, matches, replacement);
    const inTitle = matches.filter(({ clientId }) => clientId === TITLE);
    const title = inTitle[0] && replaceInText(inTitle[0].text, inTitle, replacement);
    if (edit && !editor.post.dispatch(edit, title)) return;
    if (!edit && title !== undefined) {
      // It is no part of a run of typing in the title.
      editor.post.endUndoStep();
      editor.post.setTitle(title);
      editor.post.endUndoStep();
    }
    // Past the replacement, which may itself hold what is searched for.
    const [block, text, offset] = current.rank;
    const end = current.start + replacement.length;
    this.from = current.image ? [block, text, offset, end] : [block, text, end, 0];
    this.search();
    // translators: %d is a number of matches.
    const done = sprintf(
      _n('%d match replaced.', '%d matches replaced.', matches.length, 'quoin'),
      matches.length,
    );
    if (which === 'all') return editor.notify(done);
    this.reveal();
    speak(`${done} ${this.describe()}`);
  }

  /** Closes the bar and goes to the current match, or with none back to the caret. */
  close(): void {
    this.refresh();
    const { current, editor } = this;
    const title = editor.titleField.current;
    if (title && current?.clientId === TITLE) {
      editor.setUi({ isFindOpen: false, isSelecting: false });
      focusElement(title);
      return title.setSelectionRange(current.start, current.end);
    }
    if (current) {
      const { clientId, image } = current;
      const field = fieldOfMatch(editor.view, current)?.identifier;
      const range = image ? { start: image.at, end: image.at + 1 } : current;
      editor.post.select(field ? rangeIn(clientId, field, range) : wholeBlock(clientId));
    }
    editor.setUi({ isFindOpen: false, ...(current && { isSelecting: false }) });
    editor.focus('selection');
  }
}

export const getFinder = /* @__PURE__ */ onePer((editor: EditorController) => new Finder(editor));
