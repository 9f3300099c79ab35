/** Whether a file is of a kind that an `accept` attribute lists. Browsers treat that list only as a hint. */
export function isAccepted({ name, type }: Pick<File, 'name' | 'type'>, accept = ''): boolean {
  const kinds = accept.toLowerCase().match(/[^\s,]+/g) ?? ['*/*'];
  return kinds.some((kind) => {
    if (kind.startsWith('.')) return name.toLowerCase().endsWith(kind);
    if (kind === '*' || kind === '*/*') return true;
    return kind.endsWith('/*') ? type.startsWith(kind.slice(0, -1)) : type === kind;
  });
}
