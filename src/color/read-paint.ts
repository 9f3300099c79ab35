import type { Color } from './color.js';
import { splitArguments } from './mix-colors.js';

/** A gradient's direction, or a hint between two stops. */
const NO_STOP = /^(?:[-+\d.]|(?:to|at|in|from|circle|ellipse|closest|farthest)\b)/i;

/** One colour, or the stops of a gradient. It gives `undefined` unless `read` can read them all. */
export function readPaint(css: string, read: (text: string) => Color | undefined): Color[] | undefined {
  const list = /^[a-z-]+-gradient\((.*)\)$/i.exec(css.trim().replace(/\s+/g, ' '))?.[1];
  const stops = list ? splitArguments(list).filter((part) => !NO_STOP.test(part)) : [css];
  const colors = stops.flatMap((stop) => read(stop.replace(/(?: [-\d.]+[a-z%]*){1,2}$/i, '')) ?? []);
  return colors.length > 0 && colors.length === stops.length ? colors : undefined;
}
