/** Whether text runs right to left at `element`. */
export function isRtlAt(element: Element): boolean {
  // jsdom, where users test their own apps, does not inherit `direction`, and its older versions ignore `dir`.
  const marked = element.closest('[dir]');
  const computed = element.ownerDocument.defaultView?.getComputedStyle(marked ?? element);
  const own = element.ownerDocument.defaultView?.getComputedStyle(element);
  return (own?.direction || computed?.direction || marked?.getAttribute('dir')) === 'rtl';
}

/** 1 for the arrow that points along the line of text at `element`, -1 for its opposite, else undefined. */
export function inlineStep(key: string, element: Element): 1 | -1 | undefined {
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return undefined;
  return (key === 'ArrowLeft') === isRtlAt(element) ? 1 : -1;
}

/** 1 for the down arrow, -1 for the up arrow, else undefined. */
export function blockStep(key: string): 1 | -1 | undefined {
  return key === 'ArrowDown' ? 1 : key === 'ArrowUp' ? -1 : undefined;
}
