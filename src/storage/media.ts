import type { MediaItem } from '../blocks/media-item.js';

export type { MediaItem };

export interface UploadOptions {
  /** Aborts when the user cancels. */
  signal: AbortSignal;
  /** Takes how much is done, from 0 to 1. */
  onProgress(fraction: number): void;
}

/** Where pictures and other files go. A method that fails rejects with a message for the user. */
export interface MediaHost {
  /** Keeps a file, and says where it now is. */
  upload(file: File, options: UploadOptions): Promise<MediaItem>;
  /** One file by its number, for a block that has only that, as one made from a `[gallery]` shortcode has. */
  get?(id: number): Promise<MediaItem | undefined>;
  /** For a host whose files have `quoin-file:` addresses: one that a browser can load, such as a `data:` URL. */
  resolve?(address: string): Promise<string | undefined>;
  /** The files that are there already. `types` are such as `image` or `text/vtt`; none means any. */
  list?(query: {
    types: readonly string[];
    search: string;
    /** From 1. */
    page: number;
  }): Promise<{ items: MediaItem[]; hasMore: boolean }>;
}
