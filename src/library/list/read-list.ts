import { innerHtml, isElement, outerHtml, type HtmlElement, type HtmlNode } from '../../blocks/html/nodes.js';
import { parseHtml } from '../../blocks/html/parse-html.js';
import type { Block } from '../../blocks/index.js';
import type { TransformScope } from '../../blocks/transforms/types.js';

type Create = TransformScope['createBlock'];

const MARKERS = new Map([
  ['A', 'upper-alpha'],
  ['a', 'lower-alpha'],
  ['I', 'upper-roman'],
  ['i', 'lower-roman'],
]);

/** The CSS name for what the `type` of an `ol` says. */
export const toMarker = (type: string | undefined) => MARKERS.get(type ?? '');

const isList = (node: HtmlNode): node is HtmlElement => isElement(node) && /^[ou]l$/.test(node.name);

const isBlank = (node: HtmlNode) => !outerHtml(node).trim();

/** An item holds one run of text, so its paragraphs become lines. */
function toText(nodes: readonly HtmlNode[]): string {
  const lines = [''];
  for (const node of nodes) {
    if (isElement(node) && node.name === 'p') lines.push(innerHtml(node), '');
    else lines.push(lines.pop() + outerHtml(node));
  }
  return lines
    .map((line) => line.trim())
    .filter(Boolean)
    .join('<br>');
}

export function readList(create: Create, list: HtmlElement): Block {
  const { start, reversed, type, id } = list.attribs;
  const numbering = list.name === 'ol' && {
    ordered: true,
    start: /^-?\d+$/.test(start ?? '') ? Number(start) : undefined,
    reversed: reversed === undefined ? undefined : true,
    type: toMarker(type),
  };
  return create('core/list', { ...numbering, anchor: id || undefined }, readItems(create, innerHtml(list)));
}

/** The items that the content of a `ul` or `ol` stands for. */
export function readItems(create: Create, html: string): Block[] {
  const items: { text: HtmlNode[]; lists: HtmlElement[]; element?: HtmlElement }[] = [];
  function add(node: HtmlNode) {
    let item = items.at(-1);
    // An item's lists come after its text, so text that follows one starts another item.
    if (!item || (item.lists.length > 0 && !isList(node))) {
      if (isBlank(node)) return;
      items.push((item = { text: [], lists: [] }));
    }
    if (isList(node)) item.lists.push(node);
    else item.text.push(node);
  }
  for (const node of parseHtml(html).children) {
    if (isElement(node) && node.name === 'li') {
      items.push({ text: [], lists: [], element: node });
      node.children.forEach(add);
    } else if (!isBlank(node)) add(node);
  }
  return items.map(({ text, lists, element }) =>
    create(
      'core/list-item',
      {
        content: toText(text),
        anchor: element?.attribs.id || undefined,
        className: element?.attribs.class || undefined,
      },
      lists.map((list) => readList(create, list)),
    ),
  );
}
