/** HTML's white space. `trim` would also take no-break spaces, which are content. */
const isSpace = (code: number) => code === 32 || code === 10 || code === 13 || code === 9 || code === 12;

export const isBlank = (text: string) => !/[^ \n\r\t\f]/.test(text);

/** Splits off the white space at both ends. A blank text is all `lead`. */
export function splitEdges(text: string): [lead: string, body: string, trail: string] {
  let start = 0;
  let end = text.length;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return [text.slice(0, start), text.slice(start, end), text.slice(end)];
}

export const collapseSpace = (text: string) => splitEdges(text)[1].replace(/[ \n\r\t\f]+/g, ' ');
