import { colord, extend, type Colord } from 'colord';
import a11y from 'colord/plugins/a11y';
import names from 'colord/plugins/names';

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

export function toColor(value: string): Colord | undefined {
  // Here, since a call at module level would keep colord in every bundle. Repeating it does nothing.
  extend([a11y, names]);
  const color = colord(value);
  return color.isValid() ? color : undefined;
}

/** What is seen when `top` is painted over a solid colour, if that can be known. */
export function paint(top: Colord | undefined, solid: Colord | undefined): Colord | undefined {
  if (top?.alpha() === 1) return top;
  if (!top || !solid) return undefined;
  const [over, under] = [top.toRgb(), solid.toRgb()];
  const blend = (channel: 'r' | 'g' | 'b') => over[channel] * over.a + under[channel] * (1 - over.a);
  return colord({ r: blend('r'), g: blend('g'), b: blend('b') });
}

export const ROOT_SIZE = 16;

/** A font size in pixels. A fluid one counts at its largest. */
export function toPixels(value: string, inherited: number | undefined): number | undefined {
  if (value === 'inherit') return inherited;
  const [, amount, unit = ''] = /^(?:clamp\(.*,\s*)?([\d.]+)(px|pt|r?em|%)\)?$/.exec(value) ?? [];
  const scale = { px: 1, pt: 4 / 3, rem: ROOT_SIZE, em: inherited, '%': inherited && inherited / 100 }[unit];
  return scale && Number(amount) * scale;
}
