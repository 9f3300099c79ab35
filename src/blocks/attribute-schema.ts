import { isRecord, own, setOwn } from './json-value.js';
import type { AttributeSchema, AttributeSchemas, BlockAttributes } from './types.js';

export const typeChecks: Record<string, (value: unknown) => boolean> = {
  string: (value) => typeof value === 'string',
  'rich-text': (value) => typeof value === 'string',
  number: (value) => typeof value === 'number',
  integer: (value) => typeof value === 'number',
  boolean: (value) => typeof value === 'boolean',
  object: isRecord,
  array: Array.isArray,
  null: (value) => value === null,
};

export function getDefault(schema: AttributeSchema): unknown {
  return schema.default === undefined && schema.type === 'rich-text' ? '' : schema.default;
}

/** A value found in markup if the schema allows it, and otherwise the default. */
export function acceptValue(schema: AttributeSchema, value: unknown): unknown {
  if (value === undefined) return getDefault(schema);
  const { type } = schema;
  const isOfType =
    typeof type === 'string'
      ? typeChecks[type]?.(value)
      : (type?.some((one) => typeChecks[one]?.(value)) ?? true);
  const isAllowed = isOfType && (schema.enum?.includes(value) ?? true);
  return isAllowed ? value : getDefault(schema);
}

export const isInJson = (schema: AttributeSchema) => !schema.source && schema.role !== 'local';

/** Makes attributes from a value for each schema, leaving out those that have none. */
export function mapSchemas(
  schemas: AttributeSchemas,
  getValue: (schema: AttributeSchema, key: string) => unknown,
): BlockAttributes {
  const attributes: BlockAttributes = {};
  for (const key of Object.keys(schemas)) {
    const value = getValue(schemas[key] as AttributeSchema, key);
    if (value !== undefined) setOwn(attributes, key, value);
  }
  return attributes;
}

/** The declared attributes only, with defaults for the missing. */
export function withDefaults(schemas: AttributeSchemas, attributes: BlockAttributes): BlockAttributes {
  return mapSchemas(schemas, (schema, key) => {
    const value = own(attributes, key);
    return value === undefined ? getDefault(schema) : value;
  });
}
