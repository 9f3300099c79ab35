import { DECIMAL, isDate, readIsoDate } from './cell-text.js';
import type { DataTableSort } from './columns.js';

type Key = number | bigint | string | undefined;

/** A value as a number or as text, or undefined if it is empty. */
function toKey(value: unknown): Key {
  if (typeof value === 'string') return value.trim() || undefined;
  if (typeof value === 'bigint') return value;
  if (value === null || value === undefined) return undefined;
  if (typeof value === 'object' && !isDate(value)) return toKey(String(value));
  return Number.isNaN(Number(value)) ? undefined : Number(value);
}

function readText(text: string): Key {
  if (!DECIMAL.test(text)) return readIsoDate(text)?.time;
  return text.length > 15 && !text.includes('.') ? BigInt(text) : Number(text);
}

/** Each value's place in ascending order, which equal values share, or -1 if it is empty. Numbers come before text. */
function rank(values: readonly unknown[], locale: string): Int32Array {
  const keys = values.map(toKey);
  // Each text is collated once, however many rows have it.
  const numbers: [Key, number | bigint][] = [];
  const texts: string[] = [];
  for (const key of new Set(keys)) {
    if (typeof key === 'string') texts.push(key);
    else if (key !== undefined) numbers.push([key, key]);
  }
  // Databases and JSON give decimals and dates as strings. Among names, though, "1984" is a name.
  const areQuantities = texts.filter((text) => readText(text) !== undefined).length * 2 > texts.length;
  const words = texts.filter((text) => {
    const number = areQuantities ? readText(text) : undefined;
    return number === undefined || !numbers.push([text, number as number]);
  });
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
 * Makes a function that sorts rows by their `values`. Equal rows keep their order and empty ones come last, in both
 * directions. It remembers its last answer by the values, since columns and rows are often made anew at each render.
 */
export function createSorter<Row>() {
  let ranked: { values: readonly unknown[]; locale: string; ranks: Int32Array } | undefined;
  let last: { rows: readonly Row[]; direction: string; sorted: Row[] } | undefined;

  return (
    rows: readonly Row[],
    values: readonly unknown[],
    direction: DataTableSort['direction'],
    locale: string,
  ) => {
    const old = ranked?.values;
    const isSame = old?.length === values.length && values.every((value, at) => Object.is(value, old[at]));
    if (!ranked || !isSame || ranked.locale !== locale) {
      ranked = { values, locale, ranks: rank(values, locale) };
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
