import { checkDay, refuseEarly, refuseLate, type DayRules } from './day-rules.js';
import {
  dayOf,
  isInYears,
  parseDay,
  parseMoment,
  parseProp,
  timeOf,
  writeMoment,
  writeOffset,
  type Moment,
} from './iso.js';
import { refuseDay } from './read-day.js';
import { instantOf, momentAt, occurrencesOf, type Zone } from './time-zone.js';
import { refuse, type Reader } from './tokens.js';

/** The zone that a field's clock is in, if any, and what it allows. */
export interface Clock {
  zone: Zone | undefined;
  min?: Moment;
  max?: Moment;
  rules: DayRules;
}

/** An instant as the clocks of the zone show it. A time with no offset is on those clocks already. */
export const inZone = (moment: Moment, zone: Zone | undefined): Moment =>
  zone === undefined || moment.offset === undefined ? moment : momentAt(instantOf(moment), zone);

/** A limit that is only a date takes in the whole of its day, so the rules for days see to it. */
export function parseLimit(name: string, given: string | undefined, zone: Zone | undefined) {
  const parse = (text: string) => {
    const moment = parseMoment(text);
    const local = moment && inZone(moment, zone);
    if (local?.offset !== undefined && zone === undefined)
      throw new Error(
        `Quoin: the ${name} "${text}" is an instant, so the DateTimePicker needs a timeZone to compare it in.`,
      );
    return local ? { day: dayOf(local.wall), moment: local } : parseDay(text) ? { day: text } : undefined;
  };
  return parseProp<{ day: string; moment?: Moment }>(name, given, parse, '2027-03-04T21:30:00');
}

export const showOffset = (offset: number) => `UTC${offset ? writeOffset(offset) : ''}`;

/** A time that the clocks show twice is written with its offset, so that the text says which it is. */
export function showMoment({ format }: Reader, { wall, offset }: Moment, zone: Zone | undefined): string {
  const isRepeated = offset !== undefined && zone !== undefined && occurrencesOf(wall, zone).length > 1;
  return `${format.day(dayOf(wall))} ${format.time(timeOf(wall))}${isRepeated ? ` ${showOffset(offset)}` : ''}`;
}

function onlyOccurrence({ __, format }: Reader, wall: number, zone: Zone): Moment {
  const [first, second] = occurrencesOf(wall, zone);
  const names = [format.time(timeOf(wall)), format.day(dayOf(wall))];
  // translators: %1$s is a time of day, and %2$s a date.
  if (!first) refuse(__('There is no %1$s on %2$s, because the clocks go forward.', 'quoin'), ...names);
  // translators: %1$s is a time of day, and %2$s a date.
  if (second)
    refuse(
      __('%1$s happens twice on %2$s, because the clocks go back. Choose which you mean.', 'quoin'),
      ...names,
    );
  return first;
}

const compare = (a: Moment, b: Moment) =>
  a.offset === undefined || b.offset === undefined ? a.wall - b.wall : instantOf(a) - instantOf(b);

/** The ISO value of a moment that exists once and is allowed. */
export function settleMoment(reader: Reader, given: Moment, { zone, min, max, rules }: Clock): string {
  if (zone === undefined && given.offset !== undefined)
    refuse(reader.__('Enter the time without a time zone.', 'quoin'));
  const local = inZone(given, zone);
  if (!isInYears(local.wall)) refuseDay(reader);
  const moment =
    zone !== undefined && local.offset === undefined ? onlyOccurrence(reader, local.wall, zone) : local;
  if (min && compare(moment, min) < 0) refuseEarly(reader, showMoment(reader, min, zone));
  if (max && compare(moment, max) > 0) refuseLate(reader, showMoment(reader, max, zone));
  checkDay(reader, rules, dayOf(moment.wall));
  return writeMoment(moment);
}
