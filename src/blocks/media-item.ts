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
