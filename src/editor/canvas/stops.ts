import { isVisible } from '../../a11y/focus-order.js';
import type { CanvasView } from './canvas-view.js';

/** The arrows stop in each field, and on each block that is more than a frame round its fields and inner blocks. */
export function isStop(view: CanvasView, element: Element): boolean {
  const clientId = view.blockAround(element);
  if (!clientId || !view.isWholeBlock(element)) return view.fieldAt(element) !== undefined;
  if (view.fieldsOf(clientId).length === 0 && !element.querySelector('.quoin-block')) return true;
  return [...element.querySelectorAll('img, video, audio, iframe, [data-media]')].some(
    (media) => view.blockAround(media) === clientId && !media.closest('[contenteditable]'),
  );
}

/** The next stop in reading order, or the one before if `step` is -1. */
export function stopAfter(view: CanvasView, from: Element, step: 1 | -1): HTMLElement | undefined {
  if (!view.content) return undefined;
  const walker = from.ownerDocument.createTreeWalker(view.content, NodeFilter.SHOW_ELEMENT);
  walker.currentNode = from;
  while (step > 0 ? walker.nextNode() : walker.previousNode()) {
    const element = walker.currentNode as HTMLElement;
    if (isStop(view, element) && isVisible(element)) return element;
  }
  return undefined;
}
