import type { MediaTypes } from './media-types.js';

/** Windows gives a caption track no type. */
export const typeOfFile = ({ name, type }: File): string => type || (/\.vtt$/i.test(name) ? 'text/vtt' : '');

export function isOfTypes(mimeType: string, types: MediaTypes): boolean {
  return types.length === 0 || types.some((type) => mimeType === type || mimeType.startsWith(`${type}/`));
}
