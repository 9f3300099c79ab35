import { typeChecks } from './attribute-schema.js';
import { compileSelector } from './html/select.js';
import { isRecord, own } from './json-value.js';
import { withSupportedAttributes } from './supports.js';
import type { BlockMetadata, BlockSettings, BlockType } from './types.js';

const NAME = /^[a-z][a-z0-9_-]*\/[a-z][a-z0-9_-]*$/;
const SOURCES = ['attribute', 'text', 'html', 'rich-text', 'query', 'tag', 'raw'];

/** Throws unless `isMet`, naming the field and what it must be. */
type Require = (isMet: unknown, field: string, expected: string) => void;

const isOptional = (value: unknown, type: string) => value === undefined || typeof value === type;
const isStringList = (value: unknown) =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

function isSelector(selector: unknown): boolean {
  try {
    return typeof selector === 'string' && Boolean(compileSelector(selector));
  } catch {
    return false;
  }
}

function checkSchemas(schemas: unknown, path: string, need: Require): void {
  need(isRecord(schemas), path, 'an object');
  for (const [key, schema] of Object.entries(schemas as object)) {
    const field = `${path}.${key}`;
    need(isRecord(schema), field, 'an object, such as { type: "string" }');
    const { type, source, selector, attribute, query, enum: values } = schema as Record<string, unknown>;
    const isKnownType = type === undefined || [type].flat().every((name) => own(typeChecks, String(name)));
    need(isKnownType, `${field}.type`, `one of ${Object.keys(typeChecks).join(', ')}`);
    need(values === undefined || Array.isArray(values), `${field}.enum`, 'an array');
    need(
      source === undefined || SOURCES.includes(String(source)),
      `${field}.source`,
      `one of ${SOURCES.join(', ')}`,
    );
    need(
      selector === undefined ? source !== 'query' : isSelector(selector),
      `${field}.selector`,
      'a CSS selector',
    );
    need(
      source !== 'attribute' || typeof attribute === 'string',
      `${field}.attribute`,
      "an HTML attribute's name",
    );
    if (source === 'query') checkSchemas(query, `${field}.query`, need);
  }
}

/** Checks what the current form and a deprecation have in common. */
function checkForm(form: { attributes?: unknown; supports?: unknown }, prefix: string, need: Require): void {
  const { attributes = {}, supports = {} } = form;
  checkSchemas(attributes, `${prefix}attributes`, need);
  need(isRecord(supports), `${prefix}supports`, 'an object');
  const { align } = supports as Record<string, unknown>;
  need(
    isOptional(align, 'boolean') || isStringList(align),
    `${prefix}supports.align`,
    'a boolean or a list of strings',
  );
}

/** Checks a definition, and fills in what it leaves out. */
export function defineBlockType<A>(
  nameOrMetadata: string | BlockMetadata,
  settings?: BlockSettings<A>,
): BlockType<A> {
  const metadata = typeof nameOrMetadata === 'string' ? { name: nameOrMetadata } : { ...nameOrMetadata };
  const { name } = metadata;
  const need: Require = (isMet, field, expected) => {
    if (!isMet) throw new TypeError(`Block "${String(name)}": "${field}" must be ${expected}.`);
  };
  need(
    typeof name === 'string' && NAME.test(name),
    'name',
    'a lower-case namespace/name, such as "acme/note"',
  );
  need(settings === undefined || isRecord(settings), 'settings', 'an object');

  const definition: BlockSettings<A> = { ...metadata, ...settings };
  const { title = '', keywords = [], attributes = {}, supports = {}, deprecated = [], edit } = definition;
  need(typeof title === 'string' && title.trim(), 'title', 'a string that is not empty');
  for (const field of ['description', 'category', 'textdomain'] as const) {
    need(isOptional(definition[field], 'string'), field, 'a string');
  }
  for (const field of ['save', 'merge'] as const)
    need(isOptional(definition[field], 'function'), field, 'a function');
  need(isOptional(edit, 'function') || (isRecord(edit) && '$$typeof' in edit), 'edit', 'a component');
  need(isStringList(keywords), 'keywords', 'a list of strings');
  checkForm(definition, '', need);
  need(Array.isArray(deprecated), 'deprecated', 'an array');
  deprecated.forEach((form, index) => {
    const prefix = `deprecated[${index}].`;
    need(typeof form?.save === 'function', `${prefix}save`, 'a function');
    for (const field of ['migrate', 'isEligible'] as const) {
      need(isOptional(form[field], 'function'), prefix + field, 'a function');
    }
    checkForm(form, prefix, need);
  });

  return {
    ...definition,
    name,
    title,
    keywords,
    attributes: withSupportedAttributes(attributes, supports),
    supports,
    save: definition.save ?? (() => null),
    deprecated,
  };
}
