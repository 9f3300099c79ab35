import { isElement, isText, type HtmlElement, type HtmlNode, type Range } from './nodes.js';

export interface Token extends Range {
  /** `stray` is what no node accounts for: an end tag with no start, or a tag that is cut off. */
  kind: 'open' | 'close' | 'text' | 'comment' | 'stray';
  /** The element that a tag belongs to, the leaf itself, or the element that a stray stretch is in. */
  node: HtmlNode;
}

/** A tree as the run of tags and text that it was read from, with every character in exactly one token. */
export function tokensOf(root: HtmlElement): Token[] {
  const tokens: Token[] = [];
  const add = (kind: Token['kind'], node: HtmlNode, start: number, end: number) => {
    if (start < end) tokens.push({ kind, node, start, end });
  };

  function visit(element: HtmlElement) {
    add('open', element, element.start, element.contentStart);
    let position = element.contentStart;
    for (const child of element.children) {
      add('stray', element, position, child.start);
      if (isElement(child)) visit(child);
      else add(isText(child) ? 'text' : 'comment', child, child.start, child.end);
      position = child.end;
    }
    add('stray', element, position, element.contentEnd);
    add('close', element, element.contentEnd, element.end);
  }

  visit(root);
  return tokens;
}

export const sourceOf = ({ node, start, end }: Token) => node.html.slice(start, end);
