import type { Check, Subject } from '../subject.js';

/** A widget whose items lie in one row or column. */
export interface Line {
  /** Puts focus in the widget, and gives its element. */
  enter(subject: Subject): Promise<HTMLElement>;
  items(subject: Subject, widget: HTMLElement): HTMLElement[];
  /** Its axis when it has no `aria-orientation`. */
  orientation: 'horizontal' | 'vertical';
}

export const isEnabled = (element: Element) => !element.matches(':disabled, [aria-disabled=true]');

/** Presses a key, and again while it stops on a disabled item, which a widget is free to do. */
export async function moveTo(
  subject: Subject,
  key: string,
  item: Element | undefined,
  onward = key,
): Promise<void> {
  const visited = new Set<Element | null>();
  for (let pressed = key; ; pressed = onward) {
    const from = subject.current;
    visited.add(from);
    await subject.press(pressed);
    await subject.until(`${pressed} to move focus`, () => subject.current !== from || item?.contains(from));
    const { current } = subject;
    const isCircling = visited.size > 1 && visited.has(current);
    if (!current || isEnabled(current) || isCircling) return subject.reaches(item);
  }
}

export async function openLine(subject: Subject, line: Line) {
  const widget = await line.enter(subject);
  const items = line.items(subject, widget).filter(isEnabled);
  await subject.until('at least two enabled items', () => items.length > 1);
  const vertical = (widget.getAttribute('aria-orientation') ?? line.orientation) === 'vertical';
  const [next, previous] = vertical ? ['ArrowDown', 'ArrowUp'] : [subject.forward, subject.back];
  const start = items.findIndex((item) => item.contains(subject.current));
  if (start < 0) await moveTo(subject, next, items[0]);
  for (const item of items.slice(0, Math.max(start, 0)).reverse()) await moveTo(subject, previous, item);
  return { widget, items, next, previous };
}

export const arrows = (line: Line): Check => ({
  name: 'the arrows visit each item, forwards and back',
  async run(subject) {
    const { items, next, previous } = await openLine(subject, line);
    for (const item of items.slice(1)) await moveTo(subject, next, item);
    for (const item of items.slice(0, -1).reverse()) await moveTo(subject, previous, item);
  },
});

export const wrapping = (line: Line, optional: boolean): Check => ({
  name: 'the arrows go round the ends',
  optional,
  async run(subject) {
    const { items, next, previous } = await openLine(subject, line);
    await moveTo(subject, previous, items.at(-1));
    await moveTo(subject, next, items[0]);
  },
});

export const homeAndEnd = (line: Line): Check => ({
  name: 'Home and End go to the first and last item',
  optional: true,
  async run(subject) {
    const { items, next, previous } = await openLine(subject, line);
    await moveTo(subject, 'End', items.at(-1), previous);
    await moveTo(subject, 'Home', items[0], next);
  },
});

export const typeahead = (line: Line): Check => ({
  name: 'a letter goes to the next item that starts with it',
  optional: true,
  async run(subject) {
    const { items } = await openLine(subject, line);
    const initial = (item?: Element) =>
      (item?.getAttribute('aria-label') ?? item?.textContent)?.trim()[0]?.toLowerCase();
    const letter = initial(items.at(-1)) ?? '';
    await subject.press(letter);
    await subject.reaches(items.slice(1).find((item) => initial(item) === letter));
  },
});

export const oneTabStop = ({ enter }: Pick<Line, 'enter'>): Check => ({
  name: 'it is one tab stop',
  async run(subject) {
    const widget = await enter(subject);
    await subject.press('Tab');
    await subject.until('Tab to leave the widget', () => !widget.contains(subject.focused));
    await subject.press('Shift+Tab');
    await subject.reaches(widget);
    await subject.press('Shift+Tab');
    await subject.until('Shift+Tab to leave the widget', () => !widget.contains(subject.focused));
  },
});
