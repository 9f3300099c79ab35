'use client';

import { useRef, useState, type RefObject } from 'react';
import { activeElementNear } from '../../a11y/active-element.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';

type TextElement = HTMLInputElement | HTMLTextAreaElement;

interface Edit {
  typed: string;
  caret: number;
}

/** Where a caret belongs in the owner's version of what was typed. */
function placeIn(text: string, { typed, caret }: Edit): number {
  const [before, after] = [typed.slice(0, caret), typed.slice(caret)];
  if (text.endsWith(after)) return text.length - after.length;
  if (text.startsWith(before)) return caret;
  // Both sides were changed, as when digits are regrouped.
  const count = before.match(/[\p{L}\p{N}]/gu)?.length ?? 0;
  const last = [...text.matchAll(/[\p{L}\p{N}]/gu)].slice(0, count).at(-1);
  const end = last ? last.index + last[0].length : 0;
  const trail = /[^\p{L}\p{N}]*$/u.exec(before.slice(-8))?.[0] ?? '';
  return text.startsWith(trail, end) ? end + trail.length : end;
}

function restore(element: TextElement | null, edit: Edit | undefined) {
  if (!element || !edit || activeElementNear(element) !== element) return;
  const caret = placeIn(element.value, edit);
  if (element.selectionStart !== caret) element.setSelectionRange(caret, caret);
}

/**
 * A browser sends the caret to the end when an owner changes or refuses what was typed. This puts it back. Call the
 * result at each edit.
 */
export function useKeptCaret(ref: RefObject<TextElement | null>, value: string | undefined): () => void {
  const edit = useRef<Edit>(undefined);
  const [forget] = useState(() => () => (edit.current = undefined));

  useClientLayoutEffect(() => {
    restore(ref.current, edit.current);
    forget();
  }, [ref, forget, value]);

  return () => {
    const element = ref.current;
    // An e-mail or number field does not tell where its caret is.
    if (value === undefined || !element || element.selectionStart === null) return;
    edit.current = { typed: element.value, caret: element.selectionStart };
    // An answer may come late, and by then the user may have moved the caret.
    for (const type of ['keydown', 'pointerdown', 'blur'])
      element.addEventListener(type, forget, { once: true });
    // React puts the owner's text back once the event is over.
    queueMicrotask(() => element.value !== edit.current?.typed && restore(element, edit.current));
  };
}
