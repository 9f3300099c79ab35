/** The focused element in the document or shadow root that holds `node`. */
export function activeElementNear(node: Node): HTMLElement | null {
  const root = node.getRootNode() as Partial<DocumentOrShadowRoot>;
  return (root.activeElement ?? null) as HTMLElement | null;
}

/** The focused element of a document, followed into open shadow roots. */
export function deepActiveElement(document: Document): HTMLElement | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

/** Whether focus is on `element` or inside it. */
export function hasFocusWithin(element: Element): boolean {
  return element.contains(activeElementNear(element));
}

/** Whether nothing in the document has focus, as after the focused element was removed. */
export function isFocusLost(document: Document): boolean {
  return !document.activeElement || document.activeElement === document.body;
}

/** The same, and focus is not merely elsewhere in the page round this frame, when its document also reports its body. */
export function isStranded(page: Document): boolean {
  return isFocusLost(page) && (page.hasFocus() || isFocusLost(document));
}
