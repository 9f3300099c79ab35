import {
  converter,
  fixupHueDecreasing,
  fixupHueIncreasing,
  fixupHueLonger,
  fixupHueShorter,
  getMode,
  lerp,
  parse,
  type Color as SpacedColor,
  type Mode,
} from 'culori/fn';

type Channels = Partial<Record<string, number>>;

const METHOD = /^in ([a-z\d-]+)(?: (shorter|longer|increasing|decreasing) hue)?$/;
const SHARE = /^([\d.]+)% | ?([\d.]+)%$/;

/** Cuts at each comma that is outside brackets. The text has no line breaks. */
export function splitArguments(list: string): string[] {
  let depth = 0;
  const marked = list.replace(/[(),]/g, (mark) => {
    depth += Number(mark === '(') - Number(mark === ')');
    return mark === ',' && depth === 0 ? '\n' : mark;
  });
  return marked.split('\n').map((part) => part.trim());
}

const findMode = (space: string): Mode | undefined =>
  /^(?:hsl|hwb|(?:ok)?l(?:ab|ch))$/.test(space) ? (space as Mode) : parse(`color(${space} 0 0 0)`)?.mode;

/** The result of `color-mix()`, given what is between its brackets. culori's own mixing would weigh hues by opacity. */
export function mixColors(
  list: string,
  read: (text: string) => SpacedColor | undefined,
): SpacedColor | undefined {
  const [method = '', ...parts] = splitArguments(list);
  const [, space, arc = 'shorter'] = METHOD.exec(method) ?? [];
  const mode = space && findMode(space);
  if (!mode || parts.length !== 2) return undefined;
  const [from, to] = parts.map(
    (part) => converter(mode)(read(part.replace(SHARE, ''))) as Channels | undefined,
  );
  const [first, second] = parts.map((part) => SHARE.exec(part)?.slice(1).join(''));
  const fromShare = Number(first ?? 100 - Number(second ?? 50));
  const toShare = Number(second ?? 100 - fromShare);
  if (!from || !to || Math.max(fromShare, toShare) > 100 || !(fromShare + toShare > 0)) return undefined;

  const progress = toShare / (fromShare + toShare);
  const alpha = lerp(from.alpha ?? 1, to.alpha ?? 1, progress);
  const fixups = { longer: fixupHueLonger, increasing: fixupHueIncreasing, decreasing: fixupHueDecreasing };
  const mixed: Channels = { alpha: alpha * Math.min(1, (fromShare + toShare) / 100) };
  for (const channel of getMode(mode).channels.slice(0, 3)) {
    // A channel that one colour lacks, such as the hue of a grey, is the other's.
    const ends = [from[channel] ?? to[channel] ?? 0, to[channel] ?? from[channel] ?? 0];
    const isHue = channel === 'h';
    const [start = 0, end = 0] = isHue ? (fixups[arc as keyof typeof fixups] ?? fixupHueShorter)(ends) : ends;
    mixed[channel] = lerp(start, end, isHue || !alpha ? progress : (progress * (to.alpha ?? 1)) / alpha);
  }
  return { ...mixed, mode } as SpacedColor;
}
