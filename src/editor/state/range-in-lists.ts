// A field's `identifier` may be a path into a `query` attribute, as a table cell's is. The edits of a range know
// only of attributes, so they are shown each such text as an attribute that is named by its path.
import type { AttributeSchema, Block, BlockAttributes } from '../../blocks/index.js';
import { isRecord } from '../../blocks/json-value.js';
import { revise } from '../../blocks/query-items.js';
import type { Edit } from './block-edits.js';
import type { EditorState } from './editor-state.js';
import * as range from './range-edits.js';
import type { Point } from './selection.js';
import { applySteps, getBlock } from './tree.js';

type Schemas = Record<string, AttributeSchema>;
type Text = [path: string, schema: AttributeSchema, value: unknown];

const isHtml = ({ source }: AttributeSchema) => source === 'rich-text' || source === 'html';

/** Every attribute, in order, with the texts inside a list after it. */
function listTexts(schemas: Schemas, values: unknown, prefix = ''): Text[] {
  return Object.entries(schemas).flatMap(([key, schema]): Text[] => {
    const value = isRecord(values) ? values[key] : undefined;
    const { query } = schema;
    const items: unknown[] = query && Array.isArray(value) ? value : [];
    const inner = items.flatMap((item, index) => listTexts(query ?? {}, item, `${prefix}${key}.${index}.`));
    return !prefix || isHtml(schema) ? [[prefix + key, schema, value], ...inner] : inner;
  });
}

/** Puts texts back into their lists. What has not changed stays the same object. */
function gather(
  schemas: Schemas,
  values: BlockAttributes,
  flat: BlockAttributes,
  prefix = '',
): BlockAttributes {
  let result = values;
  for (const [key, schema] of Object.entries(schemas)) {
    const old = values[key];
    let value = isHtml(schema) ? flat[prefix + key] : old;
    if (schema.query && Array.isArray(old)) {
      const items = old.map((item: unknown, index) =>
        isRecord(item) ? gather(schema.query ?? {}, item, flat, `${prefix}${key}.${index}.`) : item,
      );
      if (items.some((item, index) => item !== old[index])) value = items;
    }
    if (value !== old) result = revise(result, { [key]: value });
  }
  return result;
}

/** The state as the edits of a range need it, and the way back for the blocks that they give. */
function spread(state: EditorState) {
  const { registry, selection } = state;
  const originals = new Map<string, Block>();
  const types = new Map<string, ReturnType<typeof registry.getBlockType>>();
  let { tree } = state;
  for (const { clientId, field } of selection ? [selection.start, selection.end] : []) {
    const [block, place] = [getBlock(tree, clientId), tree.places.get(clientId)];
    const type = block && registry.getBlockType(block.name);
    if (!block || !place || !type || !field?.includes('.') || originals.has(clientId)) continue;
    const texts = listTexts(type.attributes, block.attributes);
    // Two tables have different paths, so each goes by a name of its own.
    const name = `${block.name} ${clientId}`;
    originals.set(clientId, block);
    types.set(name, {
      ...type,
      attributes: Object.fromEntries(texts.map(([path, schema]) => [path, schema])),
    });
    const attributes = Object.fromEntries(texts.map(([path, , value]) => [path, value]));
    tree = applySteps(tree, [{ ...place, remove: 1, insert: [{ ...block, name, attributes }] }]).tree;
  }

  function restore(block: Block): Block {
    const original = originals.get(block.clientId);
    const inner = block.innerBlocks.map(restore);
    const innerBlocks = inner.every((one, index) => one === block.innerBlocks[index])
      ? block.innerBlocks
      : inner;
    if (!original) return innerBlocks === block.innerBlocks ? block : { ...block, innerBlocks };
    const schemas = registry.getBlockType(original.name)?.attributes ?? {};
    return { ...original, attributes: gather(schemas, original.attributes, block.attributes), innerBlocks };
  }

  const getBlockType = (name: string) => types.get(name) ?? registry.getBlockType(name);
  return { flat: { ...state, tree, registry: { ...registry, getBlockType } }, restore };
}

function editSpread(state: EditorState, getEdit: (state: EditorState) => Edit): Edit {
  const { flat, restore } = spread(state);
  const edit = getEdit(flat);
  return (
    edit && { ...edit, steps: edit.steps.map((step) => ({ ...step, insert: step.insert.map(restore) })) }
  );
}

/** Removes what is selected. A table that the selection starts or ends in keeps its cells, and loses their text. */
export const deleteSelection = (state: EditorState): Edit => editSpread(state, range.deleteSelection);

export const breakSelection = (state: EditorState): Edit => editSpread(state, range.breakSelection);

export function copySelection(state: EditorState): Block[] {
  const { flat, restore } = spread(state);
  return range.copySelection(flat).map(restore);
}

/** Whether it is known which text of its block a point is in. */
export function hasTextAt(state: EditorState, point: Point): boolean {
  if (range.attributeAt(state, point) !== undefined) return true;
  const type = state.registry.getBlockType(getBlock(state.tree, point.clientId)?.name ?? '');
  const [first = '', ...keys] = point.field?.split('.').filter((_, index) => index % 2 === 0) ?? [];
  const schema = keys.reduce<AttributeSchema | undefined>(
    (outer, key) => outer?.query?.[key],
    type?.attributes[first],
  );
  return schema !== undefined && isHtml(schema);
}
