import { __, sprintf } from '../../i18n/index.js';

/** Whole kinds such as `image`, or types such as `text/vtt`. An empty list takes anything. */
export type MediaTypes = readonly string[];

/** Windows gives a caption track no type. */
export const typeOfFile = ({ name, type }: File): string => type || (/\.vtt$/i.test(name) ? 'text/vtt' : '');

export function isOfTypes(mimeType: string, types: MediaTypes): boolean {
  return types.length === 0 || types.some((type) => mimeType === type || mimeType.startsWith(`${type}/`));
}

/** The `accept` of a file input. */
export function toAccept(types: MediaTypes): string | undefined {
  const kinds = types.map((type) => (type.includes('/') ? type : `${type}/*`));
  return [...kinds, ...(types.includes('text/vtt') ? ['.vtt'] : [])].join() || undefined;
}

/** Why a file is not one of `types`, if it is not. */
export function describeWrongType(file: File, types: MediaTypes): string | undefined {
  if (isOfTypes(typeOfFile(file), types)) return undefined;
  const names: Record<string, string> = {
    image: __('a picture', 'quoin'),
    audio: __('a sound file', 'quoin'),
    video: __('a video', 'quoin'),
  };
  const wanted = types.map((type) => names[type] ?? type).join(__(' or ', 'quoin'));
  // translators: %s is a kind of file, such as "a picture or a video".
  return sprintf(__('It is not %s.', 'quoin'), wanted);
}
