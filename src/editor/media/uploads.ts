import { onePer } from '../../blocks/get-or-make.js';
import type { MediaItem } from '../../storage/index.js';
import type { EditorController } from '../controller.js';
import { createStore } from '../state/store.js';
import type { MediaTypes } from './media-types.js';

export interface UploadRequest {
  file: File;
  types: MediaTypes;
  onDone(media: MediaItem): void;
}

export interface Upload {
  readonly request: UploadRequest;
  readonly stop: AbortController;
  /** From 0 to 1, once the host has said. */
  readonly progress?: number;
  /** The whole message, if it failed. */
  readonly error?: string;
  /** False if the same file would fail in the same way. */
  readonly canRetry?: boolean;
}

/** One editor's uploads, one for each block. They are kept outside React, since a block that moves is mounted anew. */
class Uploads {
  readonly store = createStore<ReadonlyMap<string, Upload>>(new Map());
  /** The blocks that are showing their upload. Any other's failure goes to the editor's notices. */
  readonly shown = new Set<string>();

  set(clientId: string, upload: Upload | undefined) {
    const next = new Map(this.store.get());
    if (upload) next.set(clientId, upload);
    else next.delete(clientId);
    this.store.set(next);
  }

  /** Stops the block's upload, or forgets its failure. */
  cancel(clientId: string): void {
    const upload = this.store.get().get(clientId);
    if (!upload) return;
    this.set(clientId, undefined);
    upload.stop.abort();
  }
}

export const uploadsOf = /* @__PURE__ */ onePer<EditorController, Uploads>(() => new Uploads());

/** Whether a block of the post is waiting for its file. */
export const isUploading = (editor: EditorController): boolean =>
  [...uploadsOf(editor).store.get()].some(
    ([clientId, { error }]) => !error && editor.state.tree.places.has(clientId),
  );
