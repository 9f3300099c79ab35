import type { Subject } from './targets.js';

export interface Selection {
  include: readonly string[];
  exclude: readonly string[];
  /** `index` counts from 1. */
  shard?: { index: number; count: number };
}

/** A pattern matches any part of an id or a title, in either case. `*` stands for any text. */
export function matches({ id, title }: Pick<Subject, 'id' | 'title'>, pattern: string): boolean {
  const parts = pattern.toLowerCase().split('*');
  return [id, title, title.replaceAll(' / ', '/')].some((name) => {
    let position = 0;
    return parts.every((part) => {
      const index = name.toLowerCase().indexOf(part, position);
      position = index + part.length;
      return index >= 0;
    });
  });
}

export const isWanted = (subject: Subject, { include, exclude }: Selection): boolean =>
  (include.length === 0 || include.some((pattern) => matches(subject, pattern))) &&
  !exclude.some((pattern) => matches(subject, pattern));

/** A target that could not be read is in every selection, so that no filter turns it into a pass. */
export function select(subjects: Subject[], selection: Selection): Subject[] {
  const unread = subjects.filter(({ error }) => error);
  const wanted = subjects.filter((subject) => !subject.error && isWanted(subject, selection));
  if (wanted.length + unread.length === 0)
    throw new Error(
      `--include and --exclude leave none of the ${subjects.length || 'listed'} pages and stories.`,
    );
  const { index, count } = selection.shard ?? { index: 1, count: 1 };
  const edge = (part: number) => Math.ceil((wanted.length * part) / count);
  return [...unread, ...wanted.slice(edge(index - 1), edge(index))];
}
