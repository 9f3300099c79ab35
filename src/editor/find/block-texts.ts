import { FREEFORM } from '../../blocks/freeform.js';
import type { AttributeSchema, Block, BlockRegistry } from '../../blocks/index.js';
import { isRecord } from '../../blocks/json-value.js';
import { isHtml, isPreformatted } from '../state/text-blocks.js';
import { readHtml, toWords, type Reading } from './reading.js';

/** One text of a block. */
export interface BlockText extends Reading {
  /** The attribute, followed by indexes and keys if it is a list such as a table's rows. */
  path: readonly (string | number)[];
  value: string;
  /** `classic` is HTML that no field edits. `alt` and `title` are plain text that the page does not show. */
  kind: 'html' | 'classic' | 'preformatted' | 'plain' | 'alt' | 'title';
}

// A field takes a whole table for one character. Under another name, it is an element like any other.
export const openTables = (html: string) => html.replace(/(<\/?)(table)(?=[\s>])/gi, '$1quoin-opened-$2');
export const closeTables = (html: string) => html.replace(/(<\/?)quoin-opened-/g, '$1');

function kindOf(key: string, schema: AttributeSchema): BlockText['kind'] | undefined {
  const { source, type, attribute, role } = schema;
  if (role === 'local' || schema.enum) return undefined;
  if (isHtml(schema) || type === 'rich-text') return isPreformatted(schema) ? 'preformatted' : 'html';
  if (source === 'text') return 'plain';
  if (source === 'attribute') return attribute === 'alt' || attribute === 'title' ? attribute : undefined;
  return !source && /^alt(Text)?$|Alt(Text)?$/.test(key) ? 'alt' : undefined;
}

// By the item that holds them, so that a key in one cell of a table does not have all the others read again.
const readings = new WeakMap<object, Map<AttributeSchema, Reading>>();

function readOnce(holder: object, schema: AttributeSchema, read: () => Reading): Reading {
  const known = readings.get(holder) ?? new Map<AttributeSchema, Reading>();
  const reading = known.get(schema) ?? read();
  readings.set(holder, known.set(schema, reading));
  return reading;
}

function collect(
  schemas: Record<string, AttributeSchema>,
  values: unknown,
  outer: BlockText['path'],
): BlockText[] {
  if (!isRecord(values)) return [];
  return Object.entries(schemas).flatMap(([key, schema]): BlockText[] => {
    const value = values[key];
    const path = [...outer, key];
    const { query } = schema;
    if (query && Array.isArray(value))
      return value.flatMap((item, index) => collect(query, item, [...path, index]));
    const kind = kindOf(key, schema);
    if (!kind || typeof value !== 'string' || !value) return [];
    const reading =
      kind === 'html' || kind === 'preformatted'
        ? readOnce(values, schema, () => readHtml(value, kind === 'preformatted'))
        : { text: value, breaks: [], images: [] };
    return [{ ...reading, path, value, kind }];
  });
}

const NO_SCHEMAS = {};

function readClassic(content: unknown): BlockText {
  const value = String(content ?? '');
  return { ...readHtml(openTables(value)), path: ['content'], value, kind: 'classic' };
}

// By attributes, which stay the same object when a block moves or its children change.
const known = new WeakMap<object, { schemas: object; texts: BlockText[] }>();

/** The texts that a block's schema declares, without those of its children. */
export function getBlockTexts(registry: BlockRegistry, { name, attributes }: Block): readonly BlockText[] {
  const schemas = name === FREEFORM ? NO_SCHEMAS : registry.getBlockType(name)?.attributes;
  if (!schemas) return [];
  const kept = known.get(attributes);
  if (kept?.schemas === schemas) return kept.texts;
  const texts = name === FREEFORM ? [readClassic(attributes.content)] : collect(schemas, attributes, []);
  known.set(attributes, { schemas, texts });
  return texts;
}

export const isShown = ({ kind }: BlockText) => kind !== 'alt' && kind !== 'title';

/** What a reader of the page sees of a block itself. One that is not registered is read from its markup. */
export function getShownText(registry: BlockRegistry, block: Block): string {
  if (block.name !== FREEFORM && registry.getBlockType(block.name))
    return getBlockTexts(registry, block).filter(isShown).map(toWords).join(' ').trim();
  const text = getBlockTexts(registry, block)[0] ?? readClassic(block.source?.pieces.join(' '));
  return toWords(text).replace(/\s+/g, ' ').trim();
}

/** Every block, each before its children. */
export function flattenBlocks(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block) => [block, ...flattenBlocks(block.innerBlocks)]);
}
