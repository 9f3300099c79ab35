// Two empty cells look alike, so the HTML cannot tell which of them is new. The items of the attribute can.
import type { HtmlElement, HtmlNode } from './html/nodes.js';
import { selectEvery } from './html/select.js';
import { isRecord, own } from './json-value.js';
import type { AttributeSchemas, BlockAttributes } from './types.js';

const origins = new WeakMap<object, object>();

/** The item that was read or made, of which this one is a later version. */
export const originOf = (item: object): object => origins.get(item) ?? item;

/** A changed copy of an item of a `query` attribute, which will be written in that item's own element. */
export function revise<Item extends object>(item: Item, changes: Partial<Item>): Item {
  const revised = { ...item, ...changes };
  origins.set(revised, originOf(item));
  return revised;
}

/** What `save` gave for some attributes. */
type Saved = readonly [schemas: AttributeSchemas, attributes: BlockAttributes, element: HtmlElement];

function visitItems(
  [schemas, attributes, scope]: Saved,
  visit: (origin: object, element: HtmlElement) => void,
) {
  for (const [key, { query, selector }] of Object.entries(schemas)) {
    const items = own(attributes, key);
    if (!query || !Array.isArray(items) || items.length === 0) continue;
    const elements = selectEvery(scope, selector);
    if (elements.length !== items.length) continue;
    elements.forEach((element, index) => {
      const item: unknown = items[index];
      if (!isRecord(item)) return;
      visit(originOf(item), element);
      visitItems([query, item, element], visit);
    });
  }
}

/** For each element of `before` that holds an item which is known to be in `after` too, its element there. */
export function pairItems(before: Saved, after: Saved): Map<HtmlNode, HtmlNode> {
  const elements = new Map<object, HtmlElement>();
  visitItems(before, (origin, element) => elements.set(origin, element));
  const pairs = new Map<HtmlNode, HtmlNode>();
  visitItems(after, (origin, element) => {
    const old = elements.get(origin);
    if (old && !pairs.has(old)) pairs.set(old, element);
  });
  return pairs;
}
