import { onePer } from '../../blocks/get-or-make.js';
import type { MediaItem } from '../../storage/index.js';
import type { EditorController } from '../controller.js';
import { createStore, type Store } from '../state/store.js';
import type { MediaTypes } from './media-types.js';

export interface LibraryRequest {
  types: MediaTypes;
  multiple: boolean;
  onSelect(items: MediaItem[]): void;
}

export const requestOf = /* @__PURE__ */ onePer<EditorController, Store<LibraryRequest | undefined>>(() =>
  createStore<LibraryRequest | undefined>(undefined),
);

export function openLibrary(editor: EditorController, request: LibraryRequest): void {
  requestOf(editor).set(request);
}
