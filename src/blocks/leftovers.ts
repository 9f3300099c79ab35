import { findValueElements } from './attribute-source.js';
import type { Form } from './form.js';
import { escapeDelimiters } from './grammar/delimiter.js';
import { setAttribute } from './html/edit-tag.js';
import { escapeText } from './html/escape.js';
import { matchTrees } from './html/match.js';
import { hasSameText } from './html/merge.js';
import {
  applySplices,
  classesOf,
  isElement,
  isSlot,
  outerHtml,
  type HtmlElement,
  type HtmlNode,
} from './html/nodes.js';
import { withoutSlot } from './html/slot.js';
import { isBlank } from './white-space.js';

/** Elements that show something with no text in them. */
const EMBEDDED = /^(?:audio|canvas|embed|hr|iframe|img|input|math|object|script|select|svg|textarea|video)$/;

function isContent(node: HtmlNode): boolean {
  if (isElement(node)) return EMBEDDED.test(node.name) || node.children.some(isContent);
  return !isSlot(node) && !isBlank(node.data);
}

/** The text, media and comments of `source` that are not in `saved`, which is what `form` makes of its attributes. */
export function findLeftovers(source: HtmlElement, saved: HtmlElement, form: Form): string {
  const values = new Set<HtmlNode>(findValueElements(form.attributes, saved));
  const { backward } = matchTrees(saved, source, {
    isOpaque: (node) => values.has(node),
    allowsChange: false,
  });
  const holders = new Set<HtmlNode>();
  for (const node of backward.keys()) {
    if (isSlot(node)) continue;
    for (let up = node as HtmlNode | null; up && !holders.has(up); up = up.parent as HtmlNode | null)
      holders.add(up);
  }

  function collect(node: HtmlNode): string {
    const model = backward.get(node);
    if (model && values.has(model)) return hasSameText(node, model) ? '' : outerHtml(node);
    if (!holders.has(node)) return isContent(node) ? outerHtml(node) : '';
    if (!isElement(node)) return '';
    // White space stays only between two leftovers, where it may part two words.
    let [html, space] = ['', ''];
    for (const child of node.children) {
      const part = collect(child);
      if (part) html += (html && space) + part;
      space = part ? '' : space || (isBlank(outerHtml(child)) ? outerHtml(child) : ' ');
    }
    return html;
  }

  return escapeDelimiters(withoutSlot(collect(source)));
}

/** The classes on the wrapper of `source` that `saved` does not account for. */
export function findExtraClasses(source: HtmlElement, saved: HtmlElement): string[] {
  const [found = [], known] = [source, saved].map((root) => {
    const wrapper = root.children.find(isElement);
    return wrapper ? classesOf(wrapper) : [];
  });
  const accounted = new Set(known);
  return found.filter((name) => !accounted.has(name));
}

export function addClasses(root: HtmlElement, classes: string[]): string {
  const wrapper = root.children.find(isElement);
  if (!wrapper || !classes.length) return root.html;
  const all = new Set([...classesOf(wrapper), ...classes]);
  return applySplices(root.html, setAttribute(wrapper, 'class', [...all].join(' ')));
}

/** JSON with no end of its own runs on over whole blocks. This gives those as text, for when the JSON is replaced. */
export const findSwallowed = (brokenJson: string) => (/<|-->/.test(brokenJson) ? escapeText(brokenJson) : '');
