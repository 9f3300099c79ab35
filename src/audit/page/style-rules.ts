import { allRoots } from './dom.js';

export interface StyleRule {
  root: Document | ShadowRoot;
  /** With the selectors of the rules that it is nested in. */
  selector: string;
  style: CSSStyleDeclaration;
  isInMediaQuery: boolean;
}

/** The page's style rules. A sheet from another origin cannot be read, and then they are not complete. */
export function readStyleRules(): { rules: StyleRule[]; isComplete: boolean } {
  const rules: StyleRule[] = [];
  let isComplete = true;
  function read(
    holder: CSSStyleSheet | CSSRule,
    root: StyleRule['root'],
    outer: string,
    isInMediaQuery: boolean,
  ) {
    let list;
    try {
      list = ((holder as CSSImportRule).styleSheet ?? (holder as CSSStyleSheet)).cssRules ?? [];
    } catch {
      isComplete = false;
      return;
    }
    for (const rule of list) {
      const { selectorText, style } = rule as Partial<CSSStyleRule>;
      const selector = selectorText?.replace(/(?<!\\)&/g, () => `:is(${outer})`) ?? outer;
      if (style && selector) rules.push({ root, selector, style, isInMediaQuery });
      read(rule, root, selector, isInMediaQuery || 'conditionText' in rule);
    }
  }
  for (const root of allRoots())
    for (const sheet of [...root.styleSheets, ...root.adoptedStyleSheets]) read(sheet, root, '', false);
  return { rules, isComplete };
}

/** What a selector matches. One that only a style sheet can hold matches nothing. */
export function select(root: StyleRule['root'], selector: string): HTMLElement[] {
  try {
    return [...root.querySelectorAll<HTMLElement>(selector)];
  } catch {
    return [];
  }
}
