import { isEqual, isRecord, keysOfEither, own } from '../json-value.js';
import type { Block } from '../types.js';

/** What a form reads from a block's markup, or what `migrate` makes of that. */
export type Reading = Pick<Block, 'attributes' | 'innerBlocks'>;

/** Leads from a reading, through records, lists and inner blocks, to a value. */
export type Path = readonly string[];

export interface Change {
  path: Path;
  from: unknown;
  to: unknown;
}

export const valueOn = (data: unknown, path: Path): unknown =>
  path.reduce(
    (value, key) => (typeof value === 'object' && value ? own(value as never, key) : undefined),
    data,
  );

/** A copy with the value at a path replaced. It leaves no empty record behind. */
export function withValue(data: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const inner = withValue(valueOn(data, [key]), rest, value);
  if (Array.isArray(data)) return data.with(Number(key), inner);
  const members = Object.entries({ ...(isRecord(data) && data), [key]: inner });
  const kept = members.filter(([, member]) => member !== undefined);
  return kept.length ? Object.fromEntries(kept) : undefined;
}

/** The smallest values that differ. A list counts as one value, unless `entersLists` and its length is the same. */
export function findValueChanges(from: unknown, to: unknown, path: Path, entersLists = false): Change[] {
  // HTML cannot tell an empty value from a missing one.
  if (isEqual(from ?? '', to ?? '')) return [];
  const [a, b] = [from ?? {}, to ?? {}];
  const isList = entersLists && Array.isArray(a) && Array.isArray(b) && a.length === b.length;
  if (!isList && !(isRecord(a) && isRecord(b))) return [{ path, from, to }];
  return keysOfEither(a, b).flatMap((key) =>
    findValueChanges(valueOn(a, [key]), valueOn(b, [key]), [...path, key], entersLists),
  );
}

/**
 * How two lists of blocks differ, place by place. The change is of a whole list if its length differs, and of a whole
 * block if its type does or `isWhole` says so.
 */
export function findBlockChanges(
  from: readonly Block[],
  to: readonly Block[],
  isWhole: (from: Block, to: Block) => boolean = () => false,
  path: Path = ['innerBlocks'],
): Change[] {
  if (from === to) return [];
  if (from.length !== to.length) return [{ path, from, to }];
  return from.flatMap((a, index) => {
    const b = to[index] as Block;
    if (a === b) return [];
    const here = [...path, String(index)];
    if (a.name !== b.name || isWhole(a, b)) return [{ path: here, from: a, to: b }];
    return [
      ...findValueChanges(a.attributes, b.attributes, [...here, 'attributes'], true),
      ...findBlockChanges(a.innerBlocks, b.innerBlocks, isWhole, [...here, 'innerBlocks']),
    ];
  });
}
