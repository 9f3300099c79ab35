import type { BlockRegistry } from '../../blocks/index.js';
import { isEqual } from '../../blocks/json-value.js';
import { messageOf } from '../../blocks/message-of.js';
import type { RecordFields } from '../../storage/index.js';
import type { Edit } from './block-edits.js';
import { borrow, type Loan } from './borrowing.js';
import {
  apply,
  checkEdit,
  createState,
  isBlank,
  select,
  toMarkup,
  type EditorState,
  type Transaction,
} from './editor-state.js';
import { trimHistory } from './history-size.js';
import { record, seal } from './history.js';
import { rebase } from './outside-changes.js';
import { Owner } from './owner.js';
import { findPastLimit } from './past-limit.js';
import { postStep, travelWithTitle, withExtras } from './post-steps.js';
import { createRereader } from './reread.js';
import type { ListSettings, Refusal } from './rules.js';
import type { Selection } from './selection.js';
import { createStore, type Store } from './store.js';
import { PARAGRAPH } from './text-blocks.js';
import { createTree } from './tree.js';

/** Why a post could not be read, or its last edit written. */
interface Fault {
  during: 'open' | 'save';
  message: string;
  /** There is no markup to open: the storage has not given it. */
  isAbsent?: boolean;
}

/** The post in an editor: its state, and the markup that goes in and out. */
export class Post {
  readonly store: Store<EditorState>;
  readonly fault = createStore<Fault | null>(null);
  /** The title and the markup. Only an editor that saves its post has a title. */
  readonly text = createStore<RecordFields>({ title: '', content: '' });
  /** Called with the markup after each edit that changes it. */
  onChange?: (markup: string) => void;

  /** Called with the reason for each edit that is refused. */
  onRefuse?: (refusal: Refusal) => void;

  private markup = '';
  private types: ReturnType<BlockRegistry['getBlockTypes']> = [];
  private readonly owner = new Owner();
  private overrides: Partial<Transaction> = {};

  constructor(
    registry: BlockRegistry,
    markup: string,
    private value?: string,
  ) {
    this.store = createStore(this.read(registry, markup));
    this.setText('');
  }

  get state(): EditorState {
    return this.store.get();
  }

  private fail(during: Fault['during'], error: unknown) {
    this.fault.set({ during, message: messageOf(error) });
  }

  private setText(title: string) {
    const { title: before, content } = this.text.get();
    if (title !== before || this.markup !== content) this.text.set({ title, content: this.markup });
  }

  private read(registry: BlockRegistry, markup: string | undefined): EditorState {
    this.markup = markup ?? '';
    this.types = registry.getBlockTypes();
    try {
      if (markup !== undefined) {
        const state = createState(registry, markup);
        this.fault.set(null);
        return state;
      }
      this.fault.set({ during: 'open', message: '', isAbsent: true });
    } catch (error) {
      this.fail('open', error);
    }
    return { ...createState(registry, ''), tree: createTree([]) };
  }

  private reopen(registry: BlockRegistry, markup: string | undefined, title = this.text.get().title) {
    const { lists, isReadOnly } = this.state;
    this.owner.forget();
    this.store.set({ ...this.read(registry, markup), lists, isReadOnly });
    this.setText(title);
  }

  /** Starts again, with an empty history. With no text there is no post, and nothing can be typed. */
  open(text: RecordFields | undefined): void {
    this.reopen(this.state.registry, text?.content, text?.title ?? '');
  }

  /** The markup as `onChange` last gave it, or as it was opened. */
  getMarkup(): string {
    return this.markup;
  }

  /** Records how a list behaves, or with no settings that it is no longer shown. */
  setList(parent: string | null, settings: ListSettings | undefined): void {
    const { lists } = this.state;
    const previous = lists.get(parent);
    if (settings) lists.set(parent, settings);
    else lists.delete(parent);
    // Lists come and go with edits, which are reported already.
    if (previous && settings && !isEqual(previous, settings)) this.store.set({ ...this.state });
  }

  restrict(isReadOnly: boolean, topLevel: ListSettings): void {
    this.setList(null, topLevel);
    if (isReadOnly !== this.state.isReadOnly) this.store.set({ ...this.state, isReadOnly });
  }

  /**
   * Takes the host's `value`, as a change to the post. Edits that the host had yet to hear of are kept, and then it is
   * told the result.
   */
  receive(value: string | undefined): void {
    if (value === this.value) return;
    this.value = value;
    if (value === undefined || this.owner.isEcho(value)) return;
    if (value === this.markup) return this.owner.forget();
    const { state, markup: previous } = this;
    let next: EditorState | undefined;
    try {
      next = this.fault.get() ? undefined : this.owner.take(state, value);
      if (next) this.markup = this.owner.isWaiting ? toMarkup(next) : value;
    } catch {
      // Opening it gives the reason.
      next = undefined;
    }
    if (!next) return this.reopen(state.registry, value);
    const { markup } = this;
    const isNews = markup !== value && markup !== previous;
    if (isNews) this.owner.send(state, next, markup);
    this.store.set(next);
    this.setText(this.text.get().title);
    if (isNews && markup === this.markup) this.onChange?.(markup);
  }

