'use client';

import { useState, type RefObject } from 'react';
import { useClientLayoutEffect } from '../a11y/use-client-layout-effect.js';
import { toHex, type Color } from '../color/color.js';
import { parseColor } from '../color/parse-color.js';
import { resolveColor } from '../color/resolve-color.js';

const outerOf = (element: Element) =>
  element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/** Calls back when a change of theme may have changed an element's variables. */
function watchTheme(element: Element, onChange: () => void): () => void {
  const observer = new MutationObserver(onChange);
  for (let outer = outerOf(element); outer; outer = outerOf(outer))
    observer.observe(outer, { attributes: true });
  const scheme = element.ownerDocument.defaultView?.matchMedia?.('(prefers-color-scheme: dark)');
  scheme?.addEventListener('change', onChange);
  return () => {
    observer.disconnect();
    scheme?.removeEventListener('change', onChange);
  };
}

/**
 * Gives a reader of `texts` as they are inside an element. The reader gives `null` for what is no colour there, and
 * `undefined` for one that needs the page, such as a variable, until the page has been asked.
 */
export function useResolvedColors(
  ref: RefObject<Element | null>,
  texts: readonly string[],
): (text: string) => Color | null | undefined {
  const wanted = JSON.stringify(texts.filter((text) => text && !parseColor(text)));
  // As JSON, so that the same answers again cause no render.
  const [answers, setAnswers] = useState('[]');

  useClientLayoutEffect(() => {
    const element = ref.current;
    if (!element || wanted === '[]') return undefined;
    const answer = (text: string) => {
      const color = resolveColor(text, element);
      return [text, color ? toHex(color) : ''];
    };
    const ask = () => setAnswers(JSON.stringify((JSON.parse(wanted) as string[]).map(answer)));
    ask();
    return watchTheme(element, ask);
  }, [ref, wanted]);

  const known = new Map<string, string>(JSON.parse(answers));
  return (text) => (known.has(text) ? (parseColor(known.get(text)) ?? null) : parseColor(text));
}
