import type { FocalPoint } from '../../index.js';

/** A focal point as the CSS position that is saved for it. */
export function toObjectPosition({ x, y }: FocalPoint): string {
  return `${Math.round(x * 100)}% ${Math.round(y * 100)}%`;
}
