import { isRtlAt } from '../../a11y/direction.js';
import type { Placement } from '../popover/use-anchored.js';

const GAP = 6;
const EDGE_GAP = 8;

/** From where to where the anchor lies on one axis, the bubble's size on it, and the window's. */
type Axis = [start: number, end: number, size: number, room: number];

const clamp = (at: number, [, , size, room]: Axis) =>
  Math.max(Math.min(at, room - EDGE_GAP - size), EDGE_GAP);

/** Where it starts on the side that it prefers, or else the other. Nothing, if neither has room. */
function outside([start, end, size, room]: Axis, isBefore: boolean): number | undefined {
  const [before, after] = [start - GAP - size, end + GAP];
  return (isBefore ? [before, after] : [after, before]).find(
    (at) => at >= EDGE_GAP && at + size <= room - EDGE_GAP,
  );
}

const along = (axis: Axis, share: number) => clamp(axis[0] + share * (axis[1] - axis[0] - axis[2]), axis);

/** Gives the anchor's box. */
function place(bubble: HTMLElement, anchor: Element, placement: Placement): DOMRect {
  Object.assign(bubble.style, { left: 0, top: 0 });
  const { clientWidth, clientHeight } = anchor.ownerDocument.documentElement;
  const [own, box] = [bubble.getBoundingClientRect(), anchor.getBoundingClientRect()];
  const x: Axis = [box.left, box.right, own.width, clientWidth];
  const y: Axis = [box.top, box.bottom, own.height, clientHeight];
  const [side, end] = placement.split('-');
  const share = end ? Number(end === 'end') : 0.5;
  const beside = side === 'left' || side === 'right' ? outside(x, side === 'left') : undefined;
  const [left, top] =
    beside === undefined
      ? [along(x, isRtlAt(anchor) ? 1 - share : share), outside(y, side === 'top') ?? box.bottom + GAP]
      : [beside, along(y, share)];
  Object.assign(bubble.style, {
    left: `${Math.round(left - own.left)}px`,
    top: `${Math.round(top - own.top)}px`,
  });
  return box;
}

/**
 * Keeps a tooltip's bubble beside its anchor and on the screen, until the function that it returns is called. Other
 * layers use Floating UI, but every button has a tooltip, and that would be most of a button's weight.
 */
export function keepBeside(bubble: HTMLElement, anchor: Element, placement: Placement): () => void {
  const page = anchor.ownerDocument;
  const Observer = page.defaultView?.IntersectionObserver;
  let observer: IntersectionObserver | undefined;
  let box: DOMRect;

  function follow() {
    const now = anchor.getBoundingClientRect();
    if (now.top !== box.top || now.left !== box.left) update();
  }

  function update() {
    observer?.disconnect();
    box = place(bubble, anchor, placement);
    // jsdom, where users test their own apps, has no observer.
    if (!Observer) return;
    // No event says that an element has moved, but it then leaves the box that it lay in.
    const { clientWidth, clientHeight } = page.documentElement;
    const insets = [box.top, clientWidth - box.right, clientHeight - box.bottom, box.left];
    observer = new Observer(follow, {
      root: page,
      rootMargin: insets.map((inset) => `${-Math.floor(inset)}px`).join(' '),
      threshold: [0, 0.25, 0.5, 0.75, 0.99],
    });
    observer.observe(anchor);
  }

  update();
  // An anchor in a layer that has just opened gets its own place before the next paint.
  const frame = Observer && page.defaultView?.requestAnimationFrame(follow);
  return () => {
    if (frame) page.defaultView?.cancelAnimationFrame(frame);
    observer?.disconnect();
  };
}
