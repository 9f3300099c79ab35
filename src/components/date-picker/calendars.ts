import {
  BuddhistCalendar,
  GregorianCalendar,
  IslamicUmalquraCalendar,
  parseDate,
  PersianCalendar,
  toCalendar,
  type Calendar,
} from '@internationalized/date';

export const gregorian: Calendar = /* @__PURE__ */ new GregorianCalendar();

export const inCalendar = (day: string, calendar: Calendar) => toCalendar(parseDate(day), calendar);

/**
 * The calendar that a locale shows, and the one besides the Gregorian in which its people may type. Browsers differ on
 * the first, as for ar-SA, so the second goes by language too.
 */
export function calendarsOf(locale: string): { calendar: Calendar; other?: Calendar } {
  const preferred = new Intl.DateTimeFormat(locale).resolvedOptions().calendar;
  const known = [
    [/^(buddhist|th)\b/, BuddhistCalendar],
    [/^(persian|fa|ps)\b/, PersianCalendar],
    [/^(islamic(?!-civil|-tbla)|ar)\b/, IslamicUmalquraCalendar],
  ] as const;
  const [Shown, Other] = [preferred, locale].map((name) => known.find(([test]) => test.test(name))?.[1]);
  const shown = Shown && new Shown();
  return { calendar: shown ?? gregorian, other: shown ?? (Other && new Other()) };
}

/** The calendars are centuries apart, so a year with no era is of the one in which it is nearer to our time. */
export function calendarOfYear(year: number, other: Calendar | undefined): Calendar {
  if (!other) return gregorian;
  return Math.abs(year - inCalendar('2030-01-01', other).year) < Math.abs(year - 2030) ? other : gregorian;
}

/** Whether a locale's calendar has a year for this day that would be read back as its own. */
export function showsDay({ calendar, other }: ReturnType<typeof calendarsOf>, day: string): boolean {
  if (calendar === gregorian) return true;
  const { year } = inCalendar(day, calendar);
  return year > 999 && year < 9999 && calendarOfYear(year, other) === calendar;
}
