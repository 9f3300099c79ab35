// A day is its ISO text, which sorts as it should. A time of day is milliseconds since midnight. What a clock on the
// wall shows, date and time together, is the milliseconds that it would be in UTC, where no hour is skipped.

export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;
export const FIRST_DAY = '0001-01-01';
export const LAST_DAY = '9999-12-31';

/** A date and a time on the wall, and how far that clock is ahead of UTC, if that is known. */
export interface Moment {
  wall: number;
  offset?: number;
}

export const pad = (number: number, length = 2) => String(number).padStart(length, '0');
export const dayOf = (wall: number) => new Date(wall).toISOString().split('T')[0] as string;
export const timeOf = (wall: number) => ((wall % DAY) + DAY) % DAY;
export const wallOf = (day: string, time = 0) => Date.parse(`${day}T00:00Z`) + time;
export const addDays = (day: string, count: number) => dayOf(wallOf(day, count * DAY));
export const isInYears = (wall: number) => wall >= wallOf(FIRST_DAY) && wall < wallOf(LAST_DAY, DAY);

/** The text itself, if it is a day that exists. `Date` alone would make 31 February into 3 March. */
export function parseDay(text: string): string | undefined {
  const wall = /^\d{4}-\d\d-\d\d$/.test(text) ? wallOf(text) : NaN;
  return isInYears(wall) && dayOf(wall) === text ? text : undefined;
}

export function parseTime(text: string): number | undefined {
  const match = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,3})\d*)?)?$/.exec(text);
  if (!match) return undefined;
  const [, hour, minute, second = 0, fraction = ''] = match;
  return Number(hour) * HOUR + Number(minute) * MINUTE + Number(second + fraction.padEnd(3, '0'));
}

/** Reads `+01:00`, `-0500` or `+2`. No text is no distance. */
export function parseOffset(text = '+0'): number | undefined {
  const match = /^([-+])([01]?\d|2[0-3])(?::?([0-5]\d)(?::([0-5]\d))?)?$/.exec(text);
  if (!match) return undefined;
  const [, sign, hour, minute = 0, second = 0] = match;
  const size = Number(hour) * HOUR + Number(minute) * MINUTE + Number(second) * 1000;
  return sign === '-' ? 0 - size : size;
}

export function parseMoment(text: string): Moment | undefined {
  const [, day = '', clock = '', utc, signed] = /^(.{10})[T ]([\d:.]+)(?:(Z)|([-+].+))?$/.exec(text) ?? [];
  const [time, offset] = [parseTime(clock), parseOffset(signed)];
  if (!parseDay(day) || time === undefined || offset === undefined) return undefined;
  return { wall: wallOf(day, time), offset: utc || signed ? offset : undefined };
}

/** As `<input type="time">` writes it: seconds only if there are some. */
export const writeTime = (time: number) =>
  new Date(time)
    .toISOString()
    .slice(11, -1)
    .replace(/(:00)?\.000$/, '');

export const writeOffset = (offset: number) => (offset < 0 ? '-' : '+') + writeTime(Math.abs(offset));

export function writeMoment({ wall, offset }: Moment): string {
  // Before standard time, zones were ahead by odd seconds, which ISO 8601 cannot write.
  if (offset && offset % MINUTE) return writeMoment({ wall: wall - offset, offset: 0 });
  const zone = offset === undefined ? '' : offset ? writeOffset(offset) : 'Z';
  return new Date(wall).toISOString().replace(/(\.000)?Z$/, zone);
}

/** Reads a prop that the programmer sets, and throws if it is malformed. */
export function parseProp<T>(
  name: string,
  given: string | null | undefined,
  parse: (text: string) => T | undefined,
  example: string,
): T | undefined {
  if (!given) return undefined;
  const parsed = typeof given === 'string' ? parse(given) : undefined;
  if (parsed !== undefined) return parsed;
  throw new Error(
    `Quoin: a picker cannot read "${given}" in ${name}. Give an ISO string, such as "${example}".`,
  );
}
