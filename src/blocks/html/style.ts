/** What a semicolon can hide in: an escape, an unquoted URL, a string. */
const TOKENS = /\\.|url\(\s*[^\s"')][^)]*\)?|"[^"\\]*(?:\\.[^"\\]*)*"?|'[^'\\]*(?:\\.[^'\\]*)*'?|;/gis;

/** Cuts a `style` attribute at its semicolons. Joining the parts with semicolons gives it back. */
export function splitDeclarations(style: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const { 0: token, index } of style.matchAll(TOKENS)) {
    if (token !== ';') continue;
    parts.push(style.slice(start, index));
    start = index + 1;
  }
  return [...parts, style.slice(start)];
}

export const propertyOf = (declaration: string) =>
  declaration
    .slice(0, Math.max(declaration.indexOf(':'), 0))
    .trim()
    .toLowerCase();

/** The value of each property. */
export function readStyle(style = ''): Map<string, string> {
  return new Map(
    splitDeclarations(style)
      .filter(propertyOf)
      .map((declaration) => [
        propertyOf(declaration),
        declaration.slice(declaration.indexOf(':') + 1).trim(),
      ]),
  );
}

/** A value without the differences of spelling that WordPress overlooks: spacing, zeros, and the quotes of a URL. */
export function normalizeValue(value: string): string {
  const words = value.split(/\s+/).map((word) => (parseFloat(word) === 0 ? '0' : word.replace(/^\./, '0.')));
  const text = words.join(' ');
  const address = /^url ?\((.*)\)$/s.exec(text)?.[1];
  return address === undefined ? text : `url(${address.replace(/^ ?["']? ?| ?["']? ?$/g, '')})`;
}
