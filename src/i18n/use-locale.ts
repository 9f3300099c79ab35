'use client';
import { useSyncExternalStore } from 'react';
import { getRevision, isRTL, subscribe } from './locale-data.js';

/** Renders the calling component again whenever translations change, and gives the direction for a `dir` attribute. */
export function useLocale(): { dir: 'ltr' | 'rtl' } {
  useSyncExternalStore(subscribe, getRevision, getRevision);
  return { dir: isRTL() ? 'rtl' : 'ltr' };
}
