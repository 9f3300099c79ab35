import type { EditorState, Transaction } from 'prosemirror-state';
import { speak } from '../a11y/speak.js';
import { sprintf } from '../i18n/sprintf.js';
import { sharedTranslator, type Translator } from '../i18n/translate.js';
import { getFormatTypes, subscribeToFormatTypes } from './format-types.js';
import { activeFormats, announceFormat, setFormat, stepOutOfMarks } from './formatting.js';
import { History } from './history.js';
import { stepOutOfLink } from './links.js';
import { insert } from './insert.js';
import {
  allowedObjectsOf,
  describeAtom,
  removeSelectedAtom,
  selectedAtom,
  titleOfAtom,
} from './object-selection.js';
import { objectTypeOf, type InlineObjectType } from './object-types.js';
import { parseInline } from './parse.js';
import { carrySelection, createState, FORMATS, htmlOf, rangeOf, select } from './state.js';
import { mergeText } from './text-changes.js';
import type { FieldOwner, FormatType, RichTextChange, RichTextOptions, TextRange } from './types.js';

export type FieldOptions = RichTextOptions & FieldOwner & { i18n?: Translator };

/** The meta of a transaction that completes a change to another field. It is that field's element. */
export const FOLLOWS = 'follows';

const NONE: readonly never[] = [];

/** The old list if the new one is like it, which `useSyncExternalStore` needs. */
const stable = <T>(old: readonly T[], next: readonly T[]) =>
  old.length === next.length && old.every((item, index) => item === next[index]) ? old : next;

export const keepsWhiteSpace = ({ preserveWhiteSpace, tagName }: RichTextOptions) =>
  preserveWhiteSpace ?? tagName === 'pre';

function kindOf(transaction: Transaction): RichTextChange['kind'] {
  if (transaction.getMeta(FORMATS) !== undefined) return 'format';
  return ['paste', 'cut', 'drop'].includes(String(transaction.getMeta('uiEvent'))) ? 'paste' : 'typing';
}

/** A field's value, selection and history, apart from how they are drawn. A post has thousands, so it starts with little. */
export abstract class FieldModel {
  protected html: string;
  private made?: EditorState;
  private steps?: History;
  /** The state before an edit that the owner has yet to answer with a value. */
  private unanswered?: EditorState;
  /** An edit that the owner did not take at once. It may yet, and then the caret belongs after it. */
  private takenBack?: { edited: EditorState; left: EditorState };
  /** The values that came during a composition, each with the HTML that it was to replace. */
  private missed?: readonly { over: string; given: string }[];
  private formats: readonly FormatType[] = NONE;
  private objects: readonly InlineObjectType[] = NONE;
  private active: readonly string[] = NONE;
  private listeners?: Set<() => void>;

  constructor(
    public options: FieldOptions,
    /** Has React render the field, which then calls `update`. */
    protected readonly render: () => void,
  ) {
    this.html = options.value ?? options.defaultValue ?? '';
  }

  protected get i18n() {
    return this.options.i18n ?? sharedTranslator;
  }

  abstract get isComposing(): boolean;
  protected abstract draw(isNewValue: boolean): void;

  /** Made on first use, which for most fields of a long page is never. */
  get state(): EditorState {
    return (this.made ??= createState(this.html, this.keepsWhiteSpace));
  }

  get keepsWhiteSpace(): boolean {
    return keepsWhiteSpace(this.options);
  }

  private get history(): History {
    return (this.steps ??= new History());
  }

  /** Takes the props of a render. */
  update(options: FieldOptions) {
    if (options === this.options) return;
    const reread = keepsWhiteSpace(options) !== this.keepsWhiteSpace;
    const { formats, unanswered } = this;
    this.options = options;
    const { value: given = this.html } = options;
    // Redrawing would end the composition. Its end brings another render.
    if (this.isComposing) {
      if (given !== this.html) this.missed = [...(this.missed ?? NONE), { over: this.html, given }];
      return;
    }
    // The composition's later edits were made without these values, and have written over them.
    const value = (this.missed ?? NONE).reduce(
      (html, missed) =>
        missed.given === given ? html : (mergeText(missed.over, html, missed.given) ?? html),
      given,
    );
    this.missed = this.unanswered = undefined;
    if (value !== this.html || reread) {
      const old = this.made;
      this.html = value;
      this.made = undefined;
      const { takenBack } = this;
      const isTakenBack = unanswered && !reread && htmlOf(unanswered) === value;
      this.takenBack = isTakenBack && old ? { edited: old, left: unanswered } : undefined;
      // An owner may adjust an edit, but undo must not bring back a value that it has replaced with another.
      if (!unanswered && !(takenBack && htmlOf(takenBack.edited) === value)) this.steps = undefined;
      if (isTakenBack) this.made = unanswered;
      else if (old)
        this.made = carrySelection(
          takenBack?.left.selection.eq(old.selection) ? takenBack.edited : old,
          this.state,
        );
      this.draw(true);
      this.notify();
    } else if (this.listeners?.size && formats !== this.getFormats()) this.notify();
    if (value === given) return;
    const selection = rangeOf(this.state);
    options.onChange?.(value, { kind: 'typing', selectionBefore: selection, selection });
  }

