import { DECIMAL, isDate, readIsoDate } from './cell-text.js';
import type { DataTableSort } from './columns.js';

type Key = number | bigint | string | undefined;

/** A value as a number or as text, or undefined if it is empty. */
function toKey(value: unknown): Key {
  if (typeof value === 'string') return value.trim() || undefined;
  if (typeof value === 'bigint') return value;
  if (value === null || value === undefined) return undefined;
  if (typeof value === 'object' && !isDate(value)) {
    // A list, a decimal or a calendar date writes itself as text.
    const text = String(value);
    if (!text.includes('[object Object]')) return toKey(text);
    throw new Error('Quoin: a DataTable cannot sort by an object or an element. Give its column a sortBy.');
  }
  return Number.isNaN(Number(value)) ? undefined : Number(value);
}

function readText(text: string): number | bigint | undefined {
  if (!DECIMAL.test(text)) return readIsoDate(text)?.time;
  return text.length > 15 && !text.includes('.') ? BigInt(text) : Number(text);
}

/** Each value's place in ascending order, which equal values share, or -1 if it is empty. Numbers come before text. */
function rank(keys: readonly Key[], locale: string): Int32Array {
  // Each text is collated once, however many rows have it.
  const numbers: [Key, number | bigint][] = [];
  const texts: string[] = [];
  for (const key of new Set(keys)) {
    if (typeof key === 'string') texts.push(key);
    else if (key !== undefined) numbers.push([key, key]);
  }
  // Databases and JSON give decimals and dates as strings. With a "2a" or a "1.2.3" among them, they are labels.
  const areQuantities = texts.every((text) => !/^\d/.test(text) || readText(text) !== undefined);
  const words: string[] = [];
  for (const text of texts) {
    const number = areQuantities ? readText(text) : undefined;
    if (number === undefined) words.push(text);
    else numbers.push([text, number]);
  }
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const ranks = new Map<Key, number>();
  let place = 0;
  numbers
    .sort(([, a], [, b]) => (a < b ? -1 : a > b ? 1 : 0))
    .forEach(([key, number], at) =>
      ranks.set(key, number > (numbers[at - 1]?.[1] ?? number) ? ++place : place),
    );
  words
    .sort(compare)
    .forEach((word, at) =>
      ranks.set(word, at > 0 && compare(word, words[at - 1] ?? '') === 0 ? place : ++place),
    );
  return Int32Array.from(keys, (key) => ranks.get(key) ?? -1);
}

/**
 * Makes a function that sorts rows by a value of each. Equal rows keep their order and empty ones come last, in both
 * directions. It remembers its last answer by the values, since columns and rows are often made anew at each render.
 */
export function createSorter<Row>() {
  let ranked: { keys: readonly Key[]; locale: string; ranks: Int32Array } | undefined;
  let last: { rows: readonly Row[]; direction: string; sorted: Row[] } | undefined;

  return (
    rows: readonly Row[],
    valueOf: (row: Row) => unknown,
    direction: DataTableSort['direction'],
    locale: string,
  ) => {
    const [keys, old] = [rows.map((row) => toKey(valueOf(row))), ranked?.keys];
    const isSame = old?.length === keys.length && keys.every((key, at) => key === old[at]);
    if (!ranked || !isSame || ranked.locale !== locale) {
      ranked = { keys, locale, ranks: rank(keys, locale) };
      last = undefined;
    }
    if (last?.rows !== rows || last.direction !== direction) {
      const size = rows.length;
      // One number holds a row's rank and its index, so the engine's own numeric sort is stable.
      const order = Float64Array.from(
        ranked.ranks,
        (place, at) => (place < 0 ? size + 1 : direction === 'descending' ? size - place : place) * size + at,
      ).sort();
      last = { rows, direction, sorted: Array.from(order, (packed) => rows[packed % size] as Row) };
    }
    return last.sorted;
  };
}
