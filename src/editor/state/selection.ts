/** A block as a whole or, with an `offset`, a position in its text. */
export interface Point {
  readonly clientId: string;
  /** The field's `identifier`. Without it, the block's first field is meant, or its last for `END`. */
  readonly field?: string;
  readonly offset?: number;
}

/** What is selected, from `start` to `end` in the order of the post. */
export interface Selection {
  readonly start: Point;
  readonly end: Point;
}

/** The offset that stands for the end of any text. */
export const END = Infinity;

export function wholeBlock(clientId: string): Selection {
  return { start: { clientId }, end: { clientId } };
}

export function caretIn(clientId: string, offset: number, field?: string): Selection {
  return rangeIn(clientId, field, { start: offset, end: offset });
}

export function rangeIn(
  clientId: string,
  field: string | undefined,
  range: { start: number; end: number },
): Selection {
  return { start: { clientId, field, offset: range.start }, end: { clientId, field, offset: range.end } };
}

const isSamePoint = (a: Point, b: Point) =>
  a.clientId === b.clientId && a.field === b.field && a.offset === b.offset;

export function isSameSelection(a: Selection | null, b: Selection | null): boolean {
  return a && b ? isSamePoint(a.start, b.start) && isSamePoint(a.end, b.end) : a === b;
}
