'use client';
import { useEffect, useState, type KeyboardEvent, type RefObject } from 'react';
import { isField } from '../../a11y/caret-keys.js';

// The usual lock, `overflow: hidden` on the page, shifts the host's layout and breaks its sticky elements.
// So each way of scrolling is stopped instead, wherever nothing in the dialog can take it.

function hasRoom(element: Element, x: number, y: number): boolean {
  const style = element.ownerDocument.defaultView?.getComputedStyle(element);
  const isVertical = Math.abs(y) >= Math.abs(x);
  if (!/auto|scroll/.test((isVertical ? style?.overflowY : style?.overflowX) ?? '')) return false;
  const range = isVertical
    ? element.scrollHeight - element.clientHeight
    : element.scrollWidth - element.clientWidth;
  const at = isVertical ? element.scrollTop : element.scrollLeft + (style?.direction === 'rtl' ? range : 0);
  return ((isVertical ? y : x) < 0 ? at : range - at) >= 1;
}

function scrollsInside(event: Event, dialog: Element, x: number, y: number): boolean {
  const path = event.composedPath() as Element[];
  for (const node of path.slice(0, path.indexOf(dialog) + 1)) {
    if (node.nodeType !== node.ELEMENT_NODE) continue;
    if (hasRoom(node, x, y)) return true;
    // A layer hands its scrolling to the page, not to its ancestors.
    if (node.matches('.quoin-layer, dialog')) break;
  }
  return false;
}

/** Keeps a key from scrolling the page. Pressed in the header, it scrolls `content`. */
export function containScrollKey(event: KeyboardEvent, content: HTMLElement | null): void {
  const { key, shiftKey } = event;
  const target = event.nativeEvent.composedPath()[0] as Element;
  const x = key === 'ArrowLeft' ? -1 : key === 'ArrowRight' ? 1 : 0;
  const y = /Up$|^Home$/.test(key) || (key === ' ' && shiftKey) ? -1 : /Down$|^End$|^ $/.test(key) ? 1 : 0;
  // With Alt or Command, Left and Right go through the browser's history; with Control, the Page keys change tabs.
  const isForBrowser = event.altKey || (x && event.metaKey) || (event.ctrlKey && key.startsWith('Page'));
  if ((!x && !y) || isForBrowser || event.defaultPrevented || event.nativeEvent.isComposing) return;

  const isForControl = key.startsWith('Page')
    ? target.matches('select, [type=range]')
    : isField(target) ||
      target.matches('audio, video') ||
      (key === ' ' ? target.matches('button, input, summary') : shiftKey);
  if (isForControl || scrollsInside(event.nativeEvent, event.currentTarget, x, y)) return;
  event.preventDefault();
  if (!content || content.contains(target)) return;
  const { clientHeight, scrollHeight } = content;
  content.scrollTop +=
    y * (/Arrow/.test(key) ? 40 : /Home|End/.test(key) ? scrollHeight : clientHeight * 0.9);
}

/** Keeps the wheel and touch from scrolling the page behind a dialog, and says whether its content overflows. */
export function useContainedScroll(
  ref: RefObject<HTMLElement | null>,
  contentRef: RefObject<HTMLElement | null>,
): boolean {
  const [overflows, setOverflows] = useState(false);

  useEffect(() => {
    const [dialog, content] = [ref.current, contentRef.current];
    if (!dialog || !content) return;
    let start: Touch | undefined;
    const contain = (event: Event, x: number, y: number) => {
      if (event.cancelable && !scrollsInside(event, dialog, x, y)) event.preventDefault();
    };
    // Control with the wheel zooms, as do two fingers; and a zoomed page has to be panned.
    const isZoomed = () => (dialog.ownerDocument.defaultView?.visualViewport?.scale ?? 1) > 1;
    const onWheel = (event: WheelEvent) => {
      const { deltaX, deltaY, shiftKey, ctrlKey } = event;
      if (!ctrlKey && !isZoomed())
        contain(event, shiftKey ? deltaX || deltaY : deltaX, shiftKey ? 0 : deltaY);
    };
    const onTouchStart = (event: TouchEvent) => (start = event.touches[0]);
    const onTouchMove = (event: TouchEvent) => {
      const [touch, second] = event.touches;
      if (!start || !touch || second || isZoomed() || isField(event.target as Element)) return;
      contain(event, start.clientX - touch.clientX, start.clientY - touch.clientY);
    };
    // React listens to these passively, and so cannot prevent them.
    dialog.addEventListener('wheel', onWheel, { passive: false });
    dialog.addEventListener('touchstart', onTouchStart, { passive: true });
    dialog.addEventListener('touchmove', onTouchMove, { passive: false });
    // Chromium scrolls without asking outside the box of a blocking listener, as over the backdrop.
    const page = dialog.ownerDocument;
    const block = () => {};
    for (const type of ['wheel', 'touchmove']) page.addEventListener(type, block, { passive: false });

    const measure = () =>
      setOverflows(content.scrollHeight > content.clientHeight || content.scrollWidth > content.clientWidth);
    const sizes = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(measure);
    for (const element of [content, ...content.children]) sizes?.observe(element);
    measure();

    return () => {
      sizes?.disconnect();
      for (const type of ['wheel', 'touchmove']) page.removeEventListener(type, block);
      dialog.removeEventListener('wheel', onWheel);
      dialog.removeEventListener('touchstart', onTouchStart);
      dialog.removeEventListener('touchmove', onTouchMove);
    };
  }, [ref, contentRef]);

  return overflows;
}
