import type { BlockRegistry } from '../../blocks/index.js';
import { isEqual } from '../../blocks/json-value.js';
import type { Edit } from './block-edits.js';
import { borrow, type Loan } from './borrowing.js';
import { createEchoes } from './echoes.js';
import {
  apply,
  checkEdit,
  createState,
  select,
  toMarkup,
  travel,
  type EditorState,
  type Transaction,
} from './editor-state.js';
import { seal } from './history.js';
import type { ListSettings, Refusal } from './rules.js';
import type { Selection } from './selection.js';
import { createStore, type Store } from './store.js';
import { createTree, getBlock } from './tree.js';

/** Why a post could not be read, or its last edit written. */
export interface Fault {
  during: 'open' | 'save';
  message: string;
}

/** The post in an editor: its state, and the markup that goes in and out. */
export class Post {
  readonly store: Store<EditorState>;
  readonly fault = createStore<Fault | null>(null);
  /** Called with the markup after each edit that changes it. */
  onChange?: (markup: string) => void;

  /** Called with the reason for each edit that is refused. */
  onRefuse?: (refusal: Refusal) => void;

  private markup = '';
  private types: ReturnType<BlockRegistry['getBlockTypes']> = [];
  private readonly echoes = createEchoes();
  private overrides: Partial<Transaction> = {};

  constructor(
    registry: BlockRegistry,
    markup: string,
    private value?: string,
  ) {
    this.store = createStore(this.read(registry, markup));
  }

  get state(): EditorState {
    return this.store.get();
  }

  private fail(during: Fault['during'], error: unknown) {
    this.fault.set({ during, message: error instanceof Error ? error.message : String(error) });
  }

  private read(registry: BlockRegistry, markup: string): EditorState {
    this.markup = markup;
    this.types = registry.getBlockTypes();
    try {
      const state = createState(registry, markup);
      this.fault.set(null);
      return state;
    } catch (error) {
      this.fail('open', error);
      return { ...createState(registry, ''), tree: createTree([]) };
    }
  }

  private reopen(registry: BlockRegistry, markup: string) {
    const { lists, isReadOnly } = this.state;
    this.store.set({ ...this.read(registry, markup), lists, isReadOnly });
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

  /** Takes the host's `value`, and opens it unless it is one that `onChange` gave. */
  receive(value: string | undefined): void {
    if (value === this.value) return;
    this.value = value;
    if (value === undefined || this.echoes.hear(value) || value === this.markup) return;
    this.reopen(this.state.registry, value);
  }

  /** Reads the post again if a block in it means something else in `registry` as it stands. */
  follow(registry: BlockRegistry): void {
    const { state, types } = this;
    if (registry === state.registry) {
      if (types === registry.getBlockTypes()) return;
      this.types = registry.getBlockTypes();
      const names = new Set([...state.tree.places.keys()].map((id) => getBlock(state.tree, id)?.name ?? ''));
      const isAsBefore = (name: string) =>
        registry.getBlockType(name) === types.find((type) => type.name === name);
      if (names.size > 0 && [...names].every(isAsBefore)) return;
    }
    this.reopen(registry, this.markup);
  }

  private commit(state: EditorState) {
    const isEdited = state.tree !== this.state.tree;
    this.store.set(state);
    if (!isEdited) return;
    const previous = this.markup;
    try {
      this.markup = toMarkup(this.state);
      this.fault.set(null);
    } catch (error) {
      this.fail('save', error);
    }
    if (this.markup === previous) return;
    if (this.value !== undefined) this.echoes.expect(this.markup);
    this.onChange?.(this.markup);
  }

  /** Says whether the edit was made. */
  dispatch(edit: Edit): boolean {
    if (!edit || this.fault.get()?.during === 'open') return false;
    const { state } = this;
    const next = apply(state, { ...edit, ...this.overrides }, Date.now());
    const refusal = next === state ? checkEdit(state, edit) : undefined;
    if (refusal) this.onRefuse?.(refusal);
    else this.commit(next);
    return !refusal;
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
    this.commit(travel(this.state, direction));
  }

  endUndoStep(): void {
    const { state } = this;
    if (state.history.open) this.store.set({ ...state, history: seal(state.history) });
  }
}
