import { CanvasView } from './canvas/canvas-view.js';
import type { Edit } from './state/block-edits.js';
import type { EditorState } from './state/editor-state.js';
import type { Post } from './state/post.js';
import { createStore } from './state/store.js';

/** Somewhere for focus to go, once React has rendered the state that goes with it. */
export interface FocusRequest {
  /** `none` leaves focus alone, and only scrolls the selected block into view. */
  target: 'selection' | 'toolbar' | 'none';
  /** Drops the request if focus has left this element by then. */
  onlyFrom?: Element | null;
}

/** The state of the interface, which undo leaves alone. */
export interface InterfaceState {
  isTyping: boolean;
  isInserterOpen: boolean;
  isInspectorOpen: boolean;
  focusRequest?: FocusRequest;
}

/** All that one editor's parts share. */
export class EditorController {
  readonly ui = createStore<InterfaceState>({
    isTyping: false,
    isInserterOpen: false,
    isInspectorOpen: true,
  });
  readonly view = new CanvasView();
  /** The names of its slots, which no other editor on the page shares. */
  readonly outlets = { toolbar: Symbol('toolbar'), inspector: Symbol('inspector') };

  constructor(readonly post: Post) {}

  get state(): EditorState {
    return this.post.state;
  }

  setUi(changes: Partial<InterfaceState>): void {
    const current = this.ui.get();
    const isChange = Object.entries(changes).some(
      ([key, value]) => current[key as keyof InterfaceState] !== value,
    );
    if (isChange) this.ui.set({ ...current, ...changes });
  }

  focus(target: FocusRequest['target'], onlyFrom?: Element | null): void {
    this.setUi({ focusRequest: { target, onlyFrom } });
  }

  /** A browser reports a moved caret late, so an action that follows at once asks for it. */
  syncSelection(): void {
    this.view.fieldOf(this.state.selection?.start)?.handle.getSelection();
  }

  /** Makes an edit, and takes focus to the selection that it sets. */
  edit(edit: Edit): void {
    if (!edit) return;
    this.post.dispatch(edit);
    this.focus('selection');
  }

  /** After a change that may have come from anywhere: focus follows it only if it is in the canvas. */
  revealSelection(): void {
    this.focus(this.view.hasFocus() ? 'selection' : 'none');
  }
}
