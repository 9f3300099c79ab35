import { acceptValue, mapSchemas } from './attribute-schema.js';
import type { Form } from './form.js';
import { escapeDelimiters } from './grammar/delimiter.js';
import { containHtml } from './html/contain.js';
import { rename, setAttribute } from './html/edit-tag.js';
import { escapeText } from './html/escape.js';
import { innerHtml, isElement, textOf, type HtmlElement, type Splice } from './html/nodes.js';
import { select, selectEvery } from './html/select.js';
import { slotIn, withoutSlot } from './html/slot.js';
import { isEqual, isRecord, own } from './json-value.js';
import type { AttributeSchema, AttributeSchemas, BlockAttributes } from './types.js';

const holdsHtml = ({ source }: AttributeSchema) =>
  source === 'html' || source === 'rich-text' || source === 'raw';

const findElement = (scope: HtmlElement, { source, selector }: AttributeSchema) =>
  select(scope, source === 'raw' ? undefined : selector);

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
  return schema.source === 'text' ? textOf(element) : withoutSlot(innerHtml(element));
}

export function readAttributes(form: Form, json: BlockAttributes, root: HtmlElement): BlockAttributes {
  return mapSchemas(form.attributes, (schema, key) => {
    if (schema.source) return acceptValue(schema, readSourced(root, schema));
    // Older posts have an anchor in the HTML alone.
    const id =
      key === 'anchor' && form.supports.anchor ? root.children.find(isElement)?.attribs.id : undefined;
    return acceptValue(schema, Object.hasOwn(json, key) ? json[key] : id);
  });
}

/** The elements whose whole content is the value of an attribute. */
export function findValueElements(schemas: AttributeSchemas, root: HtmlElement): HtmlElement[] {
  return Object.values(schemas)
    .filter((schema) => holdsHtml(schema) || schema.source === 'text')
    .flatMap((schema) => findElement(root, schema) ?? []);
}

/** The splices that make a sourced attribute read as `value`. There are none if it has no element. */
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
  const content = (holdsHtml(schema) ? text : escapeText(text)) + slotIn(innerHtml(element));
  return [{ start: element.contentStart, end: element.contentEnd, text: content }];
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
      const contain = (item: BlockAttributes, old: unknown) => ({
        ...item,
        ...containValues(schema.query ?? {}, item, isRecord(old) ? old : {}),
      });
      return value.map((item: unknown, index) =>
        isRecord(item) ? contain(item, Array.isArray(was) && was[index]) : item,
      );
    }
    if (typeof value !== 'string' || !holdsHtml(schema)) return value;
    // Raw HTML is a document of its own, where an unbalanced tag may be meant.
    return schema.source === 'raw'
      ? escapeDelimiters(value)
      : containHtml(value, typeof was === 'string' ? was : '');
  });
}
