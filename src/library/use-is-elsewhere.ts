'use client';
import { useSyncExternalStore } from 'react';
import { namesHost } from '../html/url.js';

const subscribe = () => () => {};

/** Gives a test of whether an address is on another origin. A server does not know its own, so there any may be. */
export function useIsElsewhere(): (url?: string) => boolean {
  const origin = useSyncExternalStore(
    subscribe,
    () => globalThis.origin,
    () => undefined,
  );
  return (url = '') => namesHost(url) && !url.startsWith(`${origin}/`);
}
