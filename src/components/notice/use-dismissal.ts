'use client';
import { useState, type ReactNode } from 'react';
import { joinText } from '../wrap-text.js';

// A Server Component can pass no `onRemove`, so a message without one keeps track of its own dismissal.

/** Whether a message has hidden itself, and how it does. Other text in its place is news, and shows. */
export function useSelfDismissal(message: ReactNode): [boolean, () => void] {
  const [dismissed, setDismissed] = useState<{ text: string | undefined }>();
  if (dismissed && dismissed.text !== joinText(message)) setDismissed(undefined);
  return [Boolean(dismissed), () => setDismissed({ text: joinText(message) })];
}

/** The notices of a list that show, and how to remove one. */
export function useListDismissal<T extends { id: string }>(
  notices: readonly T[],
  onRemove: ((id: string) => void) | undefined,
): [T[], (id: string) => void] {
  const [hidden, setHidden] = useState<string[]>([]);
  // An id that has left the list may come back as news.
  const stillListed = hidden.filter((id) => notices.some((notice) => notice.id === id));
  if (stillListed.length < hidden.length) setHidden(stillListed);
  return [
    notices.filter(({ id }) => !hidden.includes(id)),
    onRemove ?? ((id) => setHidden((ids) => [...ids, id])),
  ];
}
