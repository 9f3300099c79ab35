/** Whole kinds such as `image`, or types such as `text/vtt`. An empty list takes anything. */
export type MediaTypes = readonly string[];

/** The `accept` of a file input. */
export function toAccept(types: MediaTypes): string | undefined {
  const kinds = types.map((type) => (type.includes('/') ? type : `${type}/*`));
  return [...kinds, ...(types.includes('text/vtt') ? ['.vtt'] : [])].join() || undefined;
}
