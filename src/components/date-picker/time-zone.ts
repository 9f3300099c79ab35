import { fromAbsolute, getLocalTimeZone, parseDateTime, toZoned } from '@internationalized/date';
import { dayOf, parseOffset, writeMoment, type Moment } from './iso.js';

/** An IANA name, or a fixed distance from UTC in milliseconds. */
export type Zone = string | number;

/** Reads a `timeZone` prop, and throws if it names no zone. */
export function parseZone(name: string | undefined): Zone | undefined {
  if (!name) return undefined;
  if (name === 'local') return getLocalTimeZone();
  try {
    return parseOffset(name) ?? fromAbsolute(0, name).timeZone;
  } catch {
    throw new Error(
      `Quoin: a picker knows no timeZone "${name}". Give an IANA name such as "Europe/Paris", an offset such as "+01:00", or "local".`,
    );
  }
}

/** What the clocks of a zone show at an instant. */
export function momentAt(instant: number, zone: Zone): Required<Moment> {
  // The library rounds an instant before 1970 the wrong way, unless it is a whole second.
  const offset =
    typeof zone === 'number' ? zone : fromAbsolute(Math.floor(instant / 1000) * 1000, zone).offset;
  return { wall: instant + offset, offset };
}

export const instantOf = ({ wall, offset = 0 }: Moment) => wall - offset;

/** Each time that the clocks of a zone show `wall`: never if they skip it, and twice if they go back over it. */
export function occurrencesOf(wall: number, zone: Zone): Required<Moment>[] {
  if (typeof zone === 'number') return [{ wall, offset: zone }];
  const second = Math.floor(wall / 1000) * 1000;
  const local = parseDateTime(writeMoment({ wall: second }));
  const instants = (['earlier', 'later'] as const).map((which) => +toZoned(local, zone, which).toDate());
  return [...new Set(instants)]
    .map((instant) => momentAt(instant + wall - second, zone))
    .filter((moment) => moment.wall === wall);
}

/** With no zone, today is the user's own. */
export const todayIn = (zone: Zone = getLocalTimeZone()) => dayOf(momentAt(Date.now(), zone).wall);
