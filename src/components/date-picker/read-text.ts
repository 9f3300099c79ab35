// Each function reads the whole of a field's text, or throws a `Refusal` that says why it cannot.
import { HOUR, parseOffset, wallOf, type Moment } from './iso.js';
import { readDay, refuseDay, refuseYear } from './read-day.js';
import { readTime, refuseTime } from './read-time.js';
import { attempt, MAX_LENGTH, refuse, tokenize, toTyped, type Reader, type Tokens } from './tokens.js';

const OFFSET =
  /(?:(?<=\d)z| ?(?:utc|gmt)([-+][\d:]+)?|(?<=:\d\d(?:\.\d+)?(?: ?[ap]m)? ?)([-+]\d\d(?::?\d\d)?))(?: \(.*\))?$/i;

/** Tells a date from a time by count: a date is three parts, and the time is whatever comes before or after them. */
function split(reader: Reader, { parts, words }: Tokens): { date: Tokens; time: Tokens } {
  const isRelative = words.some(({ days }) => days !== undefined);
  const size = isRelative ? 0 : parts[0]?.digits.length === 8 ? 1 : 3;
  const count = parts.length - size;
  const isTimeFirst =
    count > 0 &&
    (parts[1]?.before === ':' ||
      parts[0]?.unit === 'hour' ||
      (parts.slice(0, 3).every(({ digits }) => digits.length < 3) &&
        parts.at(-1)?.digits.length === 4 &&
        parts.at(-1)?.before !== ' ') ||
      (count < 3 && words.some(({ hours, at }) => hours && at === count)));
  const at = isTimeFirst ? count : size;
  const [head, tail] = [parts.slice(0, at), parts.slice(at)];
  const [date, time] = isTimeFirst ? [tail, head] : [head, tail];
  // In "March 4 10:30 pm", the third part is no year.
  const isCutShort =
    head.length > 0 && tail[0] && (!/[ w]/.test(tail[0].before) || tail[0].before.includes(':'));
  if (isCutShort)
    (isTimeFirst || date.some(({ digits }) => digits.length > 2) ? refuseDay : refuseYear)(reader);
  if (time.some(({ months }) => months)) refuseDay(reader);
  return { date: { parts: date, words }, time: { parts: time, words } };
}

/** A date, and whatever was typed of a time and an offset. */
function readPieces(reader: Reader, text: string) {
  const typed = toTyped(text);
  if (typed.length > MAX_LENGTH) refuseDay(reader);
  const found = OFFSET.exec(typed);
  // "9:00-10:00" is two times, unless a machine wrote it.
  const zone =
    found?.[2] && !/^\d{4}-|:\d\d:/.test(typed.slice(0, found.index)) && found[2].startsWith('-')
      ? null
      : found;
  const offset = zone ? (parseOffset(zone[1] ?? zone[2]) ?? refuseDay(reader)) : undefined;
  const local = typed.slice(0, zone?.index).trim();
  const plain = local.replace(/(\d)t(?=\d)/i, '$1 ');
  const { date, time } = split(reader, tokenize(reader, plain) ?? refuseDay(reader));
  // Arabic has one word for "pm" and "AD".
  const hasTime =
    time.parts.length > 0 ||
    time.words.some(({ hours, era, weekday }) => hours && !era && weekday === undefined);
  if (
    hasTime &&
    time.parts.length === 0 &&
    date.parts.every(({ digits }) => digits.length < 3) &&
    date.parts[0]
  )
    refuseYear(reader);
  // What a machine wrote has 24 hours in any locale.
  const isMachines = plain !== local || /^\d{4}-\d\d-\d\d \d\d:\d\d/.test(plain) || zone !== null;
  return {
    day: readDay(reader, date),
    time: hasTime ? time : undefined,
    offset,
    is24Hour: isMachines || undefined,
  };
}

export function readDayText(reader: Reader, text: string): string {
  const { day, time, offset } = readPieces(reader, text);
  // A spreadsheet gives a day as its midnight. Any other time could be of another day somewhere else.
  if (offset === undefined && (!time || attempt(() => readTime(reader, time, true)).value === 0)) return day;
  refuse(reader.__('Enter the date without a time.', 'quoin'));
}

export function readTimeText(reader: Reader, text: string): number {
  const tokens = tokenize(reader, toTyped(text));
  if (!tokens || tokens.words.some(({ days, weekday, hours }) => !hours && (days ?? weekday) !== undefined))
    refuseTime(reader);
  return readTime(reader, tokens);
}

export function readMomentText(reader: Reader, text: string): Moment {
  const { __, format } = reader;
  const { day, time, offset, is24Hour } = readPieces(reader, text);
  // translators: %s is an example of a date with a time.
  if (!time)
    refuse(
      __('Enter a time after the date, such as %s.', 'quoin'),
      `${format.day(day)} ${format.time(21.5 * HOUR)}`,
    );
  return { wall: wallOf(day, readTime(reader, time, is24Hour)), offset };
}

/** Two dates with a dash or the like between them. Dates have dashes too, so each place is tried. */
export function readRangeText(reader: Reader, text: string): [string, string] {
  const { __, format } = reader;
  const typed = toTyped(text);
  const marks =
    typed.length > MAX_LENGTH
      ? []
      : [...typed.matchAll(/ (?:-+|to|until|bis|au|al?|até|tot) |\.\.+|[-~/ 至到→]/gi)];
  const tries = marks.map(({ 0: mark, index }) => ({
    isPlain: mark.length > 1 || !'-/ '.includes(mark),
    ends: [typed.slice(0, index), typed.slice(index + mark.length)].map((end) =>
      attempt(() => readDayText(reader, end)),
    ),
  }));
  const plain = tries.filter(({ isPlain }) => isPlain);
  const found = (plain.length > 0 ? plain : tries).flatMap(({ ends: [start, end] }) =>
    start?.value && end?.value ? `${start.value}/${end.value}` : [],
  );
  if (new Set(found).size === 1) return found[0]?.split('/') as [string, string];
  const fault = plain[0]?.ends.find((end) => end.fault)?.fault;
  if (fault) refuse('%s', fault);
  // translators: %s is an example of a range of dates.
  refuse(__('Enter two dates, such as %s.', 'quoin'), `${format.day('2027-12-24')} – ${format.example}`);
}
