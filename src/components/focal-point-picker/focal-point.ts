import { clamp } from '../number-control/numbers.js';

/** A place in a picture, as shares of its width and height from its top left corner. */
export interface FocalPoint {
  /** From 0, the left edge, to 1, the right. */
  x: number;
  /** From 0, the top edge, to 1, the bottom. */
  y: number;
}

export const centre: FocalPoint = { x: 0.5, y: 0.5 };

// Nobody can hit the outermost pixel, so a press this near an edge counts as on it.
const EDGE_PX = 2;

/** Brings a stored point inside the picture. Posts hold coordinates as strings too; one that is no number is centred. */
export function withinPicture(point: FocalPoint | null): FocalPoint {
  const share = (stored: unknown) => {
    const number = parseFloat(String(stored));
    return Number.isNaN(number) ? 0.5 : clamp(number, 0, 1);
  };
  return { x: share(point?.x), y: share(point?.y) };
}

export const isSamePoint = (a: FocalPoint, b: FocalPoint) => a.x === b.x && a.y === b.y;

/** To four decimals, which is finer than a pixel of any picture. */
export const toPercent = (share: number) => Number((share * 100).toFixed(4));

/** Without binary noise: 33.3 gives 0.333. */
export const fromPercent = (percent: number) => Number((clamp(percent, 0, 100) / 100).toPrecision(15));

/** The point under a pointer, in whole per cents, or the nearest one in `picture`. */
export function pointAt(pointer: { clientX: number; clientY: number }, picture: Element): FocalPoint {
  const { left, top, width, height } = picture.getBoundingClientRect();
  const share = (offset: number, size: number) => {
    if (offset <= EDGE_PX) return 0;
    return offset >= size - EDGE_PX ? 1 : Math.round((offset / size) * 100) / 100;
  };
  return { x: share(pointer.clientX - left, width), y: share(pointer.clientY - top, height) };
}

/** The axis that a key moves the point along, and by how many per cent. A picture is not mirrored, so nor are these. */
export function moveForKey(key: string, isLarge: boolean): [keyof FocalPoint, number] | undefined {
  const step = isLarge ? 10 : 1;
  const moves: Record<string, [keyof FocalPoint, number]> = {
    ArrowLeft: ['x', -step],
    ArrowRight: ['x', step],
    ArrowUp: ['y', -step],
    ArrowDown: ['y', step],
    Home: ['x', -100],
    End: ['x', 100],
    PageUp: ['y', -100],
    PageDown: ['y', 100],
  };
  return moves[key];
}
