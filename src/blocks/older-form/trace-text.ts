// `migrate` may cut an old attribute into many texts, as a list's HTML into items, or join several. To learn where a
// text came from, a mark is put after each word of the attribute, and `migrate` is run on that.
import { align } from '../html/align.js';
import { isRecord } from '../json-value.js';
import { valueOn, type Change } from './changes.js';

/** A tag, an entity, a word or one character. */
const UNIT = /<[^<>]*>|&#?\w+;|[\p{L}\p{N}]+|[^]/gu;
/** Unicode reserves these for a program's own use. */
const MARK = /\ufdd2(\d+)\ufdd3/;
const markOf = (index: number) => `\ufdd2${index}\ufdd3`;

const toUnits = (text: string): string[] => text.match(UNIT) ?? [];

/** `migrate` may read tags, and trim or split at spaces and punctuation. So a sign is marked only if it ends a text. */
function takesMark(unit: string, next = '<end>'): boolean {
  if (!unit || /^(?:[\p{L}\p{N}]|<img\b)/iu.test(unit)) return true;
  return !/^(?:\s|<.+>)$/s.test(unit) && /^<.+>$/s.test(next);
}

/** Finds the inside of each element that has no text. */
const EMPTY_ELEMENT = /(?<=<[a-z][^<>]*>)(?=(?:\s|<br\s*\/?>)*<\/)/i;

/** The same, with a unit of no length at each place where text could be and none is. */
const toUnitsWithGaps = (text: string) =>
  text
    ? text.split(EMPTY_ELEMENT).flatMap((part, index) => [...(index ? [''] : []), ...toUnits(part)])
    : [''];

function mapTexts(value: unknown, map: (text: string) => string): unknown {
  if (typeof value === 'string') return map(value);
  if (Array.isArray(value)) return value.map((item) => mapTexts(item, map));
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, mapTexts(member, map)]));
}

export interface Trace {
  /** Gives the units of the old value that a change replaces, by index, or nothing if the text is not from there. */
  follow(change: Change): Map<number, string> | undefined;
  /** The old value with some units replaced. */
  rewrite(replaced: ReadonlyMap<number, string>): unknown;
}

/**
 * Follows the texts in an old `value` through `migrate`. With `marksGaps` it follows the empty ones too, which is a
 * trace of its own because `migrate` may make a block of a text only if there is one.
 */
export function traceTexts(value: unknown, migrate: (value: unknown) => unknown, marksGaps: boolean): Trace {
  // An `undefined` ends each text.
  const units: (string | undefined)[] = [];
  const migrated = migrate(
    mapTexts(value, (text) => {
      const marked = (marksGaps ? toUnitsWithGaps(text) : toUnits(text)).map((unit, at, all) => {
        const index = units.push(unit) - 1;
        return takesMark(unit, all[at + 1]) ? unit + markOf(index) : unit;
      });
      units.push(undefined);
      return marked.join('');
    }),
  );

  /** The units of a migrated text, and the index that each had in the old value. */
  function readMarks(text: string) {
    const found: string[] = [];
    const origins: (number | undefined)[] = [];
    text.split(MARK).forEach((part, position) => {
      const index = Number(part);
      if (position % 2 === 0) for (const unit of toUnits(part)) found.push(unit);
      else if (units[index] === '') origins[found.push('') - 1] = index;
      else if (units[index] === found.at(-1)) origins[found.length - 1] = index;
    });
    // Tags and spaces have no marks, and came with their neighbours.
    function inherit(at: number, step: number) {
      const neighbour = origins[at - step];
      if (neighbour !== undefined && units[neighbour + step] === found[at]) origins[at] ??= neighbour + step;
    }
    for (let at = 0; at < found.length; at++) inherit(at, 1);
    for (let at = found.length - 1; at >= 0; at--) inherit(at, -1);
    return { found, origins };
  }

  function follow({ path, from = '', to = '' }: Change) {
    const text = valueOn(migrated, path);
    if (typeof text !== 'string' || typeof to !== 'string' || !MARK.test(text)) return undefined;
    const { found, origins } = readMarks(text);
    if (found.join('') !== from) return undefined;

    const wanted = toUnits(to);
    const kept = align(found, wanted, (a, b) => Number(found[a] === wanted[b])).inOrder;
    const replaced = new Map<number, string>();
    const textAt = (index: number) => replaced.get(index) ?? units[index];
    let [start, wantedStart] = [0, 0];
    for (const [end, wantedEnd] of [
      ...kept.sort(([a], [b]) => a - b),
      [found.length, wanted.length] as const,
    ]) {
      const added = wanted.slice(wantedStart, wantedEnd).join('');
      for (let at = start; at < end; at++) {
        const index = origins[at];
        if (index === undefined) return undefined;
        replaced.set(index, at === start ? added : '');
      }
      if (start === end && added) {
        const [before, after] = [origins[start - 1], origins[start]];
        if (before !== undefined) replaced.set(before, textAt(before) + added);
        else if (after !== undefined) replaced.set(after, added + textAt(after));
        else return undefined;
      }
      [start, wantedStart] = [end + 1, wantedEnd + 1];
    }
    return replaced;
  }

  function rewrite(replaced: ReadonlyMap<number, string>) {
    let index = 0;
    return mapTexts(value, () => {
      let text = '';
      for (; units[index] !== undefined; index++) text += replaced.get(index) ?? units[index];
      index++;
      return text;
    });
  }

  return { follow, rewrite };
}
