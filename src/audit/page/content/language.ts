import { plainWords } from '../../../checks/word-list.js';
import { closest, styleOf } from '../dom.js';
import { groupBy, isProse, type Reading } from './reading.js';
import type { Problems } from './rules.js';
import { languageHolder, languageOf, wordsByLanguage } from './words.js';

const commonWords = [...wordsByLanguage].flatMap(([language, { common }]) =>
  common ? [{ language, words: new Set(common.split(' ')) }] : [],
);

const languageNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

/** The share of a text's letters that match. */
const shareOf = (text: string, letter: RegExp) =>
  (text.match(letter)?.length ?? 0) / (text.match(/[\p{L}\p{M}]/gu)?.length ?? Infinity);

const LATIN = /\p{sc=Latin}/gu;
const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}]/gu;

/** Says what a text is in, if that is plainly not `declared`. */
function findOtherLanguage(text: string, declared: string): string | undefined {
  const isKnown = commonWords.some(({ language }) => language === declared);
  if (isKnown && (text.match(/\p{L}/gu)?.length ?? 0) >= 40 && shareOf(text, LATIN) < 0.1)
    return 'another script';
  const words = plainWords(text).split(' ');
  const counts = commonWords.map(({ language, words: common }) => ({
    language,
    hits: words.filter((word) => common.has(word)),
  }));
  const [best, second] = counts.sort((a, b) => b.hits.length - a.hits.length);
  if (!best || !second || best.language === declared || shareOf(text, LATIN) < 0.98) return undefined;
  // A language with no list here may share its words with a neighbour, as Catalan does with Spanish.
  if (!isKnown && best.language !== 'en') return undefined;
  const { length } = best.hits;
  const isPlain =
    new Set(best.hits).size >= 4 && length >= words.length / 10 && length >= second.hits.length * 8;
  return isPlain ? languageNames.of(best.language) : undefined;
}

function* checkDeclared({ passages, isPage }: Reading): Problems {
  const runs = passages.flatMap((passage) =>
    passage.runs
      .filter(({ element }) => element.translate && isProse(element))
      .map((run) => ({ ...run, passage })),
  );
  const join = (some: typeof runs) => some.map(({ text }) => text).join(' ');
  for (const [holder, held] of groupBy(runs, ({ element }) => languageHolder(element))) {
    const declared = holder ? languageOf(holder) : '';
    // axe finds a `lang` that is missing or not valid.
    const name = /^[a-z]{2}$/.test(declared) && languageNames.of(declared);
    if (!holder || !name) continue;
    const describe = (other: string) => `It is marked as ${name}, but its text is in ${other}.`;
    // The page round a story is Storybook's.
    const isWhole = isPage || holder !== document.documentElement;
    const whole = isWhole && findOtherLanguage(join(held), declared);
    if (whole) {
      const isCertain = wordsByLanguage.has(declared) && join(held).length > 200;
      yield { rule: 'lang-mismatch', element: holder, problem: describe(whole), isCertain };
      continue;
    }
    for (const [{ element, text }, part] of groupBy(held, ({ passage }) => passage)) {
      const other = text.length >= 40 && findOtherLanguage(join(part), declared);
      if (other) yield { rule: 'lang-mismatch', element, problem: describe(other) };
    }
  }
}

function* checkDirection({ passages }: Reading): Problems {
  for (const { element, text, runs } of passages) {
    if (text.split(' ', 3).length < 3) continue;
    const share = shareOf(text, RIGHT_TO_LEFT);
    const isSuspect = share > 0.9 || (element.dir === 'rtl' && shareOf(text, LATIN) === 1);
    const { direction, unicodeBidi } = styleOf(runs[0]?.element ?? element);
    if (!isSuspect || unicodeBidi === 'plaintext' || closest(element, '[dir]')?.dir === 'auto') continue;
    if (direction === (share > 0.9 ? 'rtl' : 'ltr')) continue;
    const laidOut = direction === 'rtl' ? 'right to left' : 'left to right';
    yield {
      rule: 'text-direction',
      element,
      problem: `It is laid out from ${laidOut}, and its script runs the other way.`,
    };
  }
}

export function* checkLanguage(reading: Reading): Problems {
  yield* checkDeclared(reading);
  yield* checkDirection(reading);
}
