import { toKebabCase } from '../../blocks/kebab-case.js';
import { BLACK, luminance, paint, WHITE, type Color } from '../../color/color.js';

const MAX_REFERENCES = 10;
const MAX_LENGTH = 5000;

/** A `var()` whose fallback, if it has one, nests brackets no more than twice. */
const REFERENCE = /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\((?:[^()]|\([^()]*\))*\))*))?\)/gi;

/** The variable of a preset, if an attribute names one. */
export const preset = (kind: string, slug: unknown) =>
  slug ? `var(--wp--preset--${kind}--${toKebabCase(String(slug))})` : undefined;

/** Puts in the value of each custom property, or else its fallback. One that has neither is left as it is. */
export function resolve(value: string, variables: ReadonlyMap<string, string>): string {
  let text = value.replace(/^var:(.*)/, (_, path: string) => `var(--wp--${path.replaceAll('|', '--')})`);
  // Variables may refer to themselves, or double at each step.
  for (let count = 0; count < MAX_REFERENCES && text.length < MAX_LENGTH && /var\(/i.test(text); count++) {
    text = text.replace(
      REFERENCE,
      (whole, name: string, fallback?: string) =>
        variables.get(name.toLowerCase()) ?? fallback?.trim() ?? whole,
    );
  }
  return text;
}

/** The darkest and the lightest that may be behind some text. They are the same for a solid colour. */
export type Ground = readonly [darkest: Color, lightest: Color];

export const ANY_GROUND: Ground = [BLACK, WHITE];

/** What may be seen when a colour, or a gradient's stops, are painted over a ground. */
export function paintGround(tops: readonly Color[], ground: Ground): Ground {
  const seen = tops.flatMap((top) => ground.map((under) => paint(top, under)));
  seen.sort((a, b) => luminance(a) - luminance(b));
  return [seen[0] ?? BLACK, seen.at(-1) ?? WHITE];
}

export const ROOT_SIZE = 16;

/** A font size in pixels. A fluid one counts at its smallest, as it is on a phone. */
export function toPixels(value: string, inherited: number | undefined): number | undefined {
  if (value === 'inherit') return inherited;
  const [, amount, unit = ''] = /^(?:clamp\(\s*)?([\d.]+)(px|pt|r?em|%)\s*(?:,|$)/.exec(value) ?? [];
  const scale = { px: 1, pt: 4 / 3, rem: ROOT_SIZE, em: inherited, '%': inherited && inherited / 100 }[unit];
  return scale && Number(amount) * scale;
}
