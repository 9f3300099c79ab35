import { hasFocusWithin } from '../a11y/active-element.js';
import type { Sources, Theme } from '../blocks/index.js';
import type { Rule } from '../checks/index.js';
import type { SnackbarListNotice } from '../index.js';
import type { MediaHost, Storage } from '../storage/index.js';
import { CanvasView } from './canvas/canvas-view.js';
import type { Completer } from './autocomplete/completer.js';
import { readPreferences, type EditorPreferences } from './preferences.js';
import { describeRefusal } from './refusal-text.js';
import type { Edit } from './state/block-edits.js';
import type { EditorState } from './state/editor-state.js';
import type { Post } from './state/post.js';
import { createStore, type Store } from './state/store.js';

/** Somewhere for focus to go, once React has rendered the state that goes with it. */
export interface FocusRequest {
  /** `none` leaves focus alone, and only scrolls the selected block into view. */
  target: 'selection' | 'toolbar' | 'inspector' | 'list-view' | 'none';
  /** Drops the request if focus has left this element by then. */
  onlyFrom?: Element | null;
}

/** The state of the interface, which undo leaves alone. */
export interface InterfaceState {
  isTyping: boolean;
  /** Whether the keys step between whole blocks, as they do after Escape, and do not write. */
  isSelecting: boolean;
  /** Whether those blocks were selected by extending a selection, and not by stepping to one. */
  isExtended?: boolean;
  isInserterOpen: boolean;
  isInspectorOpen: boolean;
  isListViewOpen: boolean;
  isFindOpen: boolean;
  isChecksOpen: boolean;
  /** How the post is shown. */
  view: 'blocks' | 'code' | 'preview';
  dialog?: 'help' | 'palette' | 'lock' | 'move-to' | 'repair' | 'create-reusable' | 'versions';
  /** The block that is being edited as HTML. */
  htmlBlock?: string;
  notices: readonly SnackbarListNotice[];
  focusRequest?: FocusRequest;
}

/** `frame` is the whole `Editor`, whose panels open and close. */
export type Part = 'frame' | 'inserter' | 'inspector' | 'list-view' | 'checks';

let noticeCount = 0;

/** What the host has set. */
export interface Settings extends Sources {
  storage?: Storage;
  media?: MediaHost;
  /** The checker's rules. Default: its own. */
  checks?: readonly Rule[] | false;
  theme: Theme;
  completers: readonly Completer[];
}

/** All that one editor's parts share. */
export class EditorController {
  readonly ui = createStore<InterfaceState>({
    isTyping: false,
    isSelecting: false,
    isInserterOpen: false,
    isInspectorOpen: true,
    isListViewOpen: false,
    isFindOpen: false,
    isChecksOpen: false,
    view: 'blocks',
    notices: [],
  });
  readonly preferences: Store<EditorPreferences>;
  /** It is false while a storage's preferences are on their way. */
  readonly arePreferencesLoaded: Store<boolean>;
  readonly settings: Store<Settings>;
  readonly view = new CanvasView();
  /** The names of its slots, which no other editor on the page shares. */
  readonly outlets = { toolbar: Symbol('toolbar'), inspector: Symbol('inspector') };
  /** The parts that are mounted. A command for a part that an editor is built without is disabled. */
  readonly parts = createStore<ReadonlySet<Part>>(new Set());
  /** The field for the post's title, while there is one. */
  readonly titleField: { current: HTMLTextAreaElement | null } = { current: null };
  /** Moves focus to the next or previous region. */
  readonly regions: { current: { cycle(step: 1 | -1): void } | null } = { current: null };

  constructor(
    readonly post: Post,
    settings: Settings,
    preferences: unknown,
  ) {
    this.settings = createStore(settings);
    this.preferences = createStore(readPreferences(preferences));
    this.arePreferencesLoaded = createStore(!settings.storage?.preferences);
    post.onRefuse = (refusal) => this.notify(describeRefusal(this.state.registry, refusal));
  }

  get state(): EditorState {
    return this.post.state;
  }

  has(part: Part): boolean {
    return this.parts.get().has(part);
  }

  setUi(changes: Partial<InterfaceState>): void {
    const current = this.ui.get();
    const isChange = Object.entries(changes).some(
      ([key, value]) => current[key as keyof InterfaceState] !== value,
    );
    if (isChange) this.ui.set({ ...current, ...changes });
  }

  prefer(changes: Partial<EditorPreferences>): void {
    this.preferences.set({ ...this.preferences.get(), ...changes });
  }

  /** Shows and speaks a short message. One that is already showing is not shown twice. */
  notify(content: string, options?: Omit<SnackbarListNotice, 'id' | 'content'>): void {
    const others = this.ui.get().notices.filter((notice) => notice.content !== content);
    this.setUi({ notices: [...others, { ...options, id: String(++noticeCount), content }] });
  }

  focus(target: FocusRequest['target'], onlyFrom?: Element | null): void {
    this.setUi({ focusRequest: { target, onlyFrom } });
  }

  /** A browser reports a moved caret late, so an action that follows at once asks for it. */
  syncSelection(): void {
    this.view.fieldOf(this.state.selection?.start)?.handle.getSelection();
  }

  /** Makes an edit, and takes focus to the selection that it sets. Says whether it was made. */
  edit(edit: Edit): boolean {
    const isMade = this.post.dispatch(edit);
    if (isMade) this.focus('selection');
    return isMade;
  }

  /** After a change that may have come from anywhere: focus follows it only if it is in the canvas. */
  revealSelection(): void {
    const { state, view } = this;
    const title = view.content && this.titleField.current;
    const isInCanvas = view.hasFocus() || (title !== null && hasFocusWithin(title));
    // Undoing a change to the title leaves no block selected.
    if (title && isInCanvas && !state.selection && state.cause === 'history') title.focus();
    else this.focus(isInCanvas ? 'selection' : 'none');
  }
}
