import { lineage, related } from './dom.js';
import { noteScopes } from './scopes.js';

// Ids that a framework makes up differ from run to run, and would never match a baseline.
const generatedId = /[:«]|^_r_|^radix-|^react-aria|^headlessui-|^mui-|\d{3}|[0-9a-f]{8}/i;

function step(element: Element): string {
  const name = CSS.escape(element.localName);
  const role = element.getAttribute('role');
  const own = role && /^[a-z]+$/.test(role) ? `${name}[role="${role}"]` : name;
  const siblings = [...(element.parentNode?.children ?? [])];
  if (siblings.filter((sibling) => sibling.matches(own)).length < 2) return own;
  return `${own}:nth-of-type(${siblings.filter(({ localName }) => localName === element.localName).indexOf(element) + 1})`;
}

const named = new Map<string, HTMLElement[]>();

/** The element that was last given a selector, then all that was around it. It may have left the page since. */
export const lineageAt = (selector: string): HTMLElement[] => named.get(selector) ?? [];

export const forgetSelectors = (): void => named.clear();

/** A short selector that matches the element alone. */
export function selectorOf(element: Element): string {
  const root = element.getRootNode() as Document & { host?: Element };
  const isUnique = (selector: string) => root.querySelectorAll(selector).length === 1;
  const steps: string[] = [];
  for (let node: Element | null = element; node; node = node.parentElement) {
    const id = node.getAttribute('id');
    const byId = id && !generatedId.test(id) ? `#${CSS.escape(id)}` : undefined;
    steps.unshift(byId && isUnique(byId) ? byId : step(node));
    if (isUnique(steps.join(' > '))) break;
  }
  const host = root.host ?? root.defaultView?.frameElement;
  const selector = `${host ? `${selectorOf(host)} >>> ` : ''}${steps.join(' > ')}`;
  named.set(selector, lineage(element));
  noteScopes(selector, element);
  return selector;
}

/** Roughly the accessible name, for a person reading a report. */
export function nameOf(element: Element): string {
  const labels = [...related(element, 'aria-labelledby'), ...((element as HTMLInputElement).labels ?? [])];
  const name =
    labels.map(({ textContent }) => textContent).join(' ') ||
    element.getAttribute('aria-label') ||
    element.textContent.trim() ||
    (element.getAttribute('title') ?? element.getAttribute('alt') ?? '');
  return name.replace(/\s+/g, ' ').trim().slice(0, 60);
}
