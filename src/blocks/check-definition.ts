import { typeChecks } from './attribute-schema.js';
import { compileSelector } from './html/select.js';
import { isRecord, isStringList, own } from './json-value.js';
import type { Require } from './requirements.js';
import { checkSupports } from './supports/index.js';

const NAME = /^[a-z][a-z0-9_-]*\/[a-z][a-z0-9_-]*$/;
const SOURCES = ['attribute', 'text', 'html', 'rich-text', 'query', 'tag', 'raw'];
// Shortcode transforms are never run, but a block that has one must still register.
const TRANSFORMS = ['block', 'prefix', 'enter', 'raw', 'files', 'shortcode'];

type Check = (item: Record<string, unknown>, field: string, need: Require) => void;

export const isText = (value: unknown) => typeof value === 'string' && value.trim() !== '';
const isOptional = (value: unknown, type: string) => value === undefined || typeof value === type;
const isComponent = (value: unknown) =>
  typeof value === 'function' || (isRecord(value) && '$$typeof' in value);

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
  checkSupports(supports, (isMet, field, expected) => need(isMet, prefix + field, expected));
}

export function checkList(list: unknown, path: string, need: Require, check: Check): void {
  if (list === undefined) return;
  need(Array.isArray(list), path, 'an array');
  (list as unknown[]).forEach((item, index) => {
    need(isRecord(item), `${path}[${index}]`, 'an object');
    check(item as Record<string, unknown>, `${path}[${index}]`, need);
  });
}

function checkFunctions(owner: Record<string, unknown>, keys: string[], prefix: string, need: Require): void {
  for (const key of keys) need(isOptional(owner[key], 'function'), prefix + key, 'a function');
}

/** Checks what a block type and a variation both show in the inserter. */
function checkListing(owner: Record<string, unknown>, prefix: string, need: Require): void {
  for (const key of ['title', 'description', 'category', 'textdomain'])
    need(isOptional(owner[key], 'string'), prefix + key, 'a string');
  need(isStringList(owner.keywords ?? []), `${prefix}keywords`, 'a list of strings');
  const { icon = '' } = owner;
  const source = isRecord(icon) && 'src' in icon ? icon.src : icon;
  const expected = 'an element, a component, a string or { src, background, foreground }';
  need(source === null || typeof source === 'string' || isComponent(source), `${prefix}icon`, expected);
}

export const checkStyle: Check = ({ name, label }, field, need) => {
  need(typeof name === 'string' && /^[\w-]+$/.test(name), `${field}.name`, 'letters, digits and hyphens');
  need(isOptional(label, 'string'), `${field}.label`, 'a string');
};

export const checkVariation: Check = (variation, field, need) => {
  const { name, attributes = {}, innerBlocks = [], scope = [], isActive = [] } = variation;
  need(isText(name), `${field}.name`, 'a string that is not empty');
  checkListing(variation, `${field}.`, need);
  need(isRecord(attributes), `${field}.attributes`, 'an object');
  need(Array.isArray(innerBlocks), `${field}.innerBlocks`, 'a list of [name, attributes, innerBlocks]');
  need(isStringList(scope), `${field}.scope`, 'a list of strings');
  need(
    isStringList(isActive) || typeof isActive === 'function',
    `${field}.isActive`,
    'a function or a list of paths',
  );
};

const checkTransform: Check = (item, field, need) => {
  const { type, blocks, prefix, regExp, selector, isMatch, transform, convert, priority } = item;
  need(TRANSFORMS.includes(String(type)), `${field}.type`, `one of ${TRANSFORMS.join(', ')}`);
  checkFunctions(item, ['isMatch', 'transform', 'convert'], `${field}.`, need);
  need(isOptional(priority, 'number'), `${field}.priority`, 'a number');
  need(transform || convert || type === 'raw' || type === 'shortcode', `${field}.transform`, 'a function');
  need(type !== 'block' || isStringList(blocks), `${field}.blocks`, 'a list of block names');
  need(type !== 'prefix' || isText(prefix), `${field}.prefix`, 'a string that is not empty');
  need(type !== 'enter' || regExp instanceof RegExp, `${field}.regExp`, 'a regular expression');
  need(type !== 'raw' || isMatch || isSelector(selector), `${field}.selector`, 'a CSS selector');
};

const checkDeprecation: Check = (form, field, need) => {
  need(typeof form.save === 'function', `${field}.save`, 'a function');
  checkFunctions(form, ['migrate', 'isEligible', 'canHold'], `${field}.`, need);
  need(isOptional(form.isPreferred, 'boolean'), `${field}.isPreferred`, 'a boolean');
  checkForm(form, `${field}.`, need);
};

/** Throws an error that names the first field at fault. */
export function checkDefinition(definition: Record<string, unknown>, need: Require): void {
  const { name, title, edit, transforms = {}, providesContext = {}, usesContext = [] } = definition;
  need(
    typeof name === 'string' && NAME.test(name),
    'name',
    'a lower-case namespace/name, such as "acme/note"',
  );
  need(isText(title), 'title', 'a string that is not empty');
  checkListing(definition, '', need);
  checkFunctions(definition, ['save', 'merge', 'render'], '', need);
  need(edit === undefined || isComponent(edit), 'edit', 'a component');
  checkForm(definition, '', need);
  for (const key of ['parent', 'ancestor', 'allowedBlocks']) {
    const names = definition[key] ?? [];
    const isValid = Array.isArray(names) && names.every((other) => NAME.test(String(other)));
    need(isValid, key, 'a list of block names');
  }
  need(isStringList(usesContext), 'usesContext', 'a list of strings');
  const isMap = isRecord(providesContext) && isStringList(Object.values(providesContext));
  need(isMap, 'providesContext', "an object whose values are the block's attribute names");
  const { formerNames = [] } = definition;
  const isFormerName = (former: unknown) =>
    isRecord(former)
      ? isText(former.prefix) && typeof former.attributes === 'function'
      : NAME.test(String(former));
  need(
    Array.isArray(formerNames) && formerNames.every(isFormerName),
    'formerNames',
    'a list of block names, or of objects with a "prefix" and an "attributes" function',
  );
  checkList(definition.deprecated, 'deprecated', need, checkDeprecation);
  checkList(definition.styles, 'styles', need, checkStyle);
  checkList(definition.variations, 'variations', need, checkVariation);
  need(isRecord(transforms), 'transforms', 'an object, with "from" or "to"');
  const ways = transforms as Record<string, unknown>;
  for (const key of ['from', 'to']) checkList(ways[key], `transforms.${key}`, need, checkTransform);
  checkFunctions(ways, ['ungroup'], 'transforms.', need);
}
