import { contains, lineage, styleOf } from './dom.js';

export const alphaOf = (colour: string) => Number(/(?:^rgba\(.*,|\/) *([\d.]+)\)$/.exec(colour)?.[1] ?? 1);

/** Jumps to the end of transitions, such as a skip link's, so that what is measured is where things come to rest. */
export function finishAnimations(element: Element): void {
  for (const animation of element.ownerDocument.getAnimations()) {
    if (Number.isFinite(animation.effect?.getComputedTiming().endTime) && animation.playbackRate !== 0)
      animation.finish();
  }
}

/** Whether an element is itself unseen, like a native input behind a drawn one. */
export function isUnseen(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  const hides = (node: Element) => {
    const { opacity, overflow } = styleOf(node);
    const isTiny = () => node.clientWidth <= 2 && node.clientHeight <= 2;
    return Number(opacity) < 0.05 || (overflow !== 'visible' && isTiny());
  };
  return width <= 2 || height <= 2 || lineage(element).some(hides);
}

const labelsOf = (element: Element) => [...((element as HTMLInputElement).labels ?? [])];

/** The box of an inline element is one line high, however tall a picture in it is. */
const boxesOf = (element: Element): DOMRect[] => [
  ...element.getClientRects(),
  ...(styleOf(element).display === 'inline' && !element.matches('svg')
    ? [...element.children].filter((child) => !isUnseen(child)).flatMap(boxesOf)
    : []),
];

/** Points spread over the part of an element that is in the window. */
function samplePoints(element: Element): [number, number][] {
  const { innerWidth, innerHeight } = element.ownerDocument.defaultView ?? window;
  return boxesOf(element).flatMap((box) => {
    const [left, right] = [Math.max(box.left, 0), Math.min(box.right, innerWidth)];
    const [top, bottom] = [Math.max(box.top, 0), Math.min(box.bottom, innerHeight)];
    if (left > right || top > bottom || box.right <= 0 || box.bottom <= 0) return [];
    const shares = [0.5, 0.1, 0.9];
    return shares.flatMap((x) =>
      shares.map((y): [number, number] => [left + (right - left) * x, top + (bottom - top) * y]),
    );
  });
}

export function isOffScreen(element: Element): boolean {
  if (element.getClientRects().length === 0) return false;
  // A checkbox may be parked off the screen and drawn by its label.
  const standIns = element.matches('[type=checkbox], [type=radio], [type=file]') ? labelsOf(element) : [];
  return [element, ...standIns].every((one) => samplePoints(one).length === 0);
}

const stackAt = (element: Element, [x, y]: [number, number]) =>
  (element.getRootNode() as Document).elementsFromPoint(x, y);

/** Whether some of the element is there to be hit, and not all cut off by an ancestor. */
export function isUnclipped(element: Element): boolean {
  return samplePoints(element).some((point) => stackAt(element, point).includes(element));
}

/** Whether an ancestor cuts off every side of an outline that is drawn `offset` pixels outside the element. */
export function isRingClipped(element: Element, offset: number): boolean {
  const box = element.getBoundingClientRect();
  return lineage(element).some((node) => {
    const { overflow, clipPath } = styleOf(node);
    if (clipPath === 'none' && (node === element || overflow === 'visible')) return false;
    const outer = node.getBoundingClientRect();
    const room = [
      box.left - outer.left,
      box.top - outer.top,
      outer.right - box.right,
      outer.bottom - box.bottom,
    ];
    return Math.max(...room) <= offset + Math.max(node.clientLeft, node.clientTop);
  });
}

function isOpaque(element: Element): boolean {
  const { backgroundColor, backgroundImage, opacity } = styleOf(element);
  const isFilled =
    alphaOf(backgroundColor) > 0.9 ||
    backgroundImage !== 'none' ||
    element.matches('img, video, canvas, iframe');
  return isFilled && Number(opacity) > 0.9;
}

/** What hides the whole of an element, if anything does. */
export function findCover(element: Element): Element | undefined {
  if (isUnseen(element)) return undefined;
  const own = [element, ...labelsOf(element)];
  let cover;
  for (const point of samplePoints(element)) {
    const stack = stackAt(element, point);
    const depth = stack.findIndex((one) => contains(element, one));
    if (depth < 0) continue;
    cover = stack
      .slice(0, depth)
      .find((above) => !own.some((one) => contains(one, above)) && isOpaque(above));
    if (!cover) return undefined;
  }
  return cover;
}
