'use client';
import { useEffect, useRef, type SyntheticEvent } from 'react';
import { deepActiveElement } from '../../a11y/active-element.js';
import { dropRestOfDoubleClick } from '../../a11y/double-click.js';
import { useLatest } from '../../a11y/use-latest.js';

interface Leaving {
  isOpen: boolean;
  /** The layer, and whatever else counts as inside it, such as its button. */
  parts(): (Element | null | undefined)[];
  /** Whether turning the wheel elsewhere is leaving too. It is not for a layer whose closing would lose typed text. */
  byWheel?: boolean;
  onLeave(cause: Event): void;
}

function outermostPage(page: Document): Document {
  const outer = page.defaultView?.frameElement?.ownerDocument;
  return outer ? outermostPage(outer) : page;
}

/** A page and its frames, as far as they are of one origin. Each keeps its events to itself. */
function withFrames(page: Document, isSkipped: (frame: Element) => boolean): Document[] {
  const inner = [...page.querySelectorAll('iframe')].flatMap((frame) =>
    frame.contentDocument && !isSkipped(frame) ? withFrames(frame.contentDocument, isSkipped) : [],
  );
  return [page, ...inner];
}

/**
 * Calls `onLeave` however the user leaves an open layer: by a press, a touch or focus elsewhere, in this frame or
 * another. Returns props for the layer, by which events from its React portals count as inside.
 */
export function useLeave(leaving: Leaving) {
  const latest = useLatest(leaving);
  const settled = useRef<Event | null>(null);
  const { isOpen, byWheel } = leaving;

  useEffect(() => {
    const part = isOpen ? latest.current.parts().find(Boolean) : undefined;
    if (!part) return;
    const page = part.ownerDocument;
    const top = outermostPage(page);
    const holds = (node: Node) => latest.current.parts().some((one) => one?.contains(node));
    const undo = [dropRestOfDoubleClick(page)];
    let timer: ReturnType<typeof setTimeout> | undefined;
    let press: Event | undefined;
    let isOver = false;

    function listen(target: EventTarget | null, type: string, listener: (event: Event) => void) {
      const options = { capture: true, passive: true };
      target?.addEventListener(type, listener, options);
      undo.push(() => target?.removeEventListener(type, listener, options));
    }

    function judge(event: Event) {
      if (isOver || event === settled.current) return;
      settled.current = event;
      if (!event.isTrusted || (event as PointerEvent).pointerType !== 'mouse')
        return latest.current.onLeave(event);
      // Only the mousedown that follows, if one does, tells a fresh press from the rest of a double click.
      press = event;
      timer = setTimeout(endPress);
    }

    function endPress(mouseDown?: Event) {
      const cause = press;
      press = undefined;
      if (cause && !isOver && !mouseDown?.defaultPrevented) latest.current.onLeave(cause);
    }

    // Heard on its way down, since the host may stop it on its way up. By its target, React has had its say.
    function hear(event: Event) {
      const path = event.composedPath();
      if (latest.current.parts().some((one) => one && path.includes(one))) settled.current = event;
      else
        path[0]?.addEventListener(event.type, (heard) => heard === event && judge(event), {
          once: true,
          passive: true,
        });
    }

    // Of a frame from another origin, this is the only sign. A visit to another window is not leaving.
    function onWindowBlur(event: Event) {
      if (event.target !== event.currentTarget) return;
      timer = setTimeout(() => {
        const focused = deepActiveElement(page);
        const hasLeft =
          focused?.localName === 'iframe' ? !holds(focused) : !page.hasFocus() && top.hasFocus();
        if (hasLeft && !isOver) latest.current.onLeave(event);
      });
    }

    const pages = new Set([page, ...withFrames(top, holds)]);
    for (const one of pages) listen(one.defaultView, 'mousedown', endPress);
    // Focus that moves within a shadow root is not reported outside it.
    for (const root of new Set([...pages, part.getRootNode()]))
      for (const type of ['pointerdown', 'focusin', ...(byWheel ? ['wheel'] : [])]) listen(root, type, hear);
    listen(page.defaultView, 'blur', onWindowBlur);
    return () => {
      isOver = true;
      clearTimeout(timer);
      undo.forEach((step) => step());
    };
  }, [isOpen, byWheel, latest]);

  const markInside = (event: SyntheticEvent) => void (settled.current = event.nativeEvent);
  return { onPointerDownCapture: markInside, onFocusCapture: markInside, onWheelCapture: markInside };
}
