import type { Position } from '../block.js';

/** Gives the position of an offset in `markup`. Offsets must be asked for in rising order, which keeps it linear. */
export function createLocator(markup: string): (offset: number) => Position {
  const lineEnds = markup.matchAll(/\r\n?|\n/g);
  let next = lineEnds.next().value;
  let line = 1;
  let lineStart = markup.startsWith('\ufeff') ? 1 : 0;
  return (offset) => {
    for (; next && next.index < offset; next = lineEnds.next().value) {
      line++;
      lineStart = next.index + next[0].length;
    }
    return { line, column: offset - lineStart + 1 };
  };
}
