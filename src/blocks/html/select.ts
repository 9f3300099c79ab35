import { getOrMake } from '../get-or-make.js';
import type { HtmlElement } from './nodes.js';
import { someBelow, toMatcher, type Matcher } from './selector.js';

const compiled = new Map<string, Matcher>();

export function compileSelector(selector: string): Matcher {
  return getOrMake(compiled, selector, () => toMatcher(selector));
}

/** The first match below `scope`, or `scope` itself if there is no selector. */
export function select(scope: HtmlElement, selector: string | undefined): HtmlElement | undefined {
  if (!selector) return scope;
  const matches = compileSelector(selector);
  let found: HtmlElement | undefined;
  someBelow(scope, (element) => matches(element) && Boolean((found = element)));
  return found;
}

export function selectEvery(scope: HtmlElement, selector = '*'): HtmlElement[] {
  const matches = compileSelector(selector);
  const found: HtmlElement[] = [];
  someBelow(scope, (element) => {
    if (matches(element)) found.push(element);
    return false;
  });
  return found;
}
