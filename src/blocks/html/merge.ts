import { collapseSpace, isBlank, splitEdges } from '../white-space.js';
import { mergeTag } from './edit-tag.js';
import { contentOf } from './equivalence.js';
import { matchTrees } from './match.js';
import {
  applySplices,
  endTag,
  innerHtml,
  isElement,
  outerHtml,
  startTag,
  textOf,
  type HtmlElement,
  type HtmlNode,
  type Splice,
} from './nodes.js';
import { slotIn } from './slot.js';

/**
 * Applies the difference between `before` and `after` to `source`, which may be only roughly like `before`. Whatever
 * `source` has that `before` lacks is kept. The content of an `opaque` element is left for the caller to write.
 * `known` gives, for nodes of `before`, what they are in `after`.
 * `isInPlace` is false if a node that changed is not in `source`, and so had to be added to it.
 */
export function mergeHtml(
  source: HtmlElement,
  before: HtmlElement,
  after: HtmlElement,
  opaque: ReadonlySet<HtmlNode>,
  known?: ReadonlyMap<HtmlNode, HtmlNode>,
): { html: string; isInPlace: boolean } {
  let isInPlace = true;
  const isOpaque = (node: HtmlNode) => opaque.has(node);
  const change = matchTrees(before, after, { isOpaque, allowsChange: true, known });
  const origin = matchTrees(before, source, { isOpaque, allowsChange: false });

  const editContent = (element: HtmlElement, splices: Splice[]) =>
    applySplices(element.html, splices, { start: element.contentStart, end: element.contentEnd });

  /** Splices for the children of a source element. One that goes takes its indentation with it. */
  function editChildren({ children }: HtmlElement): Splice[] {
    return children.flatMap((child) => {
      const text = writeInPlace(child);
      if (text === outerHtml(child)) return [];
      return { start: child.start - (text ? 0 : indentOf(child).length), end: child.end, text };
    });
  }

  /** What stands where a node of the source stood. */
  function writeInPlace(node: HtmlNode): string {
    const was = origin.backward.get(node);
    if (!was) return isElement(node) ? applySplices(node.html, editChildren(node), node) : outerHtml(node);
    const is = change.forward.get(was);
    if (is) return change.moved.has(was) ? '' : writeChanged(node, was, is);
    if (!isElement(node)) return slotIn(node.data);
    if (isOpaque(was)) return hasSameText(node, was) ? slotIn(innerHtml(node)) : outerHtml(node);
    return splitEdges(editContent(node, editChildren(node)))[1];
  }

  /** A node of `after` in a new place, spelt as in the source if it was there. */
  function writeInserted(node: HtmlNode): string {
    const was = change.backward.get(node);
    const found = was && origin.forward.get(was);
    if (was && found) return writeChanged(found, was, node);
    if (!isElement(node) || isOpaque(node)) return outerHtml(node);
    return startTag(node) + node.children.map(writeInserted).join('') + endTag(node);
  }

  function writeChanged(node: HtmlNode, was: HtmlNode, is: HtmlNode): string {
    if (!isElement(node) || !isElement(was) || !isElement(is)) {
      return outerHtml(outerHtml(was) === outerHtml(is) ? node : is);
    }
    const splices = mergeTag(node, was, is);
    if (!isOpaque(was)) {
      return applySplices(node.html, [...splices, ...findInsertions(node, is), ...editChildren(node)], node);
    }
    if (!isOpaque(is) && hasSameText(node, was)) {
      const text = is.children.map(writeInserted).join('') + slotIn(innerHtml(node));
      splices.push({ start: node.contentStart, end: node.contentEnd, text });
    }
    return applySplices(node.html, splices, node);
  }

  const isInSource = (was: HtmlNode): boolean =>
    origin.forward.has(was) || (isElement(was) && was.children.some(isInSource));

  /** Puts each new child of `is` after the source's version of the child before it. */
  function findInsertions(parent: HtmlElement, is: HtmlElement): Splice[] {
    const splices: Splice[] = [];
    let position = parent.contentStart;
    let neighbour = contentOf(parent)[0];

    function visit(child: HtmlNode) {
      const was = change.backward.get(child);
      if (was && !change.moved.has(was)) {
        let found: HtmlNode | null | undefined = origin.forward.get(was);
        if (found) {
          while (found && found.parent !== parent) found = found.parent as HtmlElement | null;
          position = found?.end ?? position;
          neighbour = found ?? neighbour;
          return;
        }
        // The source lacks this wrapper, but has some of what it holds.
        if (isElement(child) && isInSource(was)) {
          isInPlace &&= startTag(was as HtmlElement) === startTag(child);
          return contentOf(child).forEach(visit);
        }
        if (outerHtml(was) === outerHtml(child)) return;
        isInPlace = false;
      }
      const indent = neighbour && isSameKind(neighbour, child) ? indentOf(neighbour) : '';
      splices.push({ start: position, end: position, text: indent + writeInserted(child) });
    }

    contentOf(is).forEach(visit);
    return splices;
  }

  const html = writeChanged(source, before, after);
  return { html, isInPlace };
}

/** The line end and white space before a node that starts a line. */
function indentOf({ prev }: HtmlNode): string {
  const space = prev ? outerHtml(prev as HtmlNode) : '';
  return isBlank(space) && space.includes('\n') ? space : '';
}

const isSameKind = (a: HtmlNode, b: HtmlNode) => isElement(a) && isElement(b) && a.name === b.name;

export const hasSameText = (a: HtmlNode, b: HtmlNode) =>
  collapseSpace(textOf(a)) === collapseSpace(textOf(b));
