/** What tells a mark of Markdown from the same characters in prose, for both the guess and the converter. */

/** A letter or a digit, in a script that puts spaces between words. */
export const IN_WORD = /[\p{Ll}\p{Lu}\p{N}]/u;

/** Whether a link leads somewhere, as `items[0](x)` and `[1]: Ibid.` do not. */
export const isAddress = (href: string): boolean =>
  /^(?:(?:https?|mailto|tel|sms|ftp|webcal|data):\S|www\.|#\S|\.{0,2}\/)|^[\w./%-]*(?:\w\.[a-z]\w{1,4}|[a-z]\/[\w.-]*)(?:[?#]\S*)?$/.test(
    href,
  );

/** In `# of items` the sign is a word, and in `> 5` or `> = 5` it compares. */
export const isSignMeant = (line: string): boolean => /^ *(?:# +(?:of\b|=)|> *[-+$€£.]?[\d=])/.test(line);

export const ITEM = /^ *(?:[-*+]|\d{1,9}[.)]) +(?=\S)/;

/** Whether lines that each start with a marker would say the same as a list. */
export function isList(lines: readonly string[]): boolean {
  const markers = lines.map((line) => ITEM.exec(line)?.[0].trim() ?? '');
  const [first = ''] = markers;
  if (markers.includes('')) return false;
  if (/\d/.test(first)) {
    const start = parseInt(first);
    // A list numbers its items itself, and no list starts at a year.
    const isCounted = markers.every((marker, index) => parseInt(marker) === start + index);
    return start < 1000 && !/^0\d/.test(first) && (isCounted || markers.every((marker) => marker === '1.'));
  }
  return markers.every((marker) => marker === first);
}

/** Whether an item's marker may be the sign of a number. */
export const isSigned = (line: string): boolean => /^ *[-+] +[$€£.]?\d/.test(line);
