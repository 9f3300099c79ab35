// A key in one cell of a table must not cost a merge of all its cells. So the last full edit of a block is kept, and
// texts in its `query` attributes that have changed since are written straight into the result.
import { writeSourced } from './attribute-source.js';
import {
  applySplices,
  endTag,
  innerHtml,
  isElement,
  startTag,
  type HtmlElement,
  type Splice,
} from './html/nodes.js';
import { parseHtml } from './html/parse-html.js';
import { select, selectEvery } from './html/select.js';
import { isEqual, isRecord, own } from './json-value.js';
import type { AttributeSchema, AttributeSchemas, BlockAttributes } from './types.js';

/** The same element, or root, in the three trees of a full edit. */
type Trio = readonly [unwritten: HtmlElement, result: HtmlElement, saved: HtmlElement];

export interface FullEdit {
  attributes: BlockAttributes;
  /** The source with its structure brought up to date, that with its values written too, and what `save` gave. */
  trees: Trio;
}

/** Past this many changed texts, a full edit costs less than writing each of them again at every key. */
const MAX_TEXTS = 64;

const found = new WeakMap<HtmlElement, Map<AttributeSchema, HtmlElement[]>>();

function itemsOf(scope: HtmlElement, schema: AttributeSchema): HtmlElement[] {
  const known = found.get(scope) ?? new Map<AttributeSchema, HtmlElement[]>();
  const items = known.get(schema) ?? selectEvery(scope, schema.selector);
  found.set(scope, known.set(schema, items));
  return items;
}

function mapTrio(trio: Trio, find: (element: HtmlElement) => HtmlElement | undefined): Trio | undefined {
  const [a, b, c] = trio.map(find);
  return a && b && c && [a, b, c];
}

/** Whether HTML would stay inside an element, and not end it or run on past it. */
function staysInside(element: HtmlElement, html: string): boolean {
  const [only] = parseHtml(startTag(element) + html + endTag(element)).children;
  return endTag(element) !== '' && only !== undefined && isElement(only) && innerHtml(only) === html;
}

const contentOf = ({ contentStart: start, contentEnd: end }: HtmlElement, text: string) => ({
  start,
  end,
  text,
});

/**
 * The HTML for `attributes`, if they differ from those of a full edit only in texts inside `query` attributes.
 * `save` gives today's HTML, which proves that nothing else depends on those texts.
 */
export function editCells(
  full: FullEdit,
  schemas: AttributeSchemas,
  attributes: BlockAttributes,
  save: () => string,
): { html: string; saved: string } | undefined {
  const inResult: Splice[] = [];
  const inSaved: Splice[] = [];

  function writeText(scope: Trio, schema: AttributeSchema, value: unknown): boolean {
    const isHtml = (schema.source === 'rich-text' || schema.source === 'html') && !schema.multiline;
    const elements = mapTrio(scope, (element) => select(element, schema.selector));
    if (!isHtml || !elements || typeof value !== 'string' || inResult.length === MAX_TEXTS) return false;
    const [unwritten, result, saved] = elements;
    const text = writeSourced(scope[0], schema, value)[0]?.text ?? innerHtml(unwritten);
    inResult.push(contentOf(result, text));
    inSaved.push(contentOf(saved, value));
    return staysInside(result, text);
  }

  function writeItems(scope: Trio, schema: AttributeSchema, was: unknown, is: unknown): boolean {
    if (!Array.isArray(was) || !Array.isArray(is) || was.length !== is.length) return false;
    if (scope.some((element) => itemsOf(element, schema).length !== is.length)) return false;
    return is.every((item: unknown, index) => {
      const old: unknown = was[index];
      if (item === old) return true;
      const elements = mapTrio(scope, (element) => itemsOf(element, schema)[index]);
      return elements && isRecord(old) && isRecord(item) && writeAll(elements, schema.query ?? {}, old, item);
    });
  }

  function writeAll(
    scope: Trio,
    members: AttributeSchemas,
    was: BlockAttributes,
    is: BlockAttributes,
  ): boolean {
    return Object.entries(members).every(([key, schema]) => {
      const [old, value] = [own(was, key), own(is, key)];
      if (isEqual(old, value)) return true;
      if (schema.source === 'query') return writeItems(scope, schema, old, value);
      return scope !== full.trees && writeText(scope, schema, value);
    });
  }

  if (!writeAll(full.trees, schemas, full.attributes, attributes)) return undefined;
  const [, result, before] = full.trees;
  const saved = save();
  return saved === applySplices(before.html, inSaved)
    ? { html: applySplices(result.html, inResult), saved }
    : undefined;
}
