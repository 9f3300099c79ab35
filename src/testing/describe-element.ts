/** An element's role or tag and its name, as in `<button> Save`. */
export function describeElement(element: Element | null | undefined): string {
  if (!element) return 'nothing';
  if (element.localName === 'body') return '<body>';
  const label = (element as HTMLInputElement).labels?.[0] ?? element;
  const name = (element.getAttribute('aria-label') ?? label.textContent).replace(/\s+/g, ' ').trim();
  const id = element.id && `#${element.id}`;
  return `<${element.getAttribute('role') ?? element.localName}> ${name.slice(0, 40) || id}`.trim();
}
