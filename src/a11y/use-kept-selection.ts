'use client';
import { useEffect, useState } from 'react';
import { deepActiveElement } from './active-element.js';
import { selectionNear, selectionWithin } from './selection-near.js';

function rememberSelection(page: Document): { field: HTMLElement; restore(): void } | undefined {
  const field = deepActiveElement(page);
  const frame = (field as HTMLIFrameElement | null)?.contentDocument;
  if (frame) return rememberSelection(frame);
  if (!field?.isContentEditable) return undefined;
  const ends = selectionWithin(field);
  if (!ends) return undefined;
  // A range follows any edits to the text meanwhile. It has no direction, so each end has its own.
  const [anchor, head] = [page.createRange(), page.createRange()];
  anchor.setStart(...ends.anchor);
  head.setStart(...ends.head);
  return {
    field,
    restore: () =>
      selectionNear(field)?.setBaseAndExtent(
        anchor.startContainer,
        anchor.startOffset,
        head.startContainer,
        head.startOffset,
      ),
  };
}

/** Gives an editable element its selection back along with focus. Unlike an input, it forgets it once another is typed in. */
export function useKeptSelection(): void {
  // Read while rendering, before the dialog takes focus.
  const [kept] = useState(() => (typeof document === 'undefined' ? undefined : rememberSelection(document)));
  useEffect(() => {
    if (!kept) return;
    const restore = () => kept.restore();
    kept.field.addEventListener('focus', restore, { once: true });
    // Focus comes back just after the unmounting.
    return () => void setTimeout(() => kept.field.removeEventListener('focus', restore));
  }, [kept]);
}
