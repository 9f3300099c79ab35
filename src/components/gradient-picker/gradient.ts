import { toHex } from '../../color/color.js';
import { parseColor } from '../../color/parse-color.js';
import { isOneCssValue } from '../css-value.js';

export interface Stop {
  /** The colour, as it was written. */
  color: string;
  /** Its position as it was written, with the space before it, or `''` if it was left to the browser. */
  written: string;
  /** Where it is drawn, from 0 to 100. */
  at: number;
}

/** A gradient in pieces of its own text, so that writing it back changes only the pieces that were edited. */
export interface Gradient {
  /** The text up to the first argument. */
  open: string;
  /** The direction or the shape, and the colour space. */
  prelude: string;
  preludeComma: string;
  stops: Stop[];
  /** What stands between the stops. */
  commas: string[];
  close: string;
}

export type GradientKind = 'linear' | 'radial';

/** What the bar shows while there is no gradient. */
export const STARTER = 'linear-gradient(135deg,#ffffff 0%,#abb8c3 100%)';

/** Far longer than any real gradient. */
const MAX_LENGTH = 10_000;
const OPEN = /^\s*(?:repeating-)?(?:linear|radial)-gradient\(\s*/i;
const PRELUDE = /^(?:[-+.\d]|(?:to|at|in|circle|ellipse|closest|farthest)\b)/i;
const SPACE = /\bin\s+[a-z\d-]+(?:\s+[a-z]+\s+hue)?/i;
const ANGLE = /^(?:0|([-+]?(?:\d+|\d*\.\d+))(deg|grad|rad|turn))$/;
const STOP = /^([#\w-]+(?:\(.*\))?)(\s*(?:(?:\d+|\d*\.\d+)%|0))?$/s;

const round = (number: number) => Number(number.toFixed(2));

/** The arguments, and between them each comma with its white space. */
function split(list: string): [parts: string[], commas: string[]] {
  const parts: string[] = [];
  const commas: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of list.matchAll(/[()]|,\s*/g)) {
    depth += Number(mark === '(') - Number(mark === ')');
    if (depth > 0 || mark === ')') continue;
    const part = list.slice(start, index).trimEnd();
    parts.push(part);
    commas.push(list.slice(start + part.length, index) + mark);
    start = index + mark.length;
  }
  return [[...parts, list.slice(start)], commas];
}

/** Where CSS draws the stops: none before an earlier one, and those with no position evenly between the others. */
function placesOf(stops: Pick<Stop, 'written'>[]): number[] {
  const places: number[] = [];
  stops.forEach(({ written }, index) => {
    if (!written && index > 0 && index < stops.length - 1) return;
    const from = places.at(-1) ?? 0;
    const to = Math.max(from, written ? parseFloat(written) : index && 100);
    const count = index + 1 - places.length;
    for (let step = 1; step < count; step++) places.push(round(from + ((to - from) * step) / count));
    places.push(to);
  });
  return places;
}

export const kindOf = ({ open }: Gradient): GradientKind => (/radial/i.test(open) ? 'radial' : 'linear');

/** The direction of a linear gradient, or the shape of a radial one. */
export const geometryOf = ({ prelude }: Gradient): string => prelude.replace(SPACE, '').trim();

/** From 0 to 360. It is `null` towards a corner, where it depends on the box, and `undefined` if it cannot be read. */
export function angleOf(gradient: Gradient): number | null | undefined {
  const geometry = geometryOf(gradient).toLowerCase().replace(/\s+/g, ' ');
  const side = ['to top', 'to right', 'to bottom', 'to left'].indexOf(geometry || 'to bottom');
  if (side >= 0) return side * 90;
  if (/^to (?:top|bottom|left|right) (?:top|bottom|left|right)$/.test(geometry)) return null;
  const [all, number = 0, unit = 'deg'] = ANGLE.exec(geometry) ?? [];
  if (!all) return undefined;
  const scale = { grad: 0.9, rad: 180 / Math.PI, turn: 360 }[unit];
  const degrees = scale ? round(Number(number) * scale) : Number(number);
  return degrees >= 0 && degrees <= 360 ? degrees : round(((degrees % 360) + 360) % 360);
}

/** A linear or radial gradient whose stops are a colour and at most one percentage. Any other gives `undefined`. */
export function parseGradient(text: string): Gradient | undefined {
  const open = text.length <= MAX_LENGTH && OPEN.exec(text)?.[0];
  if (!open || !text.trimEnd().endsWith(')')) return undefined;
  const list = text.slice(open.length, text.lastIndexOf(')')).trimEnd();
  // This also refuses two gradients in a row, whose brackets close too early.
  if (!isOneCssValue(list)) return undefined;
  const [parts, commas] = split(list);
  const prelude = PRELUDE.test(list) ? (parts.shift() ?? '') : '';
  const preludeComma = (prelude ? commas.shift() : commas[0]) ?? ',';

  const read = parts.flatMap((part) => {
    const [, color = '', written = ''] = STOP.exec(part) ?? [];
    const isColor = color && !/^(?:[-\d]|calc\()/i.test(color);
    const isOneTerm = isOneCssValue(color.replace(/^[^(]*\((.*)\)$/s, '$1'));
    return isColor && isOneTerm ? { color, written } : [];
  });
  const places = placesOf(read);
  if (read.length < Math.max(2, parts.length) || places.some((at) => at > 100)) return undefined;
  const stops = read.map((stop, index) => ({ ...stop, at: places[index] ?? 0 }));
  const gradient = {
    open,
    prelude,
    preludeComma,
    stops,
    commas,
    close: text.slice(open.length + list.length),
  };
  return kindOf(gradient) === 'linear' && angleOf(gradient) === undefined ? undefined : gradient;
}

/**
 * The first term of each argument of any gradient, which is where a stop has its colour. The old `-webkit-gradient()`
 * has its stops in functions of their own.
 */
export function findTerms(text: string): { term: string; start: number }[] {
  if (text.length > MAX_LENGTH) return [];
  const terms = [];
  let [depth, start, isFirst] = [0, 0, false];
  for (const { 0: token, index } of text.matchAll(/\/\*.*?\*\/|[^\s,()/]+\(?|[,()]/gs)) {
    if (token.startsWith('/')) continue;
    if (depth === 0 && /^,|(?:gradient|from|to|stop)\($/i.test(token)) {
      isFirst = true;
      continue;
    }
    if (depth === 0) start = index;
    depth = Math.max(0, depth + Number(token.endsWith('(')) - Number(token === ')'));
    if (depth > 0) continue;
    if (isFirst) terms.push({ term: text.slice(start, index + token.length), start });
    isFirst = false;
  }
  return terms;
}

/** What only the page can tell from a colour: with no position after it, a variable may hold a direction or several stops. */
export const doubtsOf = ({ stops }: Gradient): string[] =>
  stops.flatMap(({ color, written }) => (written || parseColor(color) ? [] : color));

export function writeGradient({ open, prelude, preludeComma, stops, commas, close }: Gradient): string {
  const list = stops.map(
    ({ color, written }, index) => (index ? (commas[index - 1] ?? commas.at(-1)) : '') + color + written,
  );
  return open + (prelude && prelude + preludeComma) + list.join('') + close;
}

/** A stop that the change would push from its place is given its position in writing. */
export function withStops(gradient: Gradient, stops: Stop[]): Gradient {
  const places = placesOf(stops);
  const pinned = stops.map((stop, index) =>
    Math.abs(stop.at - (places[index] ?? 0)) > 0.011 ? { ...stop, written: ` ${stop.at}%` } : stop,
  );
  const isSettled = pinned.every(({ written }, index) => written === stops[index]?.written);
  return isSettled ? { ...gradient, stops } : withStops(gradient, pinned);
}

/** Puts a stop in its order, as near to `index` as that allows, and says where it went. */
function insert(gradient: Gradient, others: Stop[], color: string, at: number, index: number) {
  const first = others.filter((stop) => stop.at < at).length;
  const last = others.filter((stop) => stop.at <= at).length;
  const place = Math.max(first, Math.min(last, index));
  const stops = [...others.slice(0, place), { color, at, written: ` ${at}%` }, ...others.slice(place)];
  return { gradient: withStops(gradient, stops), index: place };
}

const without = ({ stops }: Gradient, index: number) => stops.filter((_, other) => other !== index);

export const addStop = (gradient: Gradient, at: number) =>
  insert(gradient, gradient.stops, colorAt(gradient, at), at, Infinity);

export function moveStop(gradient: Gradient, index: number, at: number) {
  const stop = gradient.stops[index];
  if (!stop || stop.at === at) return { gradient, index };
  return insert(gradient, without(gradient, index), stop.color, at, index);
}

export const removeStop = (gradient: Gradient, index: number) =>
  withStops(gradient, without(gradient, index));

export const withStopColor = (gradient: Gradient, index: number, color: string): Gradient => ({
  ...gradient,
  // `rgb(0 0 0)50%` needs no space, and `#00000050%` would be another thing.
  stops: gradient.stops.map((stop, other) =>
    other === index ? { ...stop, color, written: stop.written.replace(/^\S/, ' $&') } : stop,
  ),
});

export function withGeometry(gradient: Gradient, geometry: string): Gradient {
  const old = geometryOf(gradient);
  const prelude = old ? gradient.prelude.replace(old, geometry) : `${geometry} ${gradient.prelude}`;
  return { ...gradient, prelude: prelude.trim() };
}

export const withKind = (gradient: Gradient, kind: GradientKind, geometry: string): Gradient => ({
  ...withGeometry(gradient, geometry),
  open: gradient.open.replace(/linear|radial/i, kind),
});

/** The stops as a gradient from left to right, for the bar. */
export const toBar = (gradient: Gradient): string =>
  writeGradient({ ...withGeometry(gradient, 'to right'), open: 'linear-gradient(' });

/** The middle of the widest gap between stops. */
export function findRoom({ stops }: Gradient): number {
  const edges = [0, ...stops.map(({ at }) => at), 100];
  const gaps = edges.slice(1).map((edge, index) => edge - (edges[index] ?? 0));
  const widest = Math.max(...gaps);
  return Math.round((edges[gaps.indexOf(widest)] ?? 0) + widest / 2);
}

/** The colour that the gradient has at a place, so that a new stop there changes nothing. */
function colorAt({ stops, prelude }: Gradient, at: number): string {
  const before = stops.findLast((stop) => stop.at <= at);
  const after = stops.find((stop) => stop.at > at);
  if (!before || !after) return (before ?? after)?.color ?? '';
  const share = round((100 * (at - before.at)) / (after.at - before.at));
  const isModern = stops.some(({ color }) => /^(?:(?:ok)?l(?:ab|ch)|color|color-mix)\(/i.test(color));
  const space = SPACE.exec(prelude)?.[0] ?? (isModern ? 'in oklab' : 'in srgb');
  const mix = `color-mix(${space}, ${before.color}, ${after.color} ${share}%)`;
  const color = parseColor(mix);
  // A mix of variables goes on following them.
  return color ? toHex(color) : mix;
}
