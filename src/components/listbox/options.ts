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

/** Text as it is compared: in lower case, with no accents and with single spaces. */
export const fold = (text: string) =>
  foldText(text)
    .replace(/[ßæœøłđıς’]/g, (letter) => plainLetters[letter] ?? '')
    .replace(/\s{2,}|[^\S ]/g, ' ');

/** Folds and trims many texts as one, which is several times quicker. */
function foldAll(texts: readonly string[]): string[] {
  const folded = fold(texts.join('\0')).trim().replaceAll(' \0', '\0').replaceAll('\0 ', '\0').split('\0');
  return folded.length === texts.length ? folded : texts.map((text) => fold(text).trim());
}

/** How well a label and its keywords answer a query, from 0 for the best. It is -1 if they lack a word of it. */
function rankOf(label: string, keywords: string[] | undefined, wanted: string, words: string[]): number {
  const isStart = label.startsWith(wanted);
  if (isStart && label.length === wanted.length) return 0;
  if (keywords?.includes(wanted)) return 1;
  if (isStart) return 2;
  const text = keywords ? `${label} ${keywords.join(' ')}` : label;
  for (const word of words) if (!text.includes(word)) return -1;
  return text.includes(` ${wanted}`) ? 3 : 4;
}

/**
 * Makes a search that ignores case and accents, and finds the options that have every word of a query. A label that
 * is the query comes first, then a keyword that is, then labels that start with it, then any word that does.
 */
export function createSearch<T extends ListOption>(options: readonly T[]): (query: string) => readonly T[] {
  let labels: string[] | undefined;
  const keywordsAt: string[][] = [];
  let last: { wanted: string; places: number[] } | undefined;
  return (query) => {
    const wanted = fold(query).trim();
    if (!wanted) return options;
    labels ??= foldAll(options.map(({ label }) => label));
    // One more letter can only narrow what was found.
    const earlier = last && wanted.startsWith(last.wanted) ? last.places : undefined;
    const words = wanted.split(' ');
    const places: number[] = [];
    const ranks: T[][] = [[], [], [], [], []];
    for (let at = 0; at < (earlier ?? options).length; at++) {
      const place = earlier?.[at] ?? at;
      const option = options[place] as T;
      const keywords = option.keywords && (keywordsAt[place] ??= foldAll(option.keywords));
      const rank = rankOf(labels[place] as string, keywords, wanted, words);
      if (rank < 0) continue;
      places.push(place);
      ranks[rank]?.push(option);
    }
    last = { wanted, places };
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
