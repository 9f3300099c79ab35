import type { CoverAttributes } from './appearance.js';

/** The attributes that give the overlay one paint, and take any other away. */
export function paintChange(paint: Partial<CoverAttributes>): Partial<CoverAttributes> {
  return {
    overlayColor: undefined,
    customOverlayColor: undefined,
    gradient: undefined,
    customGradient: undefined,
    isUserOverlayColor: true,
    ...paint,
  };
}
