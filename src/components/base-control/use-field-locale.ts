'use client';

import { useState, useSyncExternalStore, type RefObject } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { toLanguageTag } from '../../i18n/language-tag.js';
import { useI18n } from '../../i18n/use-i18n.js';

const hostOf = (element: Element) => (element.getRootNode() as Partial<ShadowRoot>).host;

function langAt(element: Element | undefined): string {
  return element ? (element.closest('[lang]')?.getAttribute('lang') ?? langAt(hostOf(element))) : '';
}

const tags = /* @__PURE__ */ new Map<string, string | undefined>();

function tagOf(lang: string): string | undefined {
  if (!tags.has(lang)) tags.set(lang, toLanguageTag(lang));
  return tags.get(lang);
}

/** The locale of the nearest `lang`, or the browser's where that is missing or names no known language. */
export function localeAt(element: Element): string {
  return tagOf(langAt(element)) ?? tagOf(element.ownerDocument.defaultView?.navigator.language ?? '') ?? 'en';
}

const watches = /* @__PURE__ */ new WeakMap<
  Node,
  { observer: MutationObserver; listeners: Set<() => void> }
>();

/** Calls `listener` when any `lang` in a document or a shadow root changes. Its fields share one observer. */
function watchLang(root: Node, listener: () => void): () => void {
  const listeners = watches.get(root)?.listeners ?? new Set();
  if (listeners.size === 0) {
    const observer = new MutationObserver(() => listeners.forEach((one) => one()));
    observer.observe(root, { attributeFilter: ['lang'], subtree: true });
    watches.set(root, { observer, listeners });
  }
  listeners.add(listener);
  return () => {
    if (listeners.delete(listener) && listeners.size === 0) watches.get(root)?.observer.disconnect();
  };
}

const rootsOf = (element: Element | undefined): Node[] =>
  element ? [element.getRootNode(), ...rootsOf(hostOf(element))] : [];

const subscribeToNothing = () => () => {};
const [yes, no] = [() => true, () => false];

/** False on a server and while its HTML is hydrated. A tree that the browser renders has true from the start. */
export const useIsHydrated = () => useSyncExternalStore(subscribeToNothing, yes, no);

// A field cannot see where it is until it has rendered, and is most likely where the last one was.
let lastFound: string | undefined;
const guessLocale = () =>
  lastFound ?? (typeof document === 'undefined' ? 'en' : localeAt(document.documentElement));

/** The provider's locale, or else `localeAt` for the field. That is `undefined` until hydration, so that it matches. */
export function useFieldLocale(ref: RefObject<Element | null>): string | undefined {
  const provided = useI18n().locale;
  const isHydrated = useIsHydrated();
  const [locale, setLocale] = useState(() => (isHydrated && !provided ? guessLocale() : undefined));
  useClientLayoutEffect(() => {
    const field = ref.current;
    if (!field || provided) return;
    function update() {
      lastFound = localeAt(field as Element);
      if (lastFound !== locale) setLocale(lastFound);
    }
    update();
    const stops = rootsOf(field).map((root) => watchLang(root, update));
    // It may have been rendered apart, as in a portal, and put in the page later.
    field.addEventListener('focus', update);
    return () => {
      for (const stop of stops) stop();
      field.removeEventListener('focus', update);
    };
  }, [ref, provided, locale]);
  return provided ?? locale;
}
