'use client';

import { useState, type RefObject } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { toLanguageTag } from '../../i18n/language-tag.js';
import { useI18n } from '../../i18n/use-i18n.js';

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
  return toLanguageTag(lang) ?? toLanguageTag(browser) ?? 'en';
}

/**
 * The provider's locale, or else `localeAt` for the field. That is `undefined` until the field is in the page, so that
 * hydration matches.
 */
export function useFieldLocale(ref: RefObject<Element | null>): string | undefined {
  const provided = useI18n().locale;
  const [locale, setLocale] = useState<string>();
  useClientLayoutEffect(() => {
    const field = ref.current;
    if (!field || provided) return;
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
  }, [ref, provided]);
  return provided ?? locale;
}
