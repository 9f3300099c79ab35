import { addDays, DAY, FIRST_DAY, LAST_DAY, parseDay, parseProp, wallOf } from './iso.js';
import { refuse, type Reader } from './tokens.js';

/** A function has to be asked about each day of a range. */
const MAX_YEARS = 100;

export interface AvailabilityProps {
  /** Days that cannot be chosen, as ISO dates, or a function that is given one and says so. Default: none. */
  unavailableDates?: readonly string[] | ((date: string) => boolean);
  /** As `unavailableDates`, but it is given a `Date` at the day's start on the user's clock, for `getDay()`. */
  isInvalidDate?: (date: Date) => boolean;
}

export type DayRules = ReturnType<typeof dayRules>;

export const parseDayProp = (name: string, given: string | undefined) =>
  parseProp(name, given, parseDay, '2027-03-04');

/** Which days may be chosen. */
export function dayRules(
  { unavailableDates = [], isInvalidDate }: AvailabilityProps,
  min = FIRST_DAY,
  max = LAST_DAY,
) {
  const asked = typeof unavailableDates === 'function' ? unavailableDates : undefined;
  const listed = new Set(
    typeof unavailableDates === 'function'
      ? []
      : unavailableDates.flatMap((day) => parseDayProp('unavailableDates', day) ?? []),
  );
  const isAsking = Boolean(asked ?? isInvalidDate);
  const isUnavailable = (day: string) =>
    listed.has(day) || Boolean(asked?.(day) || isInvalidDate?.(new Date(`${day}T00:00`)));

  /** The unavailable day nearest to `from`, on the way to `to`. */
  function firstUnavailable(from: string, to: string): string | undefined {
    const step = from <= to ? 1 : -1;
    if (!isAsking) {
      const between = [...listed].filter((day) =>
        step > 0 ? from <= day && day <= to : to <= day && day <= from,
      );
      return between.sort().at(step > 0 ? 0 : -1);
    }
    for (let day = from; ; day = addDays(day, step)) {
      if (isUnavailable(day)) return day;
      if (day === to) return undefined;
    }
  }

  const isInLimits = (day: string) => day >= min && day <= max;
  return {
    ...{ min, max, isInLimits, isUnavailable, firstUnavailable },
    isTooLong: (from: string, to: string) =>
      isAsking && Math.abs(wallOf(to) - wallOf(from)) > MAX_YEARS * 365.25 * DAY,
  };
}

export function refuseEarly({ __ }: Reader, min: string): never {
  // translators: %s is the earliest date or time allowed.
  refuse(__('Enter %s or later.', 'quoin'), min);
}

export function refuseLate({ __ }: Reader, max: string): never {
  // translators: %s is the latest date or time allowed.
  refuse(__('Enter %s or earlier.', 'quoin'), max);
}

export function checkDay(reader: Reader, rules: DayRules, day: string): string {
  const { __, format } = reader;
  if (day < rules.min) refuseEarly(reader, format.day(rules.min));
  if (day > rules.max) refuseLate(reader, format.day(rules.max));
  // translators: %s is a date.
  if (rules.isUnavailable(day)) refuse(__('%s is not available.', 'quoin'), format.day(day));
  return day;
}

export function checkRange(
  reader: Reader,
  rules: DayRules,
  [start, end]: [string, string],
  mayHaveGaps: boolean,
) {
  const { __, format } = reader;
  if (end < start) refuse(__('The last day is before the first.', 'quoin'));
  for (const day of [start, end]) checkDay(reader, rules, day);
  if (mayHaveGaps) return;
  // translators: %s is 100.
  if (rules.isTooLong(start, end))
    refuse(__('Enter a range of at most %s years.', 'quoin'), format.digits(MAX_YEARS));
  const gap = rules.firstUnavailable(start, end);
  // translators: %s is a date.
  if (gap) refuse(__('The range includes %s, which is not available.', 'quoin'), format.day(gap));
}
