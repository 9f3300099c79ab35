import { selectionWithin } from '../a11y/selection-near.js';

const isAtom = (element: Element) => element.matches('br, img, [contenteditable="false"]');

// ProseMirror pads a line with these so that it can hold a caret. A widget is no part of the text either.
const isPadding = (element: Element) =>
  element.matches('.ProseMirror-trailingBreak, .ProseMirror-separator, .ProseMirror-widget');

function lengthOf(node: Node): number {
  if (node.nodeType === node.TEXT_NODE) return node.nodeValue?.length ?? 0;
  if (node.nodeType !== node.ELEMENT_NODE || isPadding(node as Element)) return 0;
  return isAtom(node as Element) ? 1 : lengthOfFirst(node, Infinity);
}

function lengthOfFirst(parent: Node, count: number): number {
  return [...parent.childNodes].slice(0, count).reduce((sum, child) => sum + lengthOf(child), 0);
}

function offsetOf(field: HTMLElement, node: Node, offset: number): number {
  let length = node.nodeType === node.TEXT_NODE ? offset : lengthOfFirst(node, offset);
  for (let inner = node; inner !== field && inner.parentNode; inner = inner.parentNode) {
    if (inner.nodeType === inner.ELEMENT_NODE && isAtom(inner as Element)) length = Math.min(length, 1);
    for (let other = inner.previousSibling; other; other = other.previousSibling) length += lengthOf(other);
  }
  return length;
}

/** The offset of the image, or other element that counts as one character, that holds `target`. */
export function atomOffsetAt(field: HTMLElement, target: Element): number | undefined {
  const atom = target.closest('[contenteditable="false"], img');
  return atom && atom !== field && field.contains(atom) && !isPadding(atom)
    ? offsetOf(field, atom, 0)
    : undefined;
}

/** The browser's selection as offsets, if it is within the field. It works with or without a view. */
export function readDomSelection(field: HTMLElement): { anchor: number; head: number } | undefined {
  const ends = selectionWithin(field);
  return ends && { anchor: offsetOf(field, ...ends.anchor), head: offsetOf(field, ...ends.head) };
}
