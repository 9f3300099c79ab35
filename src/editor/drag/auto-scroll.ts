/** Within this distance of an edge, a drag scrolls. */
const ZONE = 56;
/** Pixels a millisecond, at the edge itself. */
const SPEED = 1;

/** Scrolls the canvas, or the page if the canvas has gone as far as it can, while a drag is near an edge of it. */
export function scrollTowards(scroller: HTMLElement, y: number, elapsed: number): void {
  const page = scroller.ownerDocument.defaultView;
  if (!page) return;
  const frame = scroller.getBoundingClientRect();
  const [top, bottom] = [Math.max(frame.top, 0), Math.min(frame.bottom, page.innerHeight)];
  const zone = Math.min(ZONE, (bottom - top) / 4);
  const depth = y < top + zone ? y - top - zone : Math.max(y - bottom + zone, 0);
  if (depth === 0 || zone <= 0) return;
  const step = Math.sign(depth) * Math.ceil(Math.min(Math.abs(depth) / zone, 1.5) ** 2 * SPEED * elapsed);
  const from = scroller.scrollTop;
  scroller.scrollBy({ top: step, behavior: 'instant' });
  const isCutOff = depth < 0 ? frame.top < 0 : frame.bottom > page.innerHeight;
  if (scroller.scrollTop === from && isCutOff) page.scrollBy({ top: step, behavior: 'instant' });
}
