import { escapeText } from '../../html/escape.js';
import { isSafeUrl } from '../../html/url.js';
import type { MediaItem } from '../../storage/index.js';
import type { ImageAttributes } from './save.js';

/** The attributes that link an image to its file. A `data:` URL makes no link, as a browser will not open one. */
export function linkToFile(url: string | undefined) {
  return { href: url && isSafeUrl(url) ? url : undefined, linkDestination: 'media' };
}

/** What changes when an image is given a file. The author's caption stays, and so does their text if it has none. */
export function fromMedia(media: MediaItem, now: Partial<ImageAttributes> = {}): Partial<ImageAttributes> {
  return {
    url: media.url,
    // These belong to the picture that is being replaced.
    id: media.id,
    sizeSlug: undefined,
    focalPoint: undefined,
    ...(media.alt && !now.isDecorative && { alt: media.alt }),
    ...(media.caption && !now.caption && { caption: escapeText(media.caption) }),
    ...(now.linkDestination === 'media' && linkToFile(media.url)),
    ...(now.linkDestination === 'attachment' && { href: undefined, linkDestination: 'none' }),
  };
}
