import { isRtlAt } from '../../a11y/direction.js';
import { clamp } from '../number-control/numbers.js';

/** An edge or a corner, as it lies on the screen. */
export type ResizeDirection = 'top' | 'right' | 'bottom' | 'left' | `${'top' | 'bottom'}${'Left' | 'Right'}`;

/** `end` and `bottomEnd` are on the right, or on the left in right-to-left text. */
export type Handle = ResizeDirection | 'end' | 'bottomEnd';

export interface Size {
  width: number;
  height: number;
}

/** A box's size and limits, in pixels. */
export interface Measures {
  size: Size;
  min: Size;
  max: Size;
}

export function directionOf(handle: Handle, box: Element): ResizeDirection {
  if (handle === 'end') return isRtlAt(box) ? 'left' : 'right';
  if (handle === 'bottomEnd') return isRtlAt(box) ? 'bottomLeft' : 'bottomRight';
  return handle;
}

/** On each axis, which way the handle moves to enlarge the box: 1, -1, or 0 for an axis that it leaves alone. */
export const outwards = (handle: Handle): Size => ({
  width: /left/i.test(handle) ? -1 : Number(/right|end/i.test(handle)),
  height: /top/.test(handle) ? -1 : Number(/bottom/.test(handle)),
});

/** Reads the limits from the computed style, so that they may be in any unit, or come from a stylesheet. */
export function measure(box: HTMLElement): Measures {
  const styleOf = (element: Element) => box.ownerDocument.defaultView?.getComputedStyle(element);
  const parent = box.parentElement ?? box;
  const [own, outer] = [styleOf(box), styleOf(parent)];
  const pixels = (text = '') => parseFloat(text) || 0;
  const room = {
    width: parent.clientWidth - pixels(outer?.paddingLeft) - pixels(outer?.paddingRight),
    height: parent.clientHeight - pixels(outer?.paddingTop) - pixels(outer?.paddingBottom),
  };
  const read = (prefix: string, fallback: number): Size => {
    const along = (axis: keyof Size) => {
      const text = own?.getPropertyValue(prefix + axis) ?? '';
      return Math.round(pixels(text) * (text.endsWith('%') ? room[axis] / 100 : 1)) || fallback;
    };
    return { width: along('width'), height: along('height') };
  };
  return { size: read('', 0), min: read('min-', 1), max: read('max-', Infinity) };
}

/** The size after growing by `growth`, within the limits. With a `ratio`, the axis that grew more leads. */
export function grow({ size, min, max }: Measures, growth: Size, ratio: number): Size {
  if (!ratio) {
    const along = (axis: keyof Size) => Math.round(clamp(size[axis] + growth[axis], min[axis], max[axis]));
    return { width: along('width'), height: along('height') };
  }
  const byWidth = Math.abs(growth.width) >= Math.abs(growth.height * ratio);
  const width = clamp(
    byWidth ? size.width + growth.width : (size.height + growth.height) * ratio,
    Math.max(min.width, min.height * ratio),
    Math.min(max.width, max.height * ratio),
  );
  return { width: Math.round(width), height: Math.round(width / ratio) };
}
