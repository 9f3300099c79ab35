'use client';
import { useMemo, type ReactNode } from 'react';
import { isElement, outerHtml, type HtmlElement, type HtmlNode } from '../../blocks/html/nodes.js';
import { parseHtml } from '../../blocks/html/parse-html.js';
import { readStyle } from '../../blocks/html/style.js';
import { toInertHtml } from './inert-html.js';

const MARK = '\ue000inner\ue000';

/** Properties that could hide the children, which must stay within reach. */
const HIDING =
  /^(?:(?:content-)?visibility|position|clip-path|opacity|overflow.*|(?:max-)?(?:height|block-size)|--.*)$/;

const holdsMark = (node: HtmlNode) => outerHtml(node).includes(MARK);

function Inert({ html }: { html: string }) {
  const safe = toInertHtml(html.replaceAll(MARK, ''));
  return safe ? (
    <div className="quoin-static-block__html" dangerouslySetInnerHTML={{ __html: safe }} />
  ) : null;
}

function styleOf({ attribs }: HtmlElement) {
  return Object.fromEntries(
    [...readStyle(attribs.style)]
      .filter(
        ([property, value]) => !HIDING.test(property) && !(property === 'display' && /none/i.test(value)),
      )
      .map(([property, value]) => [
        property.replace(/-([a-z])/g, (_all, letter: string) => letter.toUpperCase()),
        value,
      ]),
  );
}

/** React owns the elements on the way to the children. Whatever stands beside them is only shown. */
function toShell(element: HtmlElement, listTag: boolean): (children: ReactNode) => ReactNode {
  const holder = element.children.find(holdsMark);
  const { html, contentStart, contentEnd } = element;
  const inner = holder && isElement(holder) ? holder : undefined;
  const at = holder ? html.indexOf(MARK, holder.start) : contentEnd;
  const before = <Inert html={html.slice(contentStart, inner?.start ?? at)} />;
  const after = <Inert html={html.slice(inner?.end ?? at, contentEnd)} />;
  const fill = inner && toShell(inner, listTag);
  // Other elements would hide, link or fold what they hold, or cannot hold blocks.
  const keepsTag =
    inner && (/^(?:blockquote|figure)$/.test(inner.name) || (listTag && /^[ou]l$/.test(inner.name)));
  const Tag = keepsTag ? (inner.name as 'figure') : 'div';
  const props = inner && { className: inner.attribs.class, style: styleOf(inner), dir: inner.attribs.dir };
  return function wrap(children) {
    return (
      <>
        {before}
        {fill ? <Tag {...props}>{fill(children)}</Tag> : children}
        {after}
      </>
    );
  };
}

interface ContainerShellProps {
  /** The container's own HTML, cut at each inner block. What stood between them is shown after them. */
  pieces: readonly string[];
  holdsListItems: boolean;
  children: ReactNode;
}

/** The sanitised HTML of a container that is not registered, round its editable children. */
export function ContainerShell({ pieces, holdsListItems, children }: ContainerShellProps) {
  const wrap = useMemo(() => {
    const [first = '', ...rest] = pieces.map((piece) => piece.replaceAll('\ue000', ''));
    return toShell(parseHtml(toInertHtml(first + MARK + rest.join(''))), holdsListItems);
  }, [pieces, holdsListItems]);
  return wrap(children);
}
