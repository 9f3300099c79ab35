'use client';
import { useSyncExternalStore } from 'react';
import { useI18n } from '../i18n/use-i18n.js';
import { ariaShortcut, isApple } from './shortcut.js';
import { displayShortcut } from './shortcut-text.js';

const neverChanges = () => () => {};
const never = () => false;

/** Whether keys are named as on a Mac. A server cannot know, so it is false there and while hydrating. */
export const useIsApple = (isWanted = true): boolean =>
  useSyncExternalStore(neverChanges, isWanted ? isApple : never, never);

/** A shortcut for display and for `aria-keyshortcuts`. A server writes "Ctrl". */
export function useShortcutText(shortcut: string | undefined): { display?: string; aria?: string } {
  const apple = useIsApple(Boolean(shortcut));
  const i18n = useI18n();
  if (!shortcut) return {};
  return { display: displayShortcut(shortcut, apple, i18n), aria: ariaShortcut(shortcut, apple) };
}
