// Queries that see through open shadow roots and same-origin iframes.

export type Scope = Document | Element;

const frameDocument = (element: Element) => (element as HTMLIFrameElement).contentDocument;

/** The focused element, or null if that is the body. */
export function focused(): HTMLElement | null {
  let element = document.activeElement;
  for (let inner; element; element = inner) {
    inner = element.shadowRoot?.activeElement ?? frameDocument(element)?.activeElement;
    if (!inner || (inner.localName === 'body' && !(inner as HTMLElement).isContentEditable)) break;
  }
  return element === document.body ? null : (element as HTMLElement | null);
}

/** The elements that an attribute such as `aria-controls` names. */
export function related(element: Element | null, attribute: string): HTMLElement[] {
  const root = element?.getRootNode() as Document | undefined;
  return (element?.getAttribute(attribute)?.split(/\s+/) ?? []).flatMap(
    (id) => root?.getElementById?.(id) ?? [],
  );
}

/** Where a screen reader is: on the active descendant if there is one. */
export function current(): HTMLElement | null {
  const element = focused();
  return (element?.ariaActiveDescendantElement as HTMLElement | null) ?? element;
}

export const isElement = (node: Node): node is HTMLElement => node.nodeType === Node.ELEMENT_NODE;

/** The element, then everything around it. */
export function lineage(element: Element | null): HTMLElement[] {
  const found: HTMLElement[] = [];
  for (let node = element; node;) {
    found.push(node as HTMLElement);
    const above = node.parentNode as (Partial<Document> & { host?: Element }) | null;
    node = node.assignedSlot ?? node.parentElement ?? above?.host ?? above?.defaultView?.frameElement ?? null;
  }
  return found;
}

export const contains = (outer: Element, inner: Element | null) =>
  lineage(inner).includes(outer as HTMLElement);

export const closest = (element: Element | null, selector: string) =>
  lineage(element).find((node) => node.matches(selector));

export function queryAll(scope: Scope | ShadowRoot, selector: string): HTMLElement[] {
  const found: HTMLElement[] = [];
  const own = (scope as Element).shadowRoot;
  if (own) found.push(...queryAll(own, selector));
  for (const element of scope.querySelectorAll<HTMLElement>('*')) {
    if (element.matches(selector)) found.push(element);
    const inner = element.shadowRoot ?? frameDocument(element);
    if (inner) for (const match of queryAll(inner, selector)) found.push(match);
  }
  return found;
}

/** The document, and each shadow root and frame's document in it. */
export const allRoots = (): (Document | ShadowRoot)[] => [
  document,
  ...queryAll(document, '*').flatMap((element) => element.shadowRoot ?? frameDocument(element) ?? []),
];

/** The nodes that are drawn directly in an element. */
export function childrenOf(element: Element): Iterable<Node> {
  const assigned = (element as Partial<HTMLSlotElement>).assignedNodes?.();
  return assigned?.length ? assigned : (element.shadowRoot ?? frameDocument(element) ?? element).childNodes;
}

export function styleOf(element: Element, pseudo?: string): CSSStyleDeclaration {
  return (element.ownerDocument.defaultView ?? window).getComputedStyle(element, pseudo);
}

export function isShown(element: Element): boolean {
  if (!element.isConnected) return false;
  return styleOf(element).display === 'contents'
    ? [...element.children].some(isShown)
    : element.checkVisibility({ visibilityProperty: true });
}

export const isEnabled = (element: Element) =>
  !element.matches(':disabled') && !closest(element, '[aria-disabled=true]');

export const isModal = (element: Element) => element.matches(':modal, [aria-modal=true]');

/** The visible matches that are not shut off, as by a modal dialog in front of them. */
export function findUsable(scope: Scope, selector: string): HTMLElement[] {
  const modals = queryAll(document, ':modal, [aria-modal=true]').filter(isShown);
  const front =
    scope === document
      ? (modals.findLast((modal) => contains(modal, focused())) ?? modals.at(-1))
      : undefined;
  return queryAll(front ?? scope, selector).filter(
    (element) => isShown(element) && isEnabled(element) && !closest(element, '[inert], [aria-hidden=true]'),
  );
}

export function isTextField(element: HTMLElement): boolean {
  const others = /^(button|checkbox|color|file|image|radio|range|reset|submit)$/;
  if (element.localName === 'input') return !others.test((element as HTMLInputElement).type);
  return element.localName === 'textarea' || element.isContentEditable;
}

/** Whether an element has its own use for the arrow keys. */
export function keepsArrows(element: HTMLElement | null): boolean {
  const fields = 'select, [type=range], [type=radio], [role=slider], [role=spinbutton], [role=combobox]';
  return element !== null && (isTextField(element) || element.matches(fields));
}

/** Elements that look alike are very likely one component, with one set of faults. */
export function kindOf(element: Element): string {
  const look = (node: Element | null) => [
    node?.localName,
    ...['class', 'role', 'type'].map((name) => node?.getAttribute(name)),
  ];
  return [look(element), look(element.parentElement)].join('/');
}
