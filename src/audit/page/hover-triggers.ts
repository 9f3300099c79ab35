// Where the pointer might bring something up. A move of the mouse takes a frame, so most places are ruled out unvisited.
import { closest, findUsable, isShown, lineage, queryAll, related, styleOf } from './dom.js';
import { isUnseen } from './focus-place.js';
import { handles } from './listeners.js';
import { hasWords, OPERABLE, readScreen } from './on-screen.js';
import { readStyleRules, select } from './style-rules.js';

const HOVER = /(?<!\\):hover\b/g;
const GENERATED = /(?<!\\)::?(before|after)\b/g;
const REVEALING =
  /^(display|visibility|opacity|content|(max-)?(height|width|block-size|inline-size)|left|right|inset-.*|transform|scale)$/;

/** Their items have keys of their own, which other rules try. */
const HAS_OWN_KEYS =
  '[role=menu], [role=menubar], [role=listbox], [role=grid], [role=treegrid], [role=tree], [contenteditable=true]';

const isSeen = (element: Element) => isShown(element) && !isUnseen(element);

/** What hover on an element before it, or else on what holds it, would uncover. */
function triggerOf(hidden: HTMLElement): HTMLElement | undefined {
  let before = hidden.previousElementSibling;
  for (let count = 0; before && count < 3; before = before.previousElementSibling, count++)
    if (isSeen(before)) return before as HTMLElement;
  return lineage(hidden).slice(1, 4).find(isSeen);
}

function findByStyles(): HTMLElement[] {
  const { rules, isComplete } = readStyleRules();
  const [subjects, owners] = [new Set<HTMLElement>(), new Set<HTMLElement>()];
  for (const { root, selector, style } of rules) {
    if (!selector.includes(':hover') || ![...style].some((name) => REVEALING.test(name))) continue;
    // `:not(:hover)` hides, where `:hover` shows.
    const atRest = selector.replaceAll(':not(:hover)', ':hover').replace(HOVER, ':is(*)');
    const plain = atRest.replace(GENERATED, '');
    for (const element of select(root, plain)) {
      const texts =
        plain === atRest ? [] : ['::before', '::after'].map((one) => styleOf(element, one).content);
      if (texts.length > 0 && [style.content, ...texts].some((text) => /^attr|^".*\p{L}{2}/u.test(text)))
        owners.add(element);
      else subjects.add(element);
    }
  }
  if (!isComplete)
    for (const element of queryAll(document, 'body *'))
      if (styleOf(element).position === 'absolute' || element.matches('li > ul')) subjects.add(element);

  let drawn: Set<Element> | undefined;
  const isHidden = (element: HTMLElement) =>
    (hasWords(element.textContent) || element.matches(OPERABLE) || element.querySelector(OPERABLE)) &&
    !(drawn ??= new Set([...readScreen().keys()].flatMap(lineage))).has(element);
  return [...[...subjects].filter(isHidden).flatMap((hidden) => triggerOf(hidden) ?? []), ...owners];
}

function findByListeners(): HTMLElement[] {
  const hearsFocus = (element: HTMLElement) => handles(element, ['Focus', 'FocusIn']);
  const answersFocus = (element: HTMLElement) =>
    hearsFocus(element)
      ? element.tabIndex >= 0 || element.hasAttribute('tabindex') || queryAll(element, OPERABLE).length > 0
      : queryAll(element, '*').some((inner) => inner.tabIndex >= 0 && hearsFocus(inner));
  return queryAll(document, '*').filter(
    (element) =>
      handles(element, ['MouseEnter', 'MouseOver', 'PointerEnter', 'PointerOver']) && !answersFocus(element),
  );
}

/** Whether it says that a key opens what belongs to it. */
function saysItOpens(element: HTMLElement): boolean {
  const near = [element, element.nextElementSibling, ...element.children];
  return near.some(
    (node) =>
      node?.matches(':is([aria-expanded], [aria-haspopup]):is(button, [role=button], [href^="#"], input)') ||
      related(node, 'popovertarget').length > 0,
  );
}

export function findHoverTriggers(): HTMLElement[] {
  const found = [...new Set([...findByStyles(), ...findByListeners()])].filter(
    (element) => !element.matches('html, body') && !closest(element, HAS_OWN_KEYS) && !saysItOpens(element),
  );
  if (found.length === 0) return [];
  const usable = new Set(findUsable(document, '*'));
  // An icon is often hidden from screen readers.
  return found.filter((element) => usable.has(element) || usable.has(element.parentElement as HTMLElement));
}
