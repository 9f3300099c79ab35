import { acceptValue, getDefault, isInJson, withDefaults } from './attribute-schema.js';
import { containValues } from './attribute-source.js';
import { editHtml } from './edit-html.js';
import { FREEFORM } from './freeform.js';
import { escapeDelimiters, readOpener, updateOpener, writeOpener } from './grammar/delimiter.js';
import { isElement, type HtmlElement } from './html/nodes.js';
import { parseHtml } from './html/parse-html.js';
import { SLOT, slotIn, toTemplate } from './html/slot.js';
import { hasSameMembers, isEqual, keysOfEither, own } from './json-value.js';
import { findSwallowed } from './leftovers.js';
import { saveOrExplain } from './save-html.js';
import type { BlockSource, Newline } from './block.js';
import type { Block, BlockAttributes, BlockType } from './types.js';
import { splitEdges } from './white-space.js';

/** A block without its inner blocks: its opening delimiter, and its HTML with a slot where they go. */
export interface Shell {
  opener: string;
  html: string;
  /** Whether a change had no place in the source, and had to be written some other way. */
  needsRepair?: boolean;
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

const CONTAINER = /^(?:div|section|article|aside|main|header|footer|nav|figure|blockquote|details|[uo]l)$/;

/** The names of the elements round the slot in what `save` gave, outermost first. */
function pathToSlot(element: HtmlElement, at: number): string[] {
  const inner = element.children.filter(isElement).find(({ start, end }) => start < at && at < end);
  return inner ? [inner.name, ...pathToSlot(inner, at)] : [];
}

/** Finds a place for inner blocks where `html` shows none: as `saved` has it, or else in the innermost last container. */
function addSlot(html: string, saved = ''): string {
  let element = parseHtml(html);
  // With no `save` to go by, a wrapper whose content is text, as an item's is, still holds them.
  const [only, other] = element.children.filter(isElement);
  const isItem = only && !other && /^(?:li|dd|t[dh])$/.test(only.name);
  const path = slotIn(saved) ? pathToSlot(parseHtml(saved), saved.indexOf(SLOT)) : isItem ? [only.name] : [];
  for (let depth = 0; ; depth++) {
    const children = element.children.filter(isElement);
    const last = children.slice(-1).find(({ name }) => path.length === 0 && CONTAINER.test(name));
    const next = last ?? children.findLast(({ name }) => name === path[depth]);
    if (!next) return html.slice(0, element.contentEnd) + SLOT + html.slice(element.contentEnd);
    element = next;
  }
}

const withSlot = (html: string, slot: string, saved?: string) =>
  slot && !slotIn(html) ? addSlot(html, saved) : html;

const freeformHtml = ({ attributes }: Block) => escapeDelimiters(String(attributes.content ?? ''));

/** Writes a block that has no source. */
export function writeNewShell(block: Block, type: BlockType | undefined, newline: Newline): Shell {
  const slot = block.innerBlocks.length ? SLOT : '';
  const attributes = type
    ? containValues(type.attributes, withDefaults(type.attributes, block.attributes))
    : block.attributes;
  const isFreeform = block.name === FREEFORM;
  const html = withSlot(
    isFreeform ? freeformHtml(block) : type ? saveOrExplain(type, attributes, block.innerBlocks, slot) : '',
    slot,
  );
  const keys = isFreeform ? [] : Object.keys(attributes);
  return {
    opener: updateOpener(writeOpener(block.name), (json) => updateJson(json, keys, attributes, type)),
    html: html && newline + html + newline,
  };
}

/** The keys of the JSON to look at when a block is written: those that changed, or all if it is in an older form. */
const keysToWrite = ({ deprecation }: BlockSource, type: BlockType | undefined, changedKeys: string[]) =>
  type && deprecation ? Object.keys(type.attributes).concat(deprecation.droppedKeys) : changedKeys;

/** A block's opener with its present attributes, and with the keys that its type does not know. */
export function writeCurrentOpener(
  source: BlockSource,
  type: BlockType,
  attributes: BlockAttributes,
): string {
  const keys = keysToWrite(source, type, Object.keys(type.attributes));
  return updateOpener(source.opener, (json) => updateJson(json, keys, attributes, type));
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
  const needsSlot =
    block.innerBlocks.length > 0 && source.pieces.length === 1 && !source.deprecation?.innerBlocks;
  if (!needsSlot && !mustUpdate && hasSameMembers(source.attributes, block.attributes)) return undefined;

  const [was, is] = [source.attributes, block.attributes].map((values) =>
    type ? withDefaults(type.attributes, values) : values,
  ) as [BlockAttributes, BlockAttributes];
  const changedKeys = keysOfEither(is, was).filter(
    (key) => !isEqual(own(was, key), own(is, key)) && own(type?.attributes ?? {}, key)?.role !== 'local',
  );
  if (!changedKeys.length && !needsSlot && !mustUpdate) return undefined;

  const attributes = type ? containValues(type.attributes, is, was) : is;
  const keys = keysToWrite(source, type, changedKeys);
  const [lead, body, trail] = splitEdges(toTemplate(source.pieces));
  const isFreeform = block.name === FREEFORM;
  let edited: ReturnType<typeof editHtml> = { html: body, isInPlace: true };
  if (isFreeform && changedKeys.length) edited.html = freeformHtml(block) + slotIn(body);
  else if (type) edited = editHtml(body, { ...block, attributes, source }, type, keys);

  const opener = isFreeform
    ? source.opener
    : updateOpener(source.opener, (json) => updateJson(json, keys, attributes, type));
  const replacedJson = opener === source.opener ? '' : readOpener(source.opener).broken;
  const html =
    withSlot(edited.html, block.innerBlocks.length ? SLOT : slotIn(body), edited.saved) +
    findSwallowed(replacedJson);
  return {
    opener,
    html: body || !html ? lead + html + trail : newline + html + newline,
    needsRepair: !edited.isInPlace || replacedJson !== '',
  };
}
