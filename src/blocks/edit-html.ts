import { findValueElements, readsAlike, writeSourced } from './attribute-source.js';
import type { BlockSource } from './block.js';
import { editCells, type FullEdit } from './edit-cells.js';
import { toForm, type Form } from './form.js';
import { findDifference } from './html/equivalence.js';
import { mergeHtml } from './html/merge.js';
import { applySplices, type HtmlElement } from './html/nodes.js';
import { parseHtml } from './html/parse-html.js';
import { SLOT, slotIn } from './html/slot.js';
import { own } from './json-value.js';
import { addClasses, findExtraClasses, findLeftovers } from './leftovers.js';
import { pairItems } from './query-items.js';
import { allowsExtraClasses } from './recognize.js';
import { saveHtml, saveOrExplain } from './save-html.js';
import type { Block, BlockType } from './types.js';

type ReadBlock = Block & { source: BlockSource };

/** The last full edit of each block that has a `query` attribute, and all else that went into it. */
const fullEdits = new WeakMap<BlockSource, FullEdit & { inputs: unknown[]; isInPlace: boolean }>();

/** The form that a block was read in, and what that form saves for it. `saved` is missing if `save` cannot cope. */
export function saveAsRead(
  { source, innerBlocks }: ReadBlock,
  type: BlockType,
  slot: string,
): { form: Form; saved?: HtmlElement } {
  const deprecation = source.deprecation && type.deprecated[source.deprecation.index];
  const form = deprecation ? toForm(type.name, deprecation) : type;
  const attributes = (deprecation && source.deprecation?.attributes) || source.attributes;
  try {
    const blocks = source.deprecation?.innerBlocks?.before ?? innerBlocks;
    return { form, saved: parseHtml(saveHtml(form, attributes, blocks, slot)) };
  } catch {
    return { form };
  }
}

/**
 * Makes `html`, a block's source, show the block's present attributes, of which `keys` may have changed. They are those
 * of `target`, the form to write. Where that cannot be done in place it gives that form afresh, followed by whatever
 * content it has no room for. `saved` is what its `save` gives now.
 */
export function editHtml(
  html: string,
  block: ReadBlock,
  type: BlockType,
  target: Form,
  keys: string[],
): { html: string; isInPlace: boolean; saved?: string } {
  const { attributes, innerBlocks } = block;
  const save = () => saveOrExplain(target, attributes, innerBlocks, innerBlocks.length ? SLOT : slotIn(html));
  const inputs = [html, target, block.isValid];
  const full = fullEdits.get(block.source);
  if (full?.inputs.every((input, index) => input === inputs[index])) {
    const quick = editCells(full, target.attributes, attributes, save);
    if (quick) return { ...quick, isInPlace: full.isInPlace };
  }

  const after = parseHtml(save());
  const { form, saved } = saveAsRead(block, type, slotIn(html));
  // With nothing saved there is no difference to take, but sourced values can still be written.
  const before = saved ?? after;
  const source = parseHtml(html);
  const opaque = new Set([
    ...findValueElements(form.attributes, before),
    ...findValueElements(target.attributes, after),
  ]);
  const items =
    saved &&
    pairItems([form.attributes, block.source.attributes, saved], [target.attributes, attributes, after]);
  const merged =
    before.html === after.html ? { html, isInPlace: true } : mergeHtml(source, before, after, opaque, items);

  const root = merged.html === html ? source : parseHtml(merged.html);
  const schemas = keys.map((key) => [key, own(target.attributes, key) ?? {}] as const);
  const splices = schemas.flatMap(([key, schema]) => writeSourced(root, schema, own(attributes, key)));
  const result = splices.length ? parseHtml(applySplices(merged.html, splices)) : root;

  const holdsEdit = block.isValid
    ? !findDifference(result, after, allowsExtraClasses(target))
    : schemas.every(
        ([key, schema]) =>
          !schema.source ||
          readsAlike(schema, result, after) ||
          // `save` leaves out the element of an empty value, where the source may keep it.
          (schema.source !== 'query' && !own(attributes, key) && result.html !== html),
      );
  if (holdsEdit && Object.values(target.attributes).some(({ query }) => query))
    fullEdits.set(block.source, {
      attributes,
      trees: [root, result, after],
      inputs,
      isInPlace: merged.isInPlace,
    });
  if (holdsEdit) return { html: result.html, isInPlace: merged.isInPlace, saved: after.html };

  const known = saved ?? parseHtml('');
  const leftovers = findLeftovers(source, known, form);
  const classes = allowsExtraClasses(target) ? findExtraClasses(source, known) : [];
  return { html: addClasses(after, classes) + leftovers, isInPlace: block.isValid && !leftovers };
}
