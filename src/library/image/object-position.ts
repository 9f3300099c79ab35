/** A point in a picture, from 0 to 1 on each axis. */
export interface FocalPoint {
  x: number;
  y: number;
}

/** A focal point as the CSS position that is saved for it. */
export function toObjectPosition({ x, y }: FocalPoint): string {
  return `${Math.round(x * 100)}% ${Math.round(y * 100)}%`;
}
