'use client';
import { useSyncExternalStore } from 'react';

const VERSION = 1;
const keyOf = (id: string) => `quoin:guide:${id}`;

// What storage refused to take, so that it holds at least until the page is left.
const unsaved = new Map<string, boolean>();
const listeners = new Set<() => void>();

function read(id: string): boolean {
  try {
    const stored = JSON.parse(localStorage.getItem(keyOf(id)) ?? '{}') as Record<string, unknown> | null;
    return stored?.version === VERSION && stored.dismissed === true;
  } catch {
    return false;
  }
}

export function storeDismissal(id: string, dismissed: boolean): void {
  try {
    if (dismissed) localStorage.setItem(keyOf(id), JSON.stringify({ version: VERSION, dismissed }));
    else localStorage.removeItem(keyOf(id));
    unsaved.delete(id);
  } catch {
    unsaved.set(id, dismissed);
  }
  listeners.forEach((listener) => listener());
}

/** Forgets that the `Guide` with this `storageId` was dismissed, so that it shows again from its first page. */
export function resetGuide(storageId: string): void {
  storeDismissal(storageId, false);
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  window.addEventListener('storage', listener);
  return () => {
    listeners.delete(listener);
    window.removeEventListener('storage', listener);
  };
}

/** Whether a guide was dismissed, here or in another tab. A server cannot know, and says yes so that none flashes up. */
export function useStoredDismissal(id: string | undefined): boolean {
  return useSyncExternalStore(
    subscribe,
    () => id !== undefined && (unsaved.get(id) ?? read(id)),
    () => true,
  );
}