  /** Reads again each block that means something else in `registry` as it stands. */
  follow(registry: BlockRegistry): void {
    const { state, types } = this;
    if (registry === state.registry && types === registry.getBlockTypes()) return;
    this.types = registry.getBlockTypes();
    const reopen = () => this.reopen(registry, this.fault.get()?.isAbsent ? undefined : this.markup);
    if (state.tree.blocks.length === 0 || (isBlank(state) && !registry.getBlockType(PARAGRAPH)))
      return reopen();
    const reread = createRereader(types, registry);
    let next: EditorState;
    try {
      next = reread(state);
      this.owner.rewrite(reread);
    } catch {
      // A block cannot be written, so all that is sure is the last markup.
      return reopen();
    }
    this.store.set(next);
  }

  private readonly trim = () => {
    const { state } = this;
    const history = trimHistory(state.history, state.tree);
    if (history !== state.history) this.store.set({ ...state, history });
  };

  private commit(state: EditorState, title?: string) {
    const before = this.state;
    const isEdited = state.tree !== before.tree;
    this.store.set(state);
    if (!isEdited) return;
    // Not at once, as a batch of edits counts the entries that it adds.
    queueMicrotask(this.trim);
    const previous = this.markup;
    try {
      this.markup = toMarkup(this.state);
      this.fault.set(null);
    } catch (error) {
      this.fail('save', error);
    }
    this.setText(title ?? this.text.get().title);
    if (this.markup === previous) return;
    if (this.value !== undefined) this.owner.send(before, this.state, this.markup);
    this.onChange?.(this.markup);
  }

  /** Says whether the edit was made. A new `title` is part of the same undo step. */
  dispatch(edit: Edit, title?: string): boolean {
    if (!edit || this.fault.get()?.during === 'open') return false;
    const { state } = this;
    const next = apply(state, { ...edit, ...this.overrides }, Date.now());
    const refusal = next === state ? checkEdit(state, edit) : findPastLimit(next, edit);
    if (refusal) this.onRefuse?.(refusal);
    else if (title === undefined) this.commit(next);
    else this.commit(withExtras(next, 'undo', { title: this.text.get().title }), title);
    return !refusal;
  }

  private get isEditable() {
    return !this.state.isReadOnly && this.fault.get()?.during !== 'open';
  }

  /** A run of changes is one undo step. */
  setTitle(title: string): void {
    const { state } = this;
    const before = this.text.get().title;
    if (title === before || !this.isEditable) return;
    const entry = { steps: [postStep({ title: before })], selection: null, returnSelection: null };
    this.store.set({ ...state, history: record(state.history, entry, 'title', Date.now()) });
    this.setText(title);
  }

  /**
   * Puts another version in the post's place, byte for byte, as one undo step. Locks do not hold it back, as it is no
   * edit of these blocks. Says whether it was done, and throws if the markup is past a limit.
   */
  replace({ title, content }: RecordFields): boolean {
    const { state } = this;
    if (!this.isEditable) return false;
    const { tree, original } = createState(state.registry, content);
    const steps = [{ parent: null, index: 0, remove: state.tree.blocks.length, insert: tree.blocks }];
    const next = { ...apply(state, { steps, isTemplate: true }, Date.now()), original };
    this.commit(withExtras(next, 'undo', { title: this.text.get().title, original: state.original }), title);
    return true;
  }

  /** Gives a group and a selection to whatever `change` dispatches, as a block's `setAttributes` knows neither. */
  describe(overrides: Pick<Transaction, 'group' | 'selection'>, change: () => void): void {
    this.overrides = overrides;
    try {
      change();
    } finally {
      this.overrides = {};
    }
  }

  /** Shows stored blocks inside a block, or with none takes them away. The markup stays, and it is no undo step. */
  borrow(clientId: string, ref: number, loan?: Loan): void {
    this.store.set(borrow(this.state, clientId, ref, loan));
  }

  select(selection: Selection | null): void {
    this.store.set(select(this.state, selection));
  }

  travel(direction: 'undo' | 'redo'): void {
    const { state, title } = travelWithTitle(rebase(this.state, direction), this.text.get().title, direction);
    this.commit(state, title);
  }

  endUndoStep(): void {
    const { state } = this;
    if (state.history.open) this.store.set({ ...state, history: seal(state.history) });
  }
}
