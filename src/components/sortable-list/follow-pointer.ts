/** Scrolling starts this near an edge. */
const EDGE = 56;
/** In pixels a second, at the edge itself. */
const SPEED = 900;

/** Scrolls the innermost scroller round the list that has the pointer near its edge and more of the list beyond it. */
function scrollNearEdge(list: HTMLElement, y: number, seconds: number): void {
  const { scrollingElement, defaultView: view } = list.ownerDocument;
  const own = list.getBoundingClientRect();
  for (
    let node: Element | null = list;
    node && view;
    node = node.parentElement ?? (node.parentNode as ShadowRoot)?.host
  ) {
    const isPage = node === scrollingElement;
    if (!isPage && !/auto|scroll/.test(view.getComputedStyle(node).overflowY)) continue;
    const box = isPage ? { top: 0, bottom: Infinity } : node.getBoundingClientRect();
    const [top, bottom] = [Math.max(box.top, 0), Math.min(box.bottom, view.innerHeight)];
    const edge = Math.min(EDGE, (bottom - top) / 4);
    const up = node === list || own.top < top + edge ? Math.max(top + edge - y, 0) : 0;
    const down = node === list || own.bottom > bottom - edge ? Math.max(y - bottom + edge, 0) : 0;
    const depth = Math.min(Math.max((down - up) / edge, -2), 2);
    if (!depth) continue;
    const before = node.scrollTop;
    node.scrollBy({
      top: Math.sign(depth) * Math.ceil(Math.abs(depth) * SPEED * seconds),
      behavior: 'instant',
    });
    if (node.scrollTop !== before) return;
  }
}

/** A height on the screen as a height in the list, whatever has scrolled. */
export const heightIn = (list: HTMLElement, y: number) =>
  y - list.getBoundingClientRect().top + list.scrollTop;

/** Calls `onFrame` with the pointer's height in the list, which it scrolls at the edges, until it is stopped. */
export function followPointer(list: HTMLElement, startY: number, onFrame: (height: number) => void) {
  const view = list.ownerDocument.defaultView ?? window;
  let y = startY;
  let last: number | undefined;
  let request = view.requestAnimationFrame(function frame(now) {
    scrollNearEdge(list, y, Math.min(now - (last ?? now), 50) / 1000);
    last = now;
    onFrame(heightIn(list, y));
    request = view.requestAnimationFrame(frame);
  });
  return {
    move(to: number) {
      y = to;
      onFrame(heightIn(list, y));
    },
    stop: () => view.cancelAnimationFrame(request),
  };
}
