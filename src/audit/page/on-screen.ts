// What a sighted user can read on a page, for telling what hover or focus adds to it.
import { childrenOf, styleOf } from './dom.js';
import { alphaOf, finishAnimations } from './focus-place.js';

export const OPERABLE = 'a[href], button, input, select, textarea, summary, [role=button], [role^=menuitem]';

export const hasWords = (text: string) => /\p{L}.*\p{L}/su.test(text);

const hidesAll = ({ display, opacity }: CSSStyleDeclaration) => display === 'none' || Number(opacity) < 0.05;

/** Whether nothing in an element is drawn: it is folded to nothing, or parked beside the page. */
function isPutAway(element: Element, style: CSSStyleDeclaration): boolean {
  if (hidesAll(style)) return true;
  const isPlaced = style.position === 'absolute' || style.position === 'fixed';
  if (element.matches('html, body') || style.display === 'contents') return false;
  if (!isPlaced && style.overflow === 'visible' && style.transform === 'none' && style.scale === 'none')
    return false;
  const { width, height, right, left } = element.getBoundingClientRect();
  const isFolded = Math.min(width, height) <= 2 && (style.overflow !== 'visible' || element.clientHeight > 2);
  return isFolded || (isPlaced && (right < -500 || left > innerWidth + 5000));
}

/** The text that an element's ::before and ::after draw. */
function generatedText(element: Element): string {
  return ['::before', '::after']
    .map((pseudo) => styleOf(element, pseudo))
    .filter((style) => !hidesAll(style) && style.visibility === 'visible')
    .map(({ content }) => /^"(.*?)"/s.exec(content)?.[1] ?? '')
    .join('');
}

/** Each control and each element with words that is drawn, with its text. Generated text is read only within `near`. */
export function readScreen(near?: Element): Map<Element, string> {
  const screen = new Map<Element, string>();
  function visit(element: Element, isNear: boolean) {
    const style = styleOf(element);
    if (isPutAway(element, style)) return;
    let text = isNear ? `${generatedText(element)} ` : '';
    for (const child of childrenOf(element)) {
      if (child.nodeType === Node.ELEMENT_NODE) visit(child as Element, isNear || child === near);
      else if (child.nodeType === Node.TEXT_NODE && alphaOf(style.color) > 0) text += child.textContent;
    }
    if (style.visibility === 'visible' && (hasWords(text) || element.matches(OPERABLE)))
      screen.set(element, text.replace(/\s+/g, ' ').trim());
  }
  finishAnimations(near ?? document.body);
  visit(document.documentElement, false);
  return screen;
}

/** Reads the screen now. Gives a way to ask what has been added since, other than words that were there already. */
export function watchScreen(near: Element): () => [element: Element, text: string][] {
  const before = readScreen(near);
  const texts = new Set(before.values());
  return () =>
    [...readScreen(near)].filter(([element, text]) =>
      element.matches(OPERABLE) && !before.has(element) ? true : hasWords(text) && !texts.has(text),
    );
}
