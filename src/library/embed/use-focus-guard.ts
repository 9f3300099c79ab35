'use client';
import { useEffect, useState } from 'react';
import { activeElementNear } from '../../a11y/active-element.js';

/** Whether a frame's script has taken focus, which `inert` does not prevent. Focus is given back at once. */
export function useFocusGuard(frame: HTMLIFrameElement | null): boolean {
  const [hasTaken, setHasTaken] = useState(false);

  useEffect(() => {
    const view = frame?.ownerDocument.defaultView;
    if (!frame || !view) return;
    let owner: HTMLElement | undefined;
    let timer: number | undefined;

    function takeBack() {
      if (!frame || activeElementNear(frame) !== frame) return;
      owner?.focus({ preventScroll: true });
      setHasTaken(true);
    }
    const noteOwner = (event: Event) => (owner = event.composedPath()[0] as HTMLElement);
    // The window hears of it before the frame has become the active element.
    const onBlur = () => (timer = view.setTimeout(takeBack));
    view.addEventListener('focusout', noteOwner, true);
    view.addEventListener('blur', onBlur);
    return () => {
      view.clearTimeout(timer);
      view.removeEventListener('focusout', noteOwner, true);
      view.removeEventListener('blur', onBlur);
    };
  }, [frame]);

  return hasTaken;
}
