/** A file that a post can refer to. All of it is plain text. */
export interface MediaItem {
  url: string;
  /** The host's number for it, which blocks save as `id`. */
  id?: number;
  /** Such as `image/png`. */
  mimeType?: string;
  title?: string;
  alt?: string;
  caption?: string;
  width?: number;
  height?: number;
}

export interface UploadOptions {
  /** Aborts when the user cancels. */
  signal: AbortSignal;
  /** Takes how much is done, from 0 to 1. */
  onProgress(fraction: number): void;
}

/** Where pictures and other files go. A method that fails rejects with a message for the user. */
export interface MediaHost {
  upload(file: File, options: UploadOptions): Promise<MediaItem>;
  /** The files that are there already. `types` are such as `image` or `text/vtt`; none means any. */
  list?(query: {
    types: readonly string[];
    search: string;
    page: number;
  }): Promise<{ items: MediaItem[]; hasMore: boolean }>;
}
