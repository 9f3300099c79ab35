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

const fold = (text: string) => foldText(text).replace(/[ßæœøłđıς’]/g, (letter) => plainLetters[letter] ?? '');

/**
 * Makes a search that ignores case and accents, and finds the options that have every word of a query. A label that
 * is the query comes first, then a keyword that is, then labels that start with it, then any word that does.
 */
export function createSearch<T extends ListOption>(options: readonly T[]): (query: string) => readonly T[] {
  let index: { option: T; label: string; keywords: string[]; text: string }[] | undefined;
  return (query) => {
    const wanted = fold(query).trim();
    if (!wanted) return options;
    index ??= options.map((option) => {
      const label = fold(option.label);
      const keywords = option.keywords?.map(fold) ?? [];
      return { option, label, keywords, text: [label, ...keywords].join(' ') };
    });
    const words = wanted.split(/\s+/);
    const ranks: T[][] = [[], [], [], [], []];
    for (const { option, label, keywords, text } of index) {
      if (!words.every((word) => text.includes(word))) continue;
      const tests = [
        label === wanted,
        keywords.includes(wanted),
        label.startsWith(wanted),
        text.includes(` ${wanted}`),
        true,
      ];
      ranks[tests.indexOf(true)]?.push(option);
    }
    return ranks.flat();
  };
}

/** The options as they are shown: each value once, and each group together at the place of its first member. */
export function arrange<T extends ListOption>(options: readonly T[]): Map<string, T[]> {
  const seen = new Set<string>();
  const groups = new Map<string, T[]>();
  for (const option of options) {
    if (seen.has(option.value)) continue;
    seen.add(option.value);
    const name = option.group ?? '';
    if (!groups.get(name)?.push(option)) groups.set(name, [option]);
  }
  return groups;
}

/** The enabled options whose whole label a text is, whatever its case, or failing that whatever its accents. */
export function findNamed<T extends ListOption>(options: readonly T[], text: string): T[] {
  if (!text.trim()) return [];
  const loosely = (label: string) => fold(label).trim().replace(/\s+/g, ' ');
  const wanted = loosely(text);
  const named = options.filter(({ label, disabled }) => !disabled && loosely(label) === wanted);
  const exact = named.filter(({ label }) => comparable(label) === comparable(text));
  return exact.length > 0 ? exact : named;
}

export const comparable = (text: string) => text.trim().normalize().toLowerCase();
