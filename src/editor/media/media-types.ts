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
