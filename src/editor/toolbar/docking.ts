import { onePer } from '../../blocks/get-or-make.js';
import type { EditorController } from '../controller.js';
import { createStore, type Store } from '../state/store.js';

/** A floating toolbar would hide much of a phone's screen, and lie under the system's own menu for selected text. */
export const COMPACT_QUERY = '(pointer: coarse), (max-width: 599px)';

/** Whether the editor's own window matches `COMPACT_QUERY`. */
export const compactStore = /* @__PURE__ */ onePer<EditorController, Store<boolean>>(() =>
  createStore(false),
);
