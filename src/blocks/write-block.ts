import { acceptValue, getDefault, isInJson, withDefaults } from './attribute-schema.js';
import { containValues, findValueElements, writeSourced } from './attribute-source.js';
import { toForm, type Form } from './form.js';
import { FREEFORM } from './freeform.js';
import { escapeDelimiters, updateOpener, writeOpener } from './grammar/delimiter.js';
import { mergeHtml } from './html/merge.js';
import { applySplices, isElement, type HtmlElement } from './html/nodes.js';
import { parseHtml } from './html/parse-html.js';
import { SLOT, slotIn, toTemplate } from './html/slot.js';
import { isEqual, keysOfEither, own } from './json-value.js';
import { saveHtml } from './save-html.js';
import type { BlockSource, Newline } from './block.js';
import type { Block, BlockAttributes, BlockType } from './types.js';
import { splitEdges } from './white-space.js';

/** A block without its inner blocks: its opening delimiter, and its HTML with a slot where they go. */
export interface Shell {
  opener: string;
  html: string;
}

function save(form: Form, attributes: BlockAttributes, block: Block, slot: string): string {
  try {
    return saveHtml(form, attributes, block.innerBlocks, slot);
  } catch (cause) {
    throw new Error(`Block "${form.name}": "save" failed. ${cause instanceof Error ? cause.message : ''}`, {
      cause,
    });
  }
}

/** Sets the `keys` of a delimiter's JSON to what `attributes` has. A default is not written. */
function updateJson(
  json: BlockAttributes,
  keys: string[],
  attributes: BlockAttributes,
  type: BlockType | undefined,
) {
  const updated = new Map(Object.entries(json));
  for (const key of keys) {
    const value = own(attributes, key);
    const schema = type && own(type.attributes, key);
    if (!type) updated.set(key, value);
    else if (!schema || !isInJson(schema)) updated.delete(key);
    else if (!isEqual(value, acceptValue(schema, own(json, key)))) {
      updated.set(key, isEqual(value, getDefault(schema)) ? undefined : value);
    }
  }
  return Object.fromEntries(updated);
}

/** Finds a place for inner blocks where neither the source nor `save` shows one: the innermost last container. */
function addSlot(html: string): string {
  let element: HtmlElement = parseHtml(html);
  for (;;) {
    const last = element.children.findLast(isElement);
    if (
      !last ||
      !/^(?:div|section|article|aside|main|header|footer|nav|figure|blockquote|details|[uo]l)$/.test(
        last.name,
      )
    )
      break;
    element = last;
  }
  return html.slice(0, element.contentEnd) + SLOT + html.slice(element.contentEnd);
}

const withSlot = (html: string, slot: string) => (slot && !slotIn(html) ? addSlot(html) : html);

const freeformHtml = ({ attributes }: Block) => escapeDelimiters(String(attributes.content ?? ''));

/** Writes a block that has no source. */
export function writeNewShell(block: Block, type: BlockType | undefined, newline: Newline): Shell {
  const slot = block.innerBlocks.length ? SLOT : '';
  const attributes = type
    ? containValues(type.attributes, withDefaults(type.attributes, block.attributes))
    : block.attributes;
  const isFreeform = block.name === FREEFORM;
  const html = withSlot(
    isFreeform ? freeformHtml(block) : type ? save(type, attributes, block, slot) : '',
    slot,
  );
  const keys = isFreeform ? [] : Object.keys(attributes);
  return {
    opener: updateOpener(writeOpener(block.name), (json) => updateJson(json, keys, attributes, type)),
    html: html && newline + html + newline,
  };
}

function editHtml(
  html: string,
  block: Block,
  source: BlockSource,
  type: BlockType,
  attributes: BlockAttributes,
  keys: string[],
): string {
  const deprecation = source.deprecation && type.deprecated[source.deprecation.index];
  const oldForm = deprecation ? toForm(type.name, deprecation) : type;
  const oldAttributes = (deprecation && source.deprecation?.attributes) || source.attributes;
  const after = parseHtml(save(type, attributes, block, block.innerBlocks.length ? SLOT : slotIn(html)));
  let before: HtmlElement;
  try {
    before = parseHtml(save(oldForm, oldAttributes, block, slotIn(html)));
  } catch {
    // If `save` cannot cope with what was read there is no difference to take, but sourced values can still be written.
    before = after;
  }
  const opaque = new Set([
    ...findValueElements(oldForm.attributes, before),
    ...findValueElements(type.attributes, after),
  ]);
  const merged = before.html === after.html ? html : mergeHtml(parseHtml(html), before, after, opaque);

  const root = parseHtml(merged);
  const splices = keys.flatMap((key) =>
    writeSourced(root, own(type.attributes, key) ?? {}, own(attributes, key)),
  );
  return applySplices(merged, splices);
}

/**
 * Writes a block as its source with the changes made to it, or gives `undefined` if it has none. A block of an older
 * form is brought up to date by any change, or by `mustUpdate`.
 */
export function writeChangedShell(
  block: Block,
  source: BlockSource,
  type: BlockType | undefined,
  newline: Newline,
  mustUpdate: boolean,
): Shell | undefined {
  const [was, is] = [source.attributes, block.attributes].map((values) =>
    type ? withDefaults(type.attributes, values) : values,
  ) as [BlockAttributes, BlockAttributes];
  const changedKeys = keysOfEither(is, was).filter(
    (key) => !isEqual(own(was, key), own(is, key)) && type?.attributes[key]?.role !== 'local',
  );
  const needsSlot =
    block.innerBlocks.length > 0 && source.pieces.length === 1 && !source.deprecation?.innerBlocks;
  if (!changedKeys.length && !needsSlot && !mustUpdate) return undefined;

  const attributes = type ? containValues(type.attributes, is, was) : is;
  const keys =
    type && source.deprecation
      ? [...Object.keys(type.attributes), ...source.deprecation.droppedKeys]
      : changedKeys;
  const [lead, body, trail] = splitEdges(toTemplate(source.pieces));
  const isFreeform = block.name === FREEFORM;
  let html = body;
  if (isFreeform && changedKeys.length) html = freeformHtml(block) + slotIn(body);
  else if (type) html = editHtml(body, block, source, type, attributes, keys);
  html = withSlot(html, block.innerBlocks.length ? SLOT : slotIn(body));

  return {
    opener: isFreeform
      ? source.opener
      : updateOpener(source.opener, (json) => updateJson(json, keys, attributes, type)),
    html: body || !html ? lead + html + trail : newline + html + newline,
  };
}
