import { findDelimiters, readJson, updateOpener } from '../blocks/grammar/delimiter.js';
import type { SharedKind } from './storage.js';

/** The kind of record that a block's `ref` names. */
export const kindReferredToBy = (name: string): SharedKind | undefined =>
  name === 'core/block' ? 'block' : name === 'core/navigation' ? 'menu' : undefined;

const isRef = (key: string, value: unknown): value is number =>
  typeof value === 'number' && /^(ref|navigationMenuId)$/.test(key);

/** Whether markup names a record by an id that one of this site's could have. */
export const hasRefs = (markup: string): boolean =>
  [...findDelimiters(markup)].some(
    (delimiter) =>
      delimiter.kind !== 'closer' &&
      kindReferredToBy(delimiter.name) &&
      Object.entries(readJson(markup, delimiter) ?? {}).some(
        ([key, value]) => isRef(key, value) && value > 0,
      ),
  );

/**
 * A reference from a file names a record of some other site. Its id is kept as a negative number, which no record
 * has, and gets its sign back when the post leaves as a file. No other byte changes.
 */
export function withSignOfRefs(markup: string, sign: 1 | -1): string {
  const signed = (key: string, value: unknown) => (isRef(key, value) ? sign * Math.abs(value) : value);
  let result = '';
  let position = 0;
  for (const { kind, name, start, end } of findDelimiters(markup)) {
    if (kind === 'closer' || !kindReferredToBy(name)) continue;
    result +=
      markup.slice(position, start) +
      updateOpener(markup.slice(start, end), (json) =>
        Object.fromEntries(Object.entries(json).map(([key, value]) => [key, signed(key, value)])),
      );
    position = end;
  }
  return result + markup.slice(position);
}
