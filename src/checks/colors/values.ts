import { paint, type Color } from '../../color/color.js';

const MAX_REFERENCES = 10;

/** Puts in the value of each custom property. One that nothing defines is left as it is. */
export function resolve(value: string, variables: ReadonlyMap<string, string>): string {
  let text = value.replace(/^var:(.*)/, (_, path: string) => `var(--wp--${path.replaceAll('|', '--')})`);
  for (let count = 0; count < MAX_REFERENCES; count++) {
    const name = /^var\(\s*(--[\w-]+)\s*(?:,.*)?\)$/.exec(text)?.[1];
    const next = name && variables.get(name.toLowerCase());
    if (!next) break;
    text = next;
  }
  return text;
}

/** What is seen when `top` is painted over a solid colour, if that can be known. */
export function paintIfKnown(top: Color | undefined, solid: Color | undefined): Color | undefined {
  return top?.a === 1 ? top : top && solid && paint(top, solid);
}

export const ROOT_SIZE = 16;

/** A font size in pixels. A fluid one counts at its largest. */
export function toPixels(value: string, inherited: number | undefined): number | undefined {
  if (value === 'inherit') return inherited;
  const [, amount, unit = ''] = /^(?:clamp\(.*,\s*)?([\d.]+)(px|pt|r?em|%)\)?$/.exec(value) ?? [];
  const scale = { px: 1, pt: 4 / 3, rem: ROOT_SIZE, em: inherited, '%': inherited && inherited / 100 }[unit];
  return scale && Number(amount) * scale;
}
