import { CalendarDate } from '@internationalized/date';
import { gregorian, inCalendar } from './calendars.js';
import { dateFormat, type DateFormat } from './date-format.js';
import { DAY, HOUR } from './iso.js';

/** What a word may mean. One with no meaning, such as "of", is only allowed. */
export interface Meaning {
  /** The month that it names, by calendar. */
  months?: Record<string, number>;
  /** From Sunday, which is 0. */
  weekday?: number;
  /** The hours that it may be said of, as "pm" may of 12 to 23. */
  hours?: number[];
  /** The calendar whose era it names. */
  era?: string;
  /** What the number before it counts. */
  unit?: 'y' | 'm' | 'd' | 'hour' | 'less';
  /** How far from today. */
  days?: number;
  /** Whether it is several words, or may be written in pieces as "p. m." is. */
  isPhrase?: boolean;
}

/** A word as it is looked up: its letters alone, with no case, accents or variant forms. */
export const foldWord = (word: string) =>
  word
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f\u064b-\u065f]|\u0640|[^\p{L}\p{M}]/gu, '')
    .replace(/[ıςيك]/g, (letter) => 'iσیک'.charAt('ıςيك'.indexOf(letter)))
    .normalize('NFC');

const count = (length: number, from = 0) => Array.from({ length }, (_, index) => from + index);

/** The words of a locale's dates and times, as `Intl` writes them. */
function wordsOf({ locale, other, formatter }: DateFormat): Map<string, Meaning> {
  const words = new Map<string, Meaning>();
  function add(text: string, meaning: Meaning = {}) {
    // The number in "3月" or "tháng 3" is read as a number.
    if (/\p{Nd}/u.test(text)) return text.split(/\p{Nd}/u).forEach((part) => add(part));
    const word = foldWord(text);
    const known = words.get(word);
    const isPhrase = known?.isPhrase || Boolean(meaning.hours) || /\p{L}[^\p{L}\p{M}]+\p{L}/u.test(text);
    if (word) words.set(word, { ...known, ...meaning, isPhrase });
    if (meaning.months) Object.assign(meaning.months, known?.months, { ...meaning.months });
    if (meaning.hours) meaning.hours.push(...(known?.hours ?? []));
  }
  function gather(options: Intl.DateTimeFormatOptions, when: Date, type?: string, meaning?: () => Meaning) {
    for (const part of formatter(options).formatToParts(when))
      if (part.type === type) add(part.value, meaning?.());
      else if (part.type === 'literal')
        [part.value, ...part.value.split(/[^\p{L}\p{M}]+/u)].forEach((one) => add(one));
  }

  for (const one of other ? [gregorian, other] : [gregorian]) {
    const calendar = one.identifier;
    const { year } = inCalendar('2027-06-01', one);
    const midMonth = (month: number) => new CalendarDate(one, year, month, 15).toDate('UTC');
    for (const width of ['long', 'short'] as const) {
      gather({ calendar, year: 'numeric', era: width }, midMonth(1), 'era', () => ({ era: calendar }));
      // Many languages inflect a month that stands with a day.
      for (const rest of [{}, { day: 'numeric', year: 'numeric' }] as const)
        for (const month of count(12, 1))
          gather({ calendar, month: width, ...rest }, midMonth(month), 'month', () => ({
            months: { [calendar === 'buddhist' ? 'gregory' : calendar]: month },
          }));
    }
  }
  for (const options of [
    { weekday: 'long' },
    { weekday: 'short' },
    { dateStyle: 'full', timeStyle: 'medium' },
  ] as const)
    // The first Sunday of 1970 was its fourth day.
    for (const weekday of count(7))
      gather(options, new Date((weekday + 3) * DAY), 'weekday', () => ({ weekday }));
  for (const hour of count(24))
    for (const rest of [{}, { dayPeriod: 'short' }, { hourCycle: 'h23' }] as const)
      for (const second of [undefined, '2-digit'] as const) {
        const options = { hour: 'numeric', minute: '2-digit', second, hourCycle: 'h12', ...rest } as const;
        gather(options, new Date(hour * HOUR), 'dayPeriod', () => ({ hours: [hour] }));
      }
  const relative = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' });
  for (const days of [-1, 0, 1]) add(relative.format(days, 'day'), { days });

  const everywhere: [string, () => Meaning][] = [
    ['st nd rd th er º ª of the on r', () => ({})],
    ['am 午前 上午 오전', () => ({ hours: count(12) })],
    ['pm 午後 下午 오후', () => ({ hours: count(12, 12) })],
    ['midnight', () => ({ hours: [0] })],
    ['ad ce', () => ({ era: 'gregory' })],
    ['min 分 秒 분 초', () => ({ unit: 'less' })],
    ['年 년', () => ({ unit: 'y' })],
    ['月 월', () => ({ unit: 'm' })],
    ['日 일 号 號', () => ({ unit: 'd' })],
    ['h uhr uur 時 时 点 點 시', () => ({ unit: 'hour' })],
  ];
  for (const [list, meaning] of everywhere) for (const word of list.split(' ')) add(word, meaning());
  return words;
}

const vocabularies = /* @__PURE__ */ new Map<string, Map<string, Meaning>>();

/** The words that may be typed in a locale: its own, and then English ones. */
export function vocabularyOf(format: DateFormat): Map<string, Meaning> {
  const words =
    vocabularies.get(format.locale) ??
    new Map([
      ['sept', { months: { gregory: 9 } }],
      ['tues', { weekday: 2 }],
      ['thurs', { weekday: 4 }],
      ...(format.locale === 'en' ? [] : vocabularyOf(dateFormat('en'))),
      ...wordsOf(format),
    ]);
  vocabularies.set(format.locale, words);
  return words;
}
