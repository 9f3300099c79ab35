import type { EditorController } from '../controller.js';
import { createStore, type Store } from '../state/store.js';

/** A floating toolbar would hide much of a phone's screen, and lie under the system's own menu for selected text. */
export const COMPACT_QUERY = '(pointer: coarse), (max-width: 599px)';

const stores = new WeakMap<EditorController, Store<boolean>>();

/** Whether the editor's own window matches `COMPACT_QUERY`. */
export function compactStore(editor: EditorController): Store<boolean> {
  const store = stores.get(editor) ?? createStore(false);
  stores.set(editor, store);
  return store;
}
