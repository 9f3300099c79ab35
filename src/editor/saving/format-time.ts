'use client';
import { useState, type RefObject } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';

export function formatTime(
  time: number,
  language: string | undefined,
  timeStyle: 'short' | 'medium' = 'short',
) {
  const style = { dateStyle: 'medium', timeStyle } as const;
  try {
    return new Date(time).toLocaleString(language || undefined, style);
  } catch {
    // The page's `lang` is no language tag.
    return new Date(time).toLocaleString(undefined, style);
  }
}

/** The language round an element, which is not known until it is mounted. */
export function useLanguage(ref: RefObject<Element | null>): string | undefined {
  const [language, setLanguage] = useState<string>();
  useClientLayoutEffect(() => setLanguage(ref.current?.closest('[lang]')?.getAttribute('lang') ?? ''), [ref]);
  return language;
}
