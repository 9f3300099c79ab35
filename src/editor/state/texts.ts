// The texts of a block, by the `identifier` of the field that edits each: the name of an attribute, or a path into a
// `query` attribute, as a table cell's is.
import { FREEFORM } from '../../blocks/freeform.js';
import type { AttributeSchema, Block, BlockAttributes, BlockRegistry } from '../../blocks/index.js';
import { isRecord } from '../../blocks/json-value.js';
import { revise } from '../../blocks/query-items.js';
import { createState, select } from '../../rich-text/state.js';
import { END, type Point } from './selection.js';
import { isHtml, isPreformatted, textAttributeOf } from './text-blocks.js';
import { getBlock, type Tree } from './tree.js';

type Schemas = Record<string, AttributeSchema>;

export interface Text {
  readonly field: string;
  readonly html: string;
  /** Whether every space and newline in it counts. */
  readonly isPre: boolean;
}

function listTexts(schemas: Schemas, values: unknown, named: readonly unknown[], prefix = ''): Text[] {
  return Object.entries(schemas).flatMap(([key, schema]): Text | Text[] => {
    const [field, value] = [prefix + key, isRecord(values) ? values[key] : undefined];
    const { query } = schema;
    if (query && Array.isArray(value))
      return value.flatMap((item, index) => listTexts(query, item, named, `${field}.${index}.`));
    if (!isHtml(schema) && !named.includes(field)) return [];
    return { field, html: String(value ?? ''), isPre: isPreformatted(schema) };
  });
}

/** A block's own texts. An attribute that is not read from HTML is one only if it is `named`, as by a selection. */
export function textsOf(registry: BlockRegistry, block: Block, named: readonly unknown[] = []): Text[] {
  return listTexts(registry.getBlockType(block.name)?.attributes ?? {}, block.attributes, named);
}

/** The text that a point is in. For a field with no `identifier`, it is not known. */
export function textAt(
  { registry, tree }: { registry: BlockRegistry; tree: Tree },
  point: Point,
): Text | undefined {
  const block = getBlock(tree, point.clientId);
  const wanted = point.field ?? textAttributeOf(registry.getBlockType(block?.name ?? ''));
  const texts = block ? textsOf(registry, block, [wanted]) : [];
  return wanted ? texts.find(({ field }) => field === wanted) : texts.at(point.offset === END ? -1 : 0);
}

/** What has not changed stays the same object. */
function putTexts(
  schemas: Schemas,
  values: BlockAttributes,
  changes: ReadonlyMap<string, string>,
  prefix = '',
): BlockAttributes {
  let result = values;
  for (const [key, { query }] of Object.entries(schemas)) {
    const old = values[key];
    let value = changes.get(prefix + key) ?? old;
    if (query && Array.isArray(old)) {
      const items = old.map((item: unknown, index) =>
        isRecord(item) ? putTexts(query, item, changes, `${prefix}${key}.${index}.`) : item,
      );
      if (items.some((item, index) => item !== old[index])) value = items;
    }
    if (value !== old && (value || old)) result = revise(result, { [key]: value });
  }
  return result;
}

/** A block with other HTML in some of its fields. */
export function withTexts(
  registry: BlockRegistry,
  block: Block,
  changes: Iterable<readonly [field: string, html: string]>,
): Block {
  const schemas = registry.getBlockType(block.name)?.attributes ?? {};
  const attributes = putTexts(schemas, block.attributes, new Map(changes));
  return attributes === block.attributes ? block : { ...block, attributes };
}

export const withoutTexts = (registry: BlockRegistry, block: Block): Block =>
  withTexts(
    registry,
    block,
    textsOf(registry, block).map(({ field }) => [field, '']),
  );

/**
 * A block's texts and its inner blocks, as a reader meets them: a summary comes before what it holds, and a caption
 * after. Only `save` knows, so it is asked to write a number in each place.
 */
export function inReadingOrder(
  registry: BlockRegistry,
  block: Block,
  texts: readonly Text[],
): (Text | 'inner')[] {
  const parts = block.innerBlocks.length > 0 ? [...texts, 'inner' as const] : [...texts];
  if (parts.length < 2) return parts;
  const mark = (index: number) => `\ue000${index}\ue001`;
  const { attributes } = withTexts(
    registry,
    block,
    texts.map(({ field }, index) => [field, mark(index)]),
  );
  const inner = registry.createBlock(FREEFORM, { content: mark(texts.length) });
  const markup = registry.serialize([registry.createBlock(block.name, attributes, [inner])]);
  const written = [...markup.matchAll(/\ue000(\d+)\ue001/g)].flatMap(
    ([, index]) => parts[Number(index)] ?? [],
  );
  return [...new Set([...written, ...parts])];
}

/** A text as a field would hold it, with a stretch selected. */
export function openText({ html, isPre }: Text, from: number, to = from) {
  const state = createState(html, isPre);
  return state.apply(select(state, from, to));
}
