// Which of the user's selectors, for exclusions and waivers, each finding is inside.
import type { Scopes } from '../finding.js';
import { lineage, queryAll } from './dom.js';
import { settings } from './settings.js';

const partsOf = (selector: string) => selector.split('>>>').map((part) => part.trim());

/** Whether the element matches, or is inside one that does. */
function isWithin(element: Element, scope: string): boolean {
  const parts = partsOf(scope);
  return lineage(element).some(
    (node) => node.matches(parts.at(-1) ?? '') && parts.pop() && parts.length === 0,
  );
}

export const isExcluded = (element: Element): boolean =>
  settings.exclude.some((scope) => isWithin(element, scope));

const noted = new Map<string, string[]>();

/** Call it as an element is named, since it may soon leave the page. A name that two have had is only where both were. */
export function noteScopes(selector: string, element: Element): void {
  if (settings.scopes.length > 0)
    noted.set(
      selector,
      (noted.get(selector) ?? settings.scopes).filter((scope) => isWithin(element, scope)),
    );
}

/** For a selector of axe's own. It gets no further than a frame of another origin. */
function lookUp(selector: string): string[] {
  let element: Element | undefined;
  let root: ParentNode | null | undefined = document;
  for (const part of partsOf(selector)) {
    const found: Element | null | undefined = root?.querySelector(part);
    element = found ?? element;
    root = found?.shadowRoot ?? (found as HTMLIFrameElement | undefined)?.contentDocument;
  }
  return settings.scopes.filter((scope) => scope === selector || (element && isWithin(element, scope)));
}

export function takeScopes(selectors: string[]): Scopes {
  const around = selectors.map((selector) => noted.get(selector) ?? (selector ? lookUp(selector) : []));
  noted.clear();
  const isThere = (scope: string) =>
    queryAll(document, partsOf(scope).at(-1) ?? '').some((element) => isWithin(element, scope));
  return {
    around,
    excluded: settings.exclude.filter((scope) => isThere(scope) || around.flat().includes(scope)),
  };
}

export function findInvalid(scopes: string[]): string | undefined {
  return scopes.find((scope) => {
    try {
      return partsOf(scope).some((part) => void document.documentElement.matches(part));
    } catch {
      return true;
    }
  });
}
