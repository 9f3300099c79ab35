import { diffArrays } from 'diff';
import { align } from '../../blocks/html/align.js';
import { tokenize } from '../../html/tokenize.js';
import { __, sprintf } from '../../i18n/index.js';

/** Lines that only one of two texts has, between those that both have. */
export interface Change {
  /** The lines next to it that did not change. */
  before?: string;
  after?: string;
  removed: readonly string[];
  added: readonly string[];
}

export interface Stretch {
  text: string;
  /** Whether only the first text has it, only the second, or both. */
  kind: 'removed' | 'added' | 'same';
}

/** A longer change is shown as several, so that each is quick to work out and to read. */
const MAX_LINES = 10;
/** Past this many words that differ, the work grows with their square and the result is no easier to read. */
const MAX_EDITS = 400;

const ENDS_LINE =
  /^(?:p|h[1-6]|li|d[dt]|div|tr|br|hr|pre|blockquote|cite|fig(?:ure|caption)|summary|section)$/;

/** A file that is in the markup stands as its size and its last characters. */
const shortenFiles = (markup: string) =>
  markup.replace(/;base64,([A-Za-z\d+/]+)/g, (whole, data: string) =>
    data.length > 200 ? `;base64,…${data.length}…${data.slice(-24)}` : whole,
  );

export const markupLines = (markup: string): string[] =>
  shortenFiles(markup)
    .split(/\r?\n/)
    .filter((line) => line.trim());

/** What a reader would read, a line for each paragraph, item, row and picture. */
export function textLines(markup: string): string[] {
  const lines = [''];
  const add = (text: string) => (lines[lines.length - 1] += text);
  for (const token of tokenize(shortenFiles(markup))) {
    if ('text' in token) add(token.text);
    else if (token.type === 'other') {
      // The words of a menu's link are in its delimiter.
      const label = /^<!--\s+wp:[^]*?"label":("(?:[^"\\]|\\["\\/bfnrt]|\\u[\da-f]{4})*")/i.exec(
        token.source,
      )?.[1];
      if (/^<!--\s+\/?wp:/.test(token.source)) lines.push(...textLines(label ? readLabel(label) : ''), '');
    } else if (token.type === 'open' && token.name === 'img') {
      const { alt } = token.attributes;
      // translators: %s is the alternative text of a picture.
      add(alt ? sprintf(__('[Picture: %s]', 'quoin'), alt) : __('[Picture]', 'quoin'));
    } else if (ENDS_LINE.test(token.name)) lines.push('');
    else if (/^t[dh]$/.test(token.name)) add(' ');
  }
  return lines.map((line) => line.replace(/[ \t\r\n]+/g, ' ').trim()).filter(Boolean);
}

const readLabel = (json: string) => JSON.parse(json.replace(/\p{Cc}/gu, ' ')) as string;

/** Its time grows with the number of lines, however many of them differ. */
export function findChanges(own: readonly string[], other: readonly string[]): Change[] {
  const { inOrder } = align(own, other, (a, b) => Number(own[a] === other[b]));
  const changes: Change[] = [];
  let [a, b] = [0, 0];
  for (const [aEnd, bEnd] of [...inOrder.sort(([x], [y]) => x - y), [own.length, other.length] as const]) {
    const length = Math.max(aEnd - a, bEnd - b);
    for (let at = 0; at < length; at += MAX_LINES)
      changes.push({
        before: at === 0 ? own[a - 1] : undefined,
        after: at + MAX_LINES >= length ? own[aEnd] : undefined,
        removed: own.slice(a + at, Math.min(a + at + MAX_LINES, aEnd)),
        added: other.slice(b + at, Math.min(b + at + MAX_LINES, bEnd)),
      });
    [a, b] = [aEnd + 1, bEnd + 1];
  }
  return changes;
}

// Scripts that are written without spaces are compared a character at a time.
const WORD =
  /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}]\p{M}*|(?:(?![\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}])[\p{L}\p{M}\p{N}]){1,100}|[^]\p{M}*/gu;

/** A change word by word. With few words in common, it is all that was removed and then all that was added. */
export function compareWords({ removed, added }: Change): Stretch[] {
  const [own, other] = [removed.join('\n'), added.join('\n')];
  const parts =
    diffArrays(own.match(WORD) ?? [], other.match(WORD) ?? [], { maxEditLength: MAX_EDITS }) ?? [];
  const stretches: Stretch[] = [];
  let [gone, come, shared] = ['', '', 0];
  function endChange() {
    if (gone) stretches.push({ text: gone, kind: 'removed' });
    if (come) stretches.push({ text: come, kind: 'added' });
    gone = come = '';
  }
  parts.forEach((part, index) => {
    const text = part.value.join('');
    // A space between two changed words would cut a changed phrase into pieces.
    const isGap = text === ' ' && index > 0 && index < parts.length - 1;
    if (part.added || part.removed || isGap) {
      if (!part.added) gone += text;
      if (!part.removed) come += text;
      return;
    }
    endChange();
    stretches.push({ text, kind: 'same' });
    shared += text.length;
  });
  endChange();
  if (shared * 3 > Math.min(own.length, other.length)) return stretches;
  const whole: Stretch[] = [
    { text: own, kind: 'removed' },
    { text: own && other && '\n', kind: 'same' },
    { text: other, kind: 'added' },
  ];
  return whole.filter(({ text }) => text);
}
