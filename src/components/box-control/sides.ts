import type { Translator } from '../../i18n/translate.js';

export type Side = 'top' | 'right' | 'bottom' | 'left';
export type Axis = 'vertical' | 'horizontal';

/** A CSS length for each side. A side that is not set is `undefined`. */
export type BoxValues = Partial<Record<Side, string>>;

/** One field, and the sides that it sets. */
interface Part {
  label: string;
  sides: Side[];
}

export const allSides: Side[] = ['top', 'right', 'bottom', 'left'];

export const isMixed = (values: BoxValues, sides: Side[]) =>
  new Set(sides.map((side) => values[side] || '')).size > 1;

/** The fields that show while the sides are linked, and while they are not. */
export function findParts({ __, _x }: Translator, wanted: readonly (Side | Axis)[], splitOnAxis: boolean) {
  const parts: Record<Side | Axis, Part> = {
    top: { label: _x('Top', 'side of a box', 'quoin'), sides: ['top'] },
    bottom: { label: _x('Bottom', 'side of a box', 'quoin'), sides: ['bottom'] },
    vertical: { label: __('Top and bottom', 'quoin'), sides: ['top', 'bottom'] },
    left: { label: _x('Left', 'side of a box', 'quoin'), sides: ['left'] },
    right: { label: _x('Right', 'side of a box', 'quoin'), sides: ['right'] },
    horizontal: { label: __('Left and right', 'quoin'), sides: ['left', 'right'] },
  };
  const unlinked = Object.entries(parts)
    .filter(([name]) => wanted.includes(name as Side))
    .map(([, part]) => part);
  const sides = unlinked.flatMap((part) => part.sides);
  const axes = [parts.vertical, parts.horizontal].flatMap((axis) =>
    axis.sides.every((side) => sides.includes(side))
      ? axis
      : axis.sides.filter((side) => sides.includes(side)).map((side) => parts[side]),
  );
  const isAxial =
    splitOnAxis || axes.length === 1 || wanted.includes('vertical') || wanted.includes('horizontal');
  return { sides, unlinked, linked: isAxial ? axes : [{ label: __('All sides', 'quoin'), sides }] };
}