  dispatch(transaction: Transaction) {
    const before = this.state;
    const applied = before.apply(transaction);
    this.commit(
      this.isComposing ? applied : stepOutOfLink(applied),
      transaction.docChanged && kindOf(transaction),
      transaction.getMeta(FOLLOWS) as HTMLElement | undefined,
    );
  }

  private commit(state: EditorState, kind: RichTextChange['kind'] | false, movedFrom?: HTMLElement) {
    const before = this.state;
    this.made = state;
    this.draw(false);
    const html = kind ? htmlOf(state) : this.html;
    if (kind && html !== this.html) {
      this.html = html;
      this.unanswered ??= before;
      if (kind !== 'history' && !this.options.onHistory)
        this.history.record(before, state, kind, this.isComposing);
      this.options.onChange?.(html, {
        kind,
        selectionBefore: rangeOf(before),
        selection: rangeOf(state),
        ...(movedFrom && { movedFrom }),
      });
      this.render();
    }
    if (!state.selection.eq(before.selection)) {
      this.reportSelection();
      const atom = !kind && selectedAtom(state);
      if (atom && atom !== selectedAtom(before))
        speak(describeAtom(this.i18n, atom, Boolean(this.getSelectedObject())));
    }
    this.notify();
  }

  protected reportSelection() {
    if (!this.isComposing) this.options.onSelectionChange?.(rangeOf(this.state));
  }

  /** Has the next edit start an undo step of its own. */
  endUndoStep() {
    this.history.endRun();
  }

  travel(direction: 'undo' | 'redo') {
    if (this.options.onHistory) return this.options.onHistory(direction);
    const state = this.history.travel(direction, this.state);
    if (state) this.commit(state, 'history');
  }

  protected toggle(format: FormatType) {
    const isOn = !this.getActiveFormats().includes(format.name);
    this.dispatch(setFormat(this.state, format, isOn));
    announceFormat(format, isOn, this.i18n);
  }

  /** An arrow at an end of the text leaves the formats there, before it leaves the field. Says whether it did. */
  leaveFormats(step: 1 | -1): boolean {
    const change = stepOutOfMarks(this.state, step);
    if (!change) return false;
    const active = this.getActiveFormats();
    this.dispatch(change);
    const left = getFormatTypes().find(({ name }) => active.includes(name));
    if (left) announceFormat(left, false, this.i18n);
    return true;
  }

  getFormats(): readonly FormatType[] {
    const { allowedFormats, readOnly } = this.options;
    const allowed = getFormatTypes().filter(
      ({ name }) => !readOnly && (allowedFormats?.includes(name) ?? true),
    );
    return (this.formats = stable(this.formats, allowed));
  }

  getActiveFormats(): readonly string[] {
    return (this.active = stable(this.active, activeFormats(this.state)));
  }

  getObjects(): readonly InlineObjectType[] {
    return (this.objects = stable(this.objects, allowedObjectsOf(this.options)));
  }

  getSelectedObject() {
    const atom = selectedAtom(this.state);
    const type = atom && objectTypeOf(atom);
    return type && this.getObjects().includes(type) ? type : undefined;
  }

  /** Removes the object that is selected, and says whether there was one. */
  removeObject(): boolean {
    const atom = selectedAtom(this.state);
    if (!atom) return false;
    this.dispatch(removeSelectedAtom(this.state));
    const { __ } = this.i18n;
    // translators: %s is the kind of object, such as "Inline image".
    speak(sprintf(__('%s removed.', 'quoin'), titleOfAtom(this.i18n, atom)));
    return true;
  }

  getTextAround(): [string, string] | undefined {
    // An `@` or a `/` in code is not a request for suggestions.
    if (this.keepsWhiteSpace) return undefined;
    const { doc, selection } = this.state;
    const text = doc.children.map((node) => node.text ?? (node.textContent || '\ufffc')).join('');
    return selection.empty ? [text.slice(0, selection.from), text.slice(selection.from)] : undefined;
  }

  replace({ start, end }: TextRange, html: string) {
    const { state } = this;
    const { pieces } = parseInline(html, this.keepsWhiteSpace);
    // The range is not selected on the way, so that undo brings back the caret.
    const range = select(state, start, end).selection;
    this.dispatch(insert(state, pieces, range).setMeta('uiEvent', 'paste'));
  }

  subscribe(listener: () => void) {
    const listeners = (this.listeners ??= new Set()).add(listener);
    const unsubscribe = subscribeToFormatTypes(listener);
    return () => {
      listeners.delete(listener);
      unsubscribe();
    };
  }

  private notify() {
    this.listeners?.forEach((listener) => listener());
  }
}
