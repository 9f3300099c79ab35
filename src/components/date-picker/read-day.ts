import { CalendarDate, type Calendar } from '@internationalized/date';
import { calendarOfYear, gregorian, inCalendar } from './calendars.js';
import { addDays, parseDay, wallOf } from './iso.js';
import { attempt, refuse, type Part, type Reader, type Tokens } from './tokens.js';

export function refuseDay({ __, format }: Reader): never {
  // translators: %s is an example of a date.
  refuse(__('Enter a date, such as %s.', 'quoin'), format.example);
}

export function refuseYear({ __, format }: Reader): never {
  // translators: %s is an example of a date.
  refuse(__('Enter the date with a year of four digits, such as %s.', 'quoin'), format.example);
}

export function refuseBoth({ __ }: Reader, one: string, another: string): never {
  // translators: %1$s and %2$s are two numbers, dates or times that the typed text could mean.
  refuse(__('This could mean %1$s or %2$s. Enter one of those.', 'quoin'), one, another);
}

/** The day with this month and number, which is never rolled over into the next month. */
function dayIn(reader: Reader, calendar: Calendar, year: number, named: Part, numbered: Part): string {
  const { __, format } = reader;
  const { identifier } = calendar;
  const month = named.months
    ? named.months[identifier === 'buddhist' ? 'gregory' : identifier]
    : Number(named.digits);
  const day = Number(numbered.digits);
  if (month === undefined || !day || !year || `${named.digits}${numbered.digits}`.length > 4)
    refuseDay(reader);
  if (month < 1 || month > 12) {
    // translators: %1$s is a number that was typed as a month, and %2$s the order of a date, such as month/day/year.
    refuse(
      __('There is no month %1$s. Enter the date as %2$s.', 'quoin'),
      format.digits(month),
      format.pattern,
    );
  }
  const date = new CalendarDate(calendar, year, month, day);
  const iso = parseDay(date.toString());
  if (!iso || date.year !== year) refuseDay(reader);
  if (date.day === day) return iso;
  refuse(
    // translators: %1$s is a month and its year, and %2$s is 28, 29, 30 or 31.
    __('%1$s has only %2$s days.', 'quoin'),
    format.name(date.set({ day: 15 }).toString(), { calendar: identifier, month: 'long', year: 'numeric' }),
    format.digits(date.day),
  );
}

function inOrder(reader: Reader, { parts, words }: Tokens, order: string): string {
  const { format, today, allowsDay = () => true } = reader;
  const [year, month, day] = [...'ymd'].map((letter) => parts[order.indexOf(letter)]) as [Part, Part, Part];
  const number = Number(year.digits);
  if (year.digits.length === 4) {
    const era = words.find((word) => word.era && !word.hours)?.era;
    const named = era === 'gregory' ? gregorian : era && format.other;
    return dayIn(reader, named || calendarOfYear(number, format.other), number, month, day);
  }
  // With two calendars in use, two digits could be of either.
  if (year.digits.length !== 2 || format.other) refuseYear(reader);
  const latest = inCalendar(today(), gregorian).year + 20;
  const likely = latest - ((latest - number) % 100);
  const usual = dayIn(reader, gregorian, likely, month, day);
  const others = [likely - 100, likely + 100].map((one) => parseDay(one + usual.slice(4)));
  return [usual, ...others].find((one) => one && allowsDay(one)) ?? usual;
}

/** The orders that three parts could be in. */
function ordersOf(reader: Reader, parts: Part[]): string[] {
  const { order, separator } = reader.format;
  const units = parts.map(({ unit }) => unit).join('');
  // 3月4日 says its own order.
  if (units === 'ym' || [...units].sort().join('') === 'dmy') return [units.padEnd(3, 'd')];
  if (units === 'md') return ['mdy'];
  if (units === 'hour') refuseYear(reader);
  const year = parts.findIndex(({ digits }) => digits.length > 2);
  const month = parts.findIndex(({ months }) => months);
  if (month >= 0) {
    // "March 10-12" and "10-12 March" have no year.
    if (year < 0 && (month !== 1 || order === 'ymd')) refuseYear(reader);
    return [[0, 1, 2].map((at) => (at === month ? 'm' : at === (year < 0 ? 2 : year) ? 'y' : 'd')).join('')];
  }
  if (year === 0) return ['ymd'];
  if (year === 1) refuseDay(reader);
  if (order !== 'ymd') return [order];
  if (year === 2) return ['dmy', 'mdy'];
  // Where dates are written 2027-03-04, someone who types 03/04/27 has another order in mind.
  return parts[1]?.before.trim() === separator.trim() ? [order] : refuseYear(reader);
}

function readParts(reader: Reader, tokens: Tokens): string {
  const { parts, words } = tokens;
  const relative = words.filter(({ days }) => days !== undefined);
  if (relative.length > 0)
    return parts.length === 0 && relative.length === 1
      ? addDays(reader.today(), relative[0]?.days ?? 0)
      : refuseDay(reader);

  const compact = parts.length === 1 ? parts[0]?.digits : undefined;
  const cut = (...ends: number[]) => ({
    words,
    parts: ends.map((end, at) => ({ digits: compact?.slice(ends[at - 1], end) ?? '', before: '' })),
  });
  if (parts.length === 2 && parts.every(({ digits }) => digits.length < 3)) refuseYear(reader);
  const shapes =
    compact?.length === 8 ? [cut(4, 6, 8), cut(2, 4, 8)] : parts.length === 3 ? [tokens] : refuseDay(reader);
  const readings = shapes
    // With no marks between the parts, only a year near our own is told from a month and a day.
    .filter((shape) => !compact || shape.parts.some(({ digits }) => /^(1[3-9]|2[0-6])\d\d$/.test(digits)))
    .flatMap((shape) =>
      ordersOf(reader, shape.parts).map((order) => attempt(() => inOrder(reader, shape, order))),
    );
  const [day, rival] = new Set(readings.flatMap(({ value }) => value ?? []));
  if (day && rival) refuseBoth(reader, reader.format.day(day), reader.format.day(rival));
  const fault = readings.at(-1)?.fault;
  return day ?? (fault ? refuse('%s', fault) : refuseDay(reader));
}

/** Reads the tokens of a date, and gives the ISO day. */
export function readDay(reader: Reader, tokens: Tokens): string {
  const { __, format } = reader;
  if (tokens.parts.slice(1).some(({ before }) => before.includes(':'))) refuseDay(reader);
  const day = readParts(reader, tokens);
  const weekdays = tokens.words.flatMap(({ weekday, hours, era }) => (hours || era ? [] : (weekday ?? [])));
  if (weekdays.length === 0 || weekdays.includes(new Date(wallOf(day)).getUTCDay())) return day;
  // translators: %1$s is a date that was typed with the wrong day of the week, and %2$s the right one.
  refuse(__('%1$s is a %2$s.', 'quoin'), format.day(day), format.name(day, { weekday: 'long' }));
}
