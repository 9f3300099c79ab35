import { foldText } from '../../a11y/typeahead.js';

/** What every list needs to know of an option. */
export interface ListOption {
  /** What identifies it. An option that repeats a value is left out. */
  value: string;
  /** Its text. */
  label: string;
  /** The heading that it stands under. */
  group?: string;
  /** More words that find it. */
  keywords?: readonly string[];
  /** Shows it, but does not let it be chosen. Default: false. */
  disabled?: boolean;
}

// Unicode does not take these letters apart into a base and an accent.
const plainLetters: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
  '’': "'",
};

const PLAIN = /^[!-~]+(?: [!-~]+)*$/;

/** Text as it is compared: in lower case, with no accents and with single spaces. Most needs only the first. */
export const fold = (text: string) =>
  PLAIN.test(text)
    ? text.toLowerCase()
    : foldText(text)
        .replace(/[ßæœøłđıς’]/g, (letter) => plainLetters[letter] ?? '')
        .replace(/\s+/g, ' ');

interface Entry<T> {
  option: T;
  label: string;
  keywords?: string[];
  /** The label and the keywords. */
  text: string;
}

function toEntry<T extends ListOption>(option: T): Entry<T> {
  const label = fold(option.label).trim();
  const keywords = option.keywords?.map(fold);
  return { option, label, keywords, text: keywords ? [label, ...keywords].join(' ') : label };
}

/**
 * Makes a search that ignores case and accents, and finds the options that have every word of a query. A label that
 * is the query comes first, then a keyword that is, then labels that start with it, then any word that does.
 */
export function createSearch<T extends ListOption>(options: readonly T[]): (query: string) => readonly T[] {
  let index: Entry<T>[] | undefined;
  let last: { wanted: string; entries: Entry<T>[] } | undefined;
  return (query) => {
    const wanted = fold(query).trim();
    if (!wanted) return options;
    // One more letter can only narrow what was found.
    let entries = last && wanted.startsWith(last.wanted) ? last.entries : (index ??= options.map(toEntry));
    for (const word of new Set(wanted.split(' ')))
      entries = entries.filter(({ text }) => text.includes(word));
    last = { wanted, entries };

    const asWord = ` ${wanted}`;
    const ranks: T[][] = [[], [], [], [], []];
    entries.forEach(({ option, label, keywords, text }) => {
      const isExact = label === wanted;
      if (isExact || keywords?.includes(wanted)) ranks[isExact ? 0 : 1]?.push(option);
      else ranks[label.startsWith(wanted) ? 2 : text.includes(asWord) ? 3 : 4]?.push(option);
    });
    return ([] as T[]).concat(...ranks);
  };
}

const isNamed = (text: string) => {
  const wanted = fold(text).trim();
  return ({ label }: ListOption) => fold(label).trim() === wanted;
};

/** What a search found, as far as its labels are the query. They come first, so the rest need not be read. */
export function leadingNamesakes<T extends ListOption>(found: readonly T[], query: string): readonly T[] {
  const isNamesake = isNamed(query);
  const end = found.findIndex((option) => !isNamesake(option));
  return end < 0 ? found : found.slice(0, end);
}

/** The enabled options whose whole label a text is, whatever its case, or failing that whatever its accents. */
export function findNamed<T extends ListOption>(options: readonly T[], text: string): T[] {
  if (!text.trim()) return [];
  const named = options.filter(isNamed(text)).filter(({ disabled }) => !disabled);
  const exact = named.filter(({ label }) => comparable(label) === comparable(text));
  return exact.length > 0 ? exact : named;
}

export const comparable = (text: string) => text.trim().normalize().toLowerCase();
