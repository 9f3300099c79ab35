'use client';
import { useSyncExternalStore } from 'react';
import { useI18n } from '../i18n/use-i18n.js';
import { ariaShortcut, isApple } from './shortcut.js';
import { displayShortcut } from './shortcut-text.js';

const neverChanges = () => () => {};
const never = () => false;

/** A shortcut for display and for `aria-keyshortcuts`. A server cannot know the platform, so it writes "Ctrl". */
export function useShortcutText(shortcut: string | undefined): { display?: string; aria?: string } {
  const apple = useSyncExternalStore(neverChanges, shortcut ? isApple : never, never);
  const i18n = useI18n();
  if (!shortcut) return {};
  return { display: displayShortcut(shortcut, apple, i18n), aria: ariaShortcut(shortcut, apple) };
}
