import { acceptValue, getDefault, mapSchemas } from './attribute-schema.js';
import type { Form } from './form.js';
import { onePer } from './get-or-make.js';
import { escapeDelimiters } from './grammar/delimiter.js';
import { containHtml } from './html/contain.js';
import { rename, setAttribute } from './html/edit-tag.js';
import { escapeText } from './html/escape.js';
import {
  innerHtml,
  isElement,
  isVoidTag,
  outerHtml,
  textOf,
  type HtmlElement,
  type Splice,
} from './html/nodes.js';
import { parseHtml } from './html/parse-html.js';
import { select, selectEvery } from './html/select.js';
import { slotIn, withoutSlot } from './html/slot.js';
import { keepSpelling, meansSame } from './html/spelling.js';
import { isEqual, isRecord, own } from './json-value.js';
import { originOf, revise } from './query-items.js';
import type { AttributeSchema, AttributeSchemas, BlockAttributes } from './types.js';

const holdsHtml = ({ source }: AttributeSchema) =>
  source === 'html' || source === 'rich-text' || source === 'raw';

const findElement = (scope: HtmlElement, { source, selector }: AttributeSchema) =>
  select(scope, source === 'raw' ? undefined : selector);

/** The children that make up the value of a `multiline` attribute, or `undefined` for any other. */
function findLines(element: HtmlElement, schema: AttributeSchema): HtmlElement[] | undefined {
  const tag = schema.source === 'html' ? schema.multiline : undefined;
  if (typeof tag !== 'string') return undefined;
  return element.children.filter(isElement).filter(({ name }) => name === tag.toLowerCase());
}

function readSourced(scope: HtmlElement, schema: AttributeSchema): unknown {
  if (schema.source === 'query') {
    return selectEvery(scope, schema.selector).map((item) =>
      mapSchemas(schema.query ?? {}, (inner) => acceptValue(inner, readSourced(item, inner))),
    );
  }
  const element = findElement(scope, schema);
  if (schema.source === 'attribute') {
    const value = element?.attribs[schema.attribute?.toLowerCase() ?? ''];
    if (schema.type === 'boolean') return value !== undefined;
    const isNumeric =
      (schema.type === 'number' || schema.type === 'integer') && /^-?\d+(?:\.\d+)?$/.test(value ?? '');
    return isNumeric ? Number(value) : value;
  }
  if (!element || !schema.source) return undefined;
  if (schema.source === 'tag') return element.name;
  if (schema.source === 'text') return textOf(element);
  return withoutSlot(findLines(element, schema)?.map(outerHtml).join('') ?? innerHtml(element));
}

/** Those that can have a value in a block with no JSON, as most are. Supports add many that cannot. */
const withoutJson = /* @__PURE__ */ onePer((schemas: AttributeSchemas) =>
  Object.fromEntries(
    Object.entries(schemas).filter(
      ([key, schema]) => schema.source || key === 'anchor' || getDefault(schema) !== undefined,
    ),
  ),
);

export function readAttributes(form: Form, json: BlockAttributes, root: HtmlElement): BlockAttributes {
  const schemas = Object.keys(json).length > 0 ? form.attributes : withoutJson(form.attributes);
  return mapSchemas(schemas, (schema, key) => {
    if (schema.source) return acceptValue(schema, readSourced(root, schema));
    // Older posts have an anchor in the HTML alone.
    const id =
      key === 'anchor' && form.supports.anchor ? root.children.find(isElement)?.attribs.id : undefined;
    return acceptValue(schema, Object.hasOwn(json, key) ? json[key] : id);
  });
}

/** The elements whose whole content is the value of an attribute, or a line of one. */
export function findValueElements(schemas: AttributeSchemas, scope: HtmlElement): HtmlElement[] {
  return Object.values(schemas).flatMap((schema) => {
    if (schema.source === 'query')
      return selectEvery(scope, schema.selector).flatMap((item) =>
        findValueElements(schema.query ?? {}, item),
      );
    const element = holdsHtml(schema) || schema.source === 'text' ? findElement(scope, schema) : undefined;
    return element ? (findLines(element, schema) ?? element) : [];
  });
}

