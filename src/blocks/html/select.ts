import { compile, selectAll, selectOne } from 'css-select';
import type { AnyNode } from 'domhandler';
import type { HtmlElement } from './nodes.js';

type Query = (element: HtmlElement) => boolean;

const compiled = new Map<string, Query>();

export function compileSelector(selector: string): Query {
  // Results are cached by node unless told otherwise, and each tree here is queried a few times at most.
  const query = compiled.get(selector) ?? compile<AnyNode, HtmlElement>(selector, { cacheResults: false });
  compiled.set(selector, query);
  return query;
}

/** The first match below `scope`, or `scope` itself if there is no selector. */
export function select(scope: HtmlElement, selector: string | undefined): HtmlElement | undefined {
  return selector ? (selectOne<AnyNode, HtmlElement>(compileSelector(selector), scope) ?? undefined) : scope;
}

export function selectEvery(scope: HtmlElement, selector = '*'): HtmlElement[] {
  return selectAll<AnyNode, HtmlElement>(compileSelector(selector), scope);
}
