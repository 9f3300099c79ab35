import { HOUR, parseTime } from './iso.js';
import { refuseBoth } from './read-day.js';
import { refuse, type Part, type Reader, type Tokens } from './tokens.js';

export function refuseTime({ __, format }: Reader): never {
  // translators: %s is an example of a time of day.
  refuse(__('Enter a time, such as %s.', 'quoin'), format.time(21.5 * HOUR));
}

const isAfterUnit = ({ unit }: Part, { before }: Part) => Boolean(unit) && before.trim() === 'w';

/** The hour, minutes, seconds and fraction, as far as they were typed. */
function numbersOf(reader: Reader, { parts, words }: Tokens): string[] {
  const [first, minutes, seconds, fraction] = parts;
  if (!first) {
    const hours = new Set(words.flatMap((word) => word.hours ?? []));
    // Noon and midnight need no number.
    return hours.size === 1 ? [...hours].map((hour) => `${hour || '00'}`) : refuseTime(reader);
  }
  if (!minutes) return /^(\d\d?)(\d\d)?$/.exec(first.digits)?.slice(1) ?? refuseTime(reader);
  const isJoined =
    parts.length <= 4 &&
    (/^[:., ]$/.test(minutes.before) || isAfterUnit(first, minutes)) &&
    (!seconds ||
      seconds.before === minutes.before ||
      seconds.before === ':' ||
      isAfterUnit(minutes, seconds)) &&
    (!fraction || /^[.,\u066b]$/.test(fraction.before));
  if (!isJoined) refuseTime(reader);
  // 9時5分 is five past, but 9.5 might be half past.
  return parts.map(({ digits }, at) => (first.unit && at > 0 && at < 3 ? digits.padStart(2, '0') : digits));
}

/** Reads the tokens of a time, and gives the milliseconds since midnight. */
export function readTime(reader: Reader, tokens: Tokens, is24Hour = !reader.format.is12Hour): number {
  const { format, allowsTime = () => true } = reader;
  const [typedHour = '', minutes = '00', seconds = '00', fraction = '0'] = numbersOf(reader, tokens);
  const units = tokens.parts.map(({ unit }) => unit).join('');
  const time = parseTime(`${typedHour.padStart(2, '0')}:${minutes}:${seconds}.${fraction}`);
  if (time === undefined || !typedHour || !/^(hour(less)*)?$/.test(units)) refuseTime(reader);

  const hour = Number(typedHour);
  const periods = tokens.words.flatMap(({ hours }) => (hours ? [hours] : []));
  // Nobody writes 09:30 for the evening.
  const isPlain = hour > 12 || (periods.length === 0 && (is24Hour || typedHour.startsWith('0')));
  const times = (isPlain ? [hour] : [hour % 12, (hour % 12) + 12])
    .filter((one) => periods.every((hours) => hours.includes(one)))
    .map((one) => time + (one - hour) * HOUR);
  const allowed = times.filter(allowsTime);
  const [meant, rival] = allowed.length > 0 ? allowed : times;
  if (meant === undefined) refuseTime(reader);
  return rival === undefined ? meant : refuseBoth(reader, format.time(meant), format.time(rival));
}