/** Whether two values of an attribute differ in no more than the spelling of their HTML. */
export function isSameValue(schema: AttributeSchema, a: unknown, b: unknown): boolean {
  if (schema.source === 'query' && Array.isArray(a) && Array.isArray(b)) {
    const members = Object.entries(schema.query ?? {});
    const isSameItem = (x: BlockAttributes, y: BlockAttributes) =>
      members.every(([key, inner]) => isSameValue(inner, own(x, key), own(y, key)));
    return a.length === b.length && a.every((item, index) => isSameItem(item ?? {}, b[index] ?? {}));
  }
  return holdsHtml(schema) && typeof a === 'string' && typeof b === 'string'
    ? meansSame(a, b)
    : isEqual(a, b);
}

/** Whether a sourced attribute reads from `root` as it does from `model`. */
export function readsAlike(schema: AttributeSchema, root: HtmlElement, model: HtmlElement): boolean {
  const read = (scope: HtmlElement) => acceptValue(schema, readSourced(scope, schema));
  return isSameValue(schema, read(root), read(model));
}

function writeContent(element: HtmlElement, html: string, isVerbatim = false): Splice[] {
  if (isVoidTag(element.name)) return [];
  const previous = innerHtml(element);
  const text = (isVerbatim ? html : keepSpelling(withoutSlot(previous), html)) + slotIn(previous);
  return [{ start: element.contentStart, end: element.contentEnd, text }];
}

/**
 * The splices that make a sourced attribute read as `value`. Items and lines are written where they stand, so
 * there must already be as many as `value` has. There are no splices if not, or if the attribute has no element.
 */
export function writeSourced(scope: HtmlElement, schema: AttributeSchema, value: unknown): Splice[] {
  if (!schema.source || isEqual(acceptValue(schema, readSourced(scope, schema)), value)) return [];
  if (schema.source === 'query') {
    const items = selectEvery(scope, schema.selector);
    if (!Array.isArray(value) || value.length !== items.length) return [];
    return items.flatMap((item, index) =>
      Object.entries(schema.query ?? {}).flatMap(([key, inner]) =>
        writeSourced(item, inner, own(value[index] ?? {}, key)),
      ),
    );
  }

  const element = findElement(scope, schema);
  if (!element) return [];
  const text = String(value ?? '');
  if (schema.source === 'tag')
    return element.name && /^[a-z][a-z\d-]*$/.test(text) ? rename(element, text) : [];
  if (schema.source === 'attribute') {
    const written = value === true || (value === false || value == null ? undefined : text);
    return element.name ? setAttribute(element, schema.attribute ?? '', written) : [];
  }
  const lines = findLines(element, schema);
  if (!lines)
    return writeContent(element, holdsHtml(schema) ? text : escapeText(text), schema.source === 'raw');
  const newLines = findLines(parseHtml(text), schema) ?? [];
  if (newLines.length !== lines.length) return [];
  return lines.flatMap((line, index) => writeContent(line, innerHtml(newLines[index] as HtmlElement)));
}

// Kept, so that an item is the same object at each key until it is edited, and costs nothing to compare.
const contained = new WeakMap<object, { old: unknown; item: BlockAttributes }>();

function containItem(schemas: AttributeSchemas, given: BlockAttributes, old: unknown): BlockAttributes {
  const known = contained.get(given);
  if (known && known.old === old) return known.item;
  const item = revise(given, containValues(schemas, given, isRecord(old) ? old : {}));
  contained.set(given, { old, item });
  return item;
}

/** Makes each HTML value that differs from `previous` safe to write as it is. */
export function containValues(
  schemas: AttributeSchemas,
  attributes: BlockAttributes,
  previous: BlockAttributes = {},
): BlockAttributes {
  return mapSchemas(schemas, (schema, key) => {
    const [value, was] = [own(attributes, key), own(previous, key)];
    if (value === was) return value;
    if (schema.query && Array.isArray(value)) {
      const olds: unknown[] = Array.isArray(was) ? was : [];
      const byOrigin = new Map(olds.filter(isRecord).map((old) => [originOf(old), old]));
      return value.map((item: unknown, index) => {
        if (!isRecord(item)) return item;
        const old = byOrigin.get(originOf(item)) ?? olds[index];
        return item === old ? item : containItem(schema.query ?? {}, item, old);
      });
    }
    if (typeof value !== 'string' || !holdsHtml(schema)) return value;
    // Raw HTML is a document of its own, where an unbalanced tag may be meant.
    return schema.source === 'raw'
      ? escapeDelimiters(value)
      : containHtml(value, typeof was === 'string' ? was : '');
  });
}
