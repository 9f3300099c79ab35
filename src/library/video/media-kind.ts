import type { MediaItem } from '../../storage/index.js';

/** An address that was typed comes with no type, so its ending has to tell. */
export function isVideoItem({ url, mimeType }: MediaItem): boolean {
  return mimeType
    ? mimeType.startsWith('video/')
    : /^data:video\/|^[^?#]*\.(?:mp4|m4v|mov|ogv|webm)(?:$|[?#])/i.test(url);
}
