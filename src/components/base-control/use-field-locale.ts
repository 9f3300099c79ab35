'use client';

import { useState, type RefObject } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';

/** An element and those that it is in, innermost first, through any shadow roots. */
function lineOf(element: Element | undefined): Element[] {
  return element
    ? [element, ...lineOf(element.parentElement ?? (element.parentNode as ShadowRoot)?.host)]
    : [];
}

/** The locale of the nearest `lang`, or the browser's where that is missing or names no known language. */
export function localeAt(element: Element): string {
  const lang =
    lineOf(element)
      .find((one) => one.hasAttribute('lang'))
      ?.getAttribute('lang') ?? '';
  const browser = element.ownerDocument.defaultView?.navigator.language ?? 'en';
  // Servers often write their own form, `pt_BR`, and some add a suffix that makes it no language tag.
  const parts = lang.trim().split(/[-_.@]/);
  for (const tag of [parts.join('-'), parts.slice(0, 2).join('-'), browser]) {
    try {
      const [known] = Intl.NumberFormat.supportedLocalesOf(tag);
      if (known) return known;
    } catch {
      // It is no language tag.
    }
  }
  return 'en';
}

/** Follows `localeAt` for a field. It is `undefined` until the field is in the page, so that hydration matches. */
export function useFieldLocale(ref: RefObject<Element | null>): string | undefined {
  const [locale, setLocale] = useState<string>();
  useClientLayoutEffect(() => {
    const field = ref.current;
    if (!field) return;
    const update = () => setLocale(localeAt(field));
    update();
    const observer = new MutationObserver(update);
    for (const element of lineOf(field)) observer.observe(element, { attributeFilter: ['lang'] });
    // It may have been rendered apart, as in a portal, and put in the page later.
    field.addEventListener('focus', update);
    return () => {
      observer.disconnect();
      field.removeEventListener('focus', update);
    };
  }, [ref]);
  return locale;
}
