import { current, focused, keepsArrows, styleOf } from './dom.js';
import type { Session } from './session.js';

/** The key that goes on, and the key that goes back. */
export type Axis = readonly [on: string, back: string];

export const vertical: Axis = ['ArrowDown', 'ArrowUp'];

export const horizontalIn = (widget: Element): Axis =>
  styleOf(widget).direction === 'rtl' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];

export const axisOf = (widget: Element, byDefault: 'horizontal' | 'vertical'): Axis =>
  (widget.getAttribute('aria-orientation') ?? byDefault) === 'vertical' ? vertical : horizontalIn(widget);

const plain = (key: string) => key.replace('Arrow', '');

interface Trial {
  /** What the keys should change. Default: the current element. */
  read?: () => unknown;
  /** Whether it starts at the far end, where going on may rightly do nothing. */
  isAtEnd?: boolean;
  /** Whether to stop after the first move. */
  isDone?: () => boolean;
}

/** Tries both keys of an axis. Gives what is wrong, or undefined. */
export async function tryAxis(
  session: Session,
  axis: Axis,
  { read = current, isAtEnd, isDone }: Trial = {},
): Promise<string | undefined> {
  let [there, back] = isAtEnd ? [axis[1], axis[0]] : axis;
  const start = read();
  // The first key gets little time, since an end that we did not foresee is no fault.
  if (!(await session.changes(there, read, 200))) {
    [there, back] = [back, there];
    if (!(await session.changes(there, read)) && read() === start)
      return `${plain(axis[0])} and ${plain(axis[1])} do nothing.`;
  }
  if (!focused()) return `${plain(there)} drops focus to the body.`;
  if (isDone?.() || (await session.changes(back, read))) return undefined;
  // The first key may only have entered the widget, at the end that the second cannot leave.
  if ((await session.changes(there, read)) && (await session.changes(back, read))) return undefined;
  return `${plain(there)} works, but ${plain(back)} does nothing.`;
}

const MOST_ITEMS = 40;

/** Presses each key of an axis until it finds nothing new. Gives the items that it never came to. */
export async function findSkipped(
  session: Session,
  axis: Axis,
  items: HTMLElement[],
): Promise<HTMLElement[]> {
  const left = new Set(items.filter((item) => !session.stops.has(item) && !session.hasReached(item)));
  if (items.length > MOST_ITEMS) return [];
  for (const key of axis) {
    const seen = new Set<Element | null>();
    do {
      seen.add(current());
      left.delete(current() as HTMLElement);
      if (keepsArrows(current())) return [];
    } while (
      left.size > 0 &&
      (await session.changes(key)) &&
      !seen.has(current()) &&
      seen.size <= 2 * MOST_ITEMS
    );
  }
  return [...left].filter((item) => item.isConnected);
}
