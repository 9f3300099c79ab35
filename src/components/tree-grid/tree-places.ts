import type { ReactNode } from 'react';

/** A row that shows. The rows nested in it come next, one `level` deeper. */
export interface WindowedTreeRow {
  id: string | number;
  /** How deep it is, from 1. */
  level: number;
  /** Whether its children show. Leave it out for a row that has none. */
  isExpanded?: boolean;
  /** What each of its cells holds, where there is no `renderRow`. */
  cells?: readonly ReactNode[];
}

/** The props to spread on a `TreeGridRow`. */
export interface WindowedTreeRowProps {
  level: number;
  positionInSet: number;
  setSize: number;
  isExpanded: boolean | undefined;
  isSelected: boolean | undefined;
  'aria-rowindex': number;
  'data-index': number;
}

/** For each row, the index of its parent or -1, and its place among its siblings; and how many children each has. */
export function placeRows(rows: readonly WindowedTreeRow[]) {
  const [parents, positions] = [new Int32Array(rows.length), new Int32Array(rows.length)];
  const sizes = new Map<number, number>();
  rows.forEach(({ level }, index) => {
    let parent = index - 1;
    while (parent >= 0 && (rows[parent]?.level ?? 0) >= level) parent = parents[parent] ?? -1;
    parents[index] = parent;
    sizes.set(parent, (positions[index] = (sizes.get(parent) ?? 0) + 1));
  });
  const parentOf = (index: number) => parents[index] ?? -1;
  return {
    parentOf,
    ancestorsOf(index: number) {
      const found = [];
      for (let at = parentOf(index); at >= 0; at = parentOf(at)) found.push(at);
      return found;
    },
    setOf: (index: number) => ({
      positionInSet: positions[index] ?? 1,
      setSize: sizes.get(parentOf(index)) ?? 1,
    }),
  };
}
