import { calendarOfYear, calendarsOf, gregorian, inCalendar, showsDay } from './calendars.js';
import { MINUTE, pad, wallOf } from './iso.js';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';
export type DateFormat = ReturnType<typeof createFormat>;

const FIELDS = { d: 'day', m: 'month', y: 'year' } as const;

// Marks of direction would be invisible stops for the caret, and nobody can type a narrow space.
const tidy = (text: string) => text.replace(/\p{Cf}/gu, '').replace(/\s/g, ' ');

function createFormat(locale: string, givenOrder: DateOrder | undefined, given12Hour: boolean | undefined) {
  const { calendar, other } = calendarsOf(locale);
  const usual = new Intl.DateTimeFormat(locale, { hour: 'numeric' }).resolvedOptions();
  const is12Hour = given12Hour ?? Boolean(usual.hour12);
  // Han digits are letters, and are in the names of days.
  const numberingSystem = usual.numberingSystem === 'hanidec' ? 'latn' : usual.numberingSystem;
  const formatters = new Map<string, Intl.DateTimeFormat>();
  function formatter(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    const key = JSON.stringify(options);
    const made =
      formatters.get(key) ??
      new Intl.DateTimeFormat(locale, {
        timeZone: 'UTC',
        calendar: calendar.identifier,
        numberingSystem,
        ...options,
      });
    formatters.set(key, made);
    return made;
  }
  const numbers = new Intl.NumberFormat(locale, { numberingSystem });
  const digits = (text: string | number) =>
    `${text}`.replace(/\d/g, (digit) => numbers.format(Number(digit)));

  const parts = formatter({ year: 'numeric', month: '2-digit', day: '2-digit' }).formatToParts(new Date(0));
  const letters = parts.map(({ type }) => (/^(day|month|year)$/.test(type) ? type[0] : '')).join('');
  // Kyrgyz has year, day, month, which could not be told from ISO.
  const order = givenOrder ?? (letters === 'dmy' || letters === 'mdy' ? letters : 'ymd');
  const afterFirst = parts[parts.findIndex(({ type }) => type[0] === letters[0]) + 1];
  const separator = /[-./] ?/.exec(afterFirst?.value ?? '')?.[0] ?? '/';
  const end = parts.at(-1)?.value === '.' ? '.' : '';
  const join = (write: (field: 'day' | 'month' | 'year') => string) =>
    [...order].map((letter) => write(FIELDS[letter as 'd'])).join(separator) + end;
  const fieldNames = new Intl.DisplayNames(locale, { type: 'dateTimeField' });

  /** A day in figures. One whose year would be taken for another calendar's is written with its era. */
  function day(iso: string): string {
    const date = inCalendar(iso, showsDay({ calendar, other }, iso) ? calendar : gregorian);
    const isPlain =
      date.calendar.identifier === calendar.identifier && calendarOfYear(date.year, other) === calendar;
    return digits(join((field) => pad(date[field], field === 'year' ? 4 : 2))) + (isPlain ? '' : ' AD');
  }

  const time = (ms: number) =>
    tidy(
      formatter({
        hour: is12Hour ? 'numeric' : '2-digit',
        minute: '2-digit',
        second: ms % MINUTE ? '2-digit' : undefined,
        fractionalSecondDigits: ms % 1000 ? 3 : undefined,
        hourCycle: is12Hour ? 'h12' : 'h23',
      }).format(new Date(ms)),
    );

  const name = (iso: string, options: Intl.DateTimeFormatOptions) =>
    formatter(options).format(new Date(wallOf(iso)));
  const isRtl = /[\u0590-\u08ff]/.test(name('2027-01-01', { weekday: 'long' }));

  return {
    ...{ locale, calendar, other, order, separator, is12Hour, isRtl, formatter, digits, day, time, name },
    /** The order of the parts, in the locale's words: `month/day/year`. */
    pattern: join((field) => fieldNames.of(field) ?? field),
    example: day('2027-12-31'),
  };
}

const formats = /* @__PURE__ */ new Map<string, DateFormat>();

/** How a locale writes dates and times. */
export function dateFormat(locale: string, order?: DateOrder, is12Hour?: boolean): DateFormat {
  const key = `${locale} ${order} ${is12Hour}`;
  const format = formats.get(key) ?? createFormat(locale, order, is12Hour);
  formats.set(key, format);
  return format;
}
