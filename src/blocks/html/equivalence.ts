import { keysOfEither } from '../json-value.js';
import { collapseSpace, isBlank } from '../white-space.js';
import { classesOf, isElement, isSlot, type HtmlElement, type HtmlNode } from './nodes.js';
import { normalizeValue, readStyle } from './style.js';

/** What the actual HTML may have beyond the expected. */
export interface Tolerance {
  allowsClass(name: string, element: HtmlElement): boolean;
  allowsStyles: boolean;
}

const BOOLEAN =
  /^(?:allowfullscreen|async|autofocus|autoplay|checked|controls|default|defer|disabled|hidden|inert|ismap|loop|multiple|muted|novalidate|open|playsinline|readonly|required|reversed|selected)$/;

/** The children that mean something: all but white space. */
export const contentOf = (element: HtmlElement) =>
  element.children.filter((node) => isElement(node) || !isBlank(node.data));

function hasSameAttribute(name: string, actual: HtmlElement, expected: HtmlElement, tolerance: Tolerance) {
  if (name === 'class') {
    const found = new Set(classesOf(actual));
    const wanted = new Set(classesOf(expected));
    return (
      [...wanted].every((item) => found.has(item)) &&
      [...found].every((item) => wanted.has(item) || tolerance.allowsClass(item, actual))
    );
  }
  if (name === 'style') {
    const found = readStyle(actual.attribs.style);
    const wanted = readStyle(expected.attribs.style);
    return (
      (tolerance.allowsStyles || found.size === wanted.size) &&
      [...wanted].every(
        ([property, value]) => normalizeValue(found.get(property) ?? '') === normalizeValue(value),
      )
    );
  }
  if (BOOLEAN.test(name)) return name in actual.attribs === name in expected.attribs;
  // WordPress counts an empty attribute as a missing one, unless it is a `data-` attribute.
  const missing = name.startsWith('data-') ? undefined : '';
  return (actual.attribs[name] ?? missing) === (expected.attribs[name] ?? missing);
}

/** Whether two nodes differ in no more than spelling: entities, white space, and the order of attributes, classes and styles. */
export function isEquivalent(actual: HtmlNode, expected: HtmlNode, tolerance: Tolerance): boolean {
  if (!isElement(actual) || !isElement(expected)) return isSameLeaf(actual, expected);
  const [found = [], wanted = []] = [actual, expected].map((element) =>
    contentOf(element).filter((node) => !isSlot(node)),
  );
  return (
    actual.name === expected.name &&
    found.length === wanted.length &&
    keysOfEither(actual.attribs, expected.attribs).every((name) =>
      hasSameAttribute(name, actual, expected, tolerance),
    ) &&
    found.every((node, index) => isEquivalent(node, wanted[index] as HtmlNode, tolerance))
  );
}

export function isSameLeaf(a: HtmlNode, b: HtmlNode): boolean {
  return (
    !isElement(a) && !isElement(b) && a.type === b.type && collapseSpace(a.data) === collapseSpace(b.data)
  );
}
