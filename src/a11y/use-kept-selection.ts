'use client';
import { useEffect, useState } from 'react';
import { deepActiveElement } from './active-element.js';

function rememberSelection(page: Document): { field: HTMLElement; restore(): void } | undefined {
  const field = deepActiveElement(page);
  const frame = (field as HTMLIFrameElement | null)?.contentDocument;
  if (frame) return rememberSelection(frame);
  if (!field?.isContentEditable) return undefined;
  // Chromium tells only a shadow root of a selection inside it.
  const selection = (field.getRootNode() as Partial<Document>).getSelection?.() ?? page.getSelection();
  if (!selection?.rangeCount || !field.contains(selection.anchorNode)) return undefined;
  // A range follows any edits to the text meanwhile, but has no direction.
  const range = selection.getRangeAt(0).cloneRange();
  const isBackward = selection.direction === 'backward';
  return {
    field,
    restore() {
      const start = [range.startContainer, range.startOffset] as const;
      const end = [range.endContainer, range.endOffset] as const;
      if (isBackward) selection.setBaseAndExtent(...end, ...start);
      else selection.setBaseAndExtent(...start, ...end);
    },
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
