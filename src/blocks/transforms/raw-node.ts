import { classesOf, HtmlElement, innerHtml, isElement, outerHtml, textOf } from '../html/nodes.js';
import { compileSelector, select, selectEvery } from '../html/select.js';
import type { RawNode } from './types.js';

export function toRawNode(element: HtmlElement): RawNode {
  const getAttribute = (name: string) => element.attribs[name.toLowerCase()] ?? null;
  const orNull = (found: HtmlElement | undefined) => (found ? toRawNode(found) : null);
  return {
    nodeName: element.name.toUpperCase(),
    tagName: element.name.toUpperCase(),
    id: getAttribute('id') ?? '',
    className: getAttribute('class') ?? '',
    classList: { contains: (name) => classesOf(element).includes(name) },
    innerHTML: innerHtml(element),
    outerHTML: outerHtml(element),
    get textContent() {
      return textOf(element);
    },
    get children() {
      return element.children.filter(isElement).map(toRawNode);
    },
    get firstElementChild() {
      return orNull(element.children.find(isElement));
    },
    getAttribute,
    hasAttribute: (name) => getAttribute(name) !== null,
    matches: (selector) => compileSelector(selector)(element),
    querySelector: (selector) => orNull(select(element, selector)),
    querySelectorAll: (selector) => selectEvery(element, selector).map(toRawNode),
  };
}

/** A comment that stands between elements. No selector matches it. */
export const toRawComment = (outerHTML: string): RawNode => ({
  ...toRawNode(new HtmlElement('', '', 0)),
  nodeName: '#comment',
  outerHTML,
  matches: () => false,
});
