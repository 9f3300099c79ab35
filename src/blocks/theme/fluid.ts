import { getAt } from '../json-value.js';

const REM = 16;

function toPixels(length: unknown): number | undefined {
  const [, amount, unit] =
    /^(\d+(?:\.\d+)?|\.\d+)(px|r?em)?$/.exec(typeof length === 'object' ? '' : String(length)) ?? [];
  return amount === undefined ? undefined : Number(amount) * (unit?.endsWith('em') ? REM : 1);
}

const round = (amount: number) => Math.round(amount * 1000) / 1000;

/**
 * A font size that grows with the viewport, where the settings or the preset's own `fluid` ask for one. Only sizes
 * in px, rem and em can; any other comes back as it is.
 */
export function toFluidSize(size: string, getSetting: (path: string) => unknown, own?: unknown): string {
  const config = getSetting('typography.fluid');
  if (!(own ?? config)) return size;
  const [givenMin, givenMax] = [getAt(own, 'min'), getAt(own, 'max')];
  const [pixels, max] = [toPixels(size), toPixels(givenMax ?? size)];
  const floor = toPixels(getAt(config, 'minFontSize')) ?? 14;
  if (max === undefined || (!givenMin && !givenMax && max <= floor)) return size;

  // The larger the text, the more of its size it can spare on a small screen.
  const share = Math.min(0.75, Math.max(0.25, 1 - 0.075 * Math.log2(pixels ?? max)));
  const min = givenMin ? toPixels(givenMin) : Math.max(floor, (pixels ?? max) * share);
  const narrow = toPixels(getAt(config, 'minViewportWidth')) ?? 320;
  const wide = toPixels(getAt(config, 'maxViewportWidth')) ?? toPixels(getSetting('layout.wideSize')) ?? 1600;
  if (min === undefined || min >= max || wide <= narrow) return size;

  const slope = (max - min) / (wide - narrow);
  const write = (amount: number, like: unknown) => {
    const [unit] = /r?em$/.exec(String(like)) ?? [];
    return unit ? `${round(amount / REM)}${unit}` : `${round(amount)}px`;
  };
  // The part in rem keeps the text answering to the reader's zoom.
  const preferred = `${round((min - slope * narrow) / REM)}rem + ${round(slope * 100)}vw`;
  return `clamp(${write(min, givenMin ?? size)}, ${preferred}, ${write(max, givenMax ?? size)})`;
}
