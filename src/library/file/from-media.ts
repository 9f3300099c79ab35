import { escapeText } from '../../html/escape.js';
import { __ } from '../../i18n/index.js';
import type { MediaItem } from '../../storage/index.js';
import type { FileAttributes } from './save.js';

export const isPdfUrl = (url: string): boolean => /^[^?#]*\.pdf(?:$|[?#])/i.test(url);

function nameIn(url: string): string {
  const name = url.startsWith('data:') ? '' : (url.split(/[?#]/)[0]?.split('/').at(-1) ?? '');
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** The attributes that make a file block offer this file. */
export function fromMedia({ url, id, title, mimeType }: MediaItem, clientId: string) {
  return {
    href: url,
    textLinkHref: url,
    id,
    fileId: `wp-block-file--media-${clientId}`,
    fileName: escapeText(title || nameIn(url) || __('File', 'quoin')),
    downloadButtonText: escapeText(__('Download', 'quoin')),
    displayPreview: mimeType === 'application/pdf' || isPdfUrl(url) || undefined,
  } satisfies Partial<FileAttributes>;
}
