import type { ListOption } from './options.js';

/** Options that stand together, under a heading unless `name` is empty. */
export interface Section {
  name: string;
  /** The index of its first option, and the row of that. Headings are rows too. */
  start: number;
  row: number;
  size: number;
}

export interface Arrangement<T> {
  options: readonly T[];
  sections: Section[];
  rowCount: number;
}

/** The options less those that repeat a value. */
export function withoutRepeats<T extends ListOption>(options: readonly T[]): readonly T[] {
  const seen = new Set<string>();
  return options.filter(({ value }) => seen.size < seen.add(value).size);
}

/** The options as they are shown: each group together, at the place of its first member. */
export function arrange<T extends ListOption>(given: readonly T[]): Arrangement<T> {
  const { length } = given;
  if (!given.some(({ group }) => group))
    return { options: given, sections: [{ name: '', start: 0, row: 0, size: length }], rowCount: length };

  const groups = new Map<string, T[]>();
  for (const option of given) {
    const name = option.group ?? '';
    if (!groups.get(name)?.push(option)) groups.set(name, [option]);
  }
  const options: T[] = [];
  let headings = 0;
  const sections = [...groups].map(([name, members]) => {
    const start = options.length;
    if (name) headings++;
    for (const member of members) options.push(member);
    return { name, start, row: start + headings, size: members.length };
  });
  return { options, sections, rowCount: length + headings };
}

/** The index of the last section that begins at or before an option's index, or a row. */
export function findSection(sections: readonly Section[], by: 'start' | 'row', place: number): number {
  let [low, high] = [0, sections.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((sections[middle] as Section)[by] <= place) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The index of the first enabled option from `from` on, going by `step`, or -1. */
export function findEnabled(options: readonly ListOption[], from: number, step: 1 | -1): number {
  let index = from;
  while (options[index]?.disabled) index += step;
  return options[index] ? index : -1;
}
