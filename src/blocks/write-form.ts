// Writes a block in one given form, whose attributes it must have. `write-block.ts` chooses the form.
import { acceptValue, getDefault, isInJson } from './attribute-schema.js';
import { editHtml } from './edit-html.js';
import type { Form } from './form.js';
import { FREEFORM } from './freeform.js';
import { escapeDelimiters, readOpener, updateOpener, writeOpener } from './grammar/delimiter.js';
import { isElement, type HtmlElement } from './html/nodes.js';
import { parseHtml } from './html/parse-html.js';
import { SLOT, slotIn, toTemplate } from './html/slot.js';
import { isEqual, own } from './json-value.js';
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
  /** What goes in the slot, where an older form holds other blocks than the edited block has. */
  innerBlocks?: readonly Block[];
  /** Whether the opener has today's name, where the source has a former one. */
  isRenamed?: boolean;
}

/** Sets the `keys` of a delimiter's JSON to what `attributes` has. A default is not written. */
function updateJson(
  json: BlockAttributes,
  keys: string[],
  attributes: BlockAttributes,
  form: Form | undefined,
) {
  const updated = new Map(Object.entries(json));
  for (const key of keys) {
    const value = own(attributes, key);
    const schema = form && own(form.attributes, key);
    if (!form) updated.set(key, value);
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

export function writeAfresh(block: Block, form: Form | undefined, newline: Newline): Shell {
  const { attributes, innerBlocks } = block;
  const slot = innerBlocks.length ? SLOT : '';
  const isFreeform = block.name === FREEFORM;
  const html = withSlot(
    isFreeform ? freeformHtml(block) : form ? saveOrExplain(form, attributes, innerBlocks, slot) : '',
    slot,
  );
  const keys = isFreeform ? [] : Object.keys(attributes);
  return {
    opener: updateOpener(writeOpener(block.name), (json) => updateJson(json, keys, attributes, form)),
    html: html && newline + html + newline,
  };
}

/** The keys of the JSON to look at when a block is brought to another form. */
export const allKeys = ({ deprecation }: BlockSource, form: Form) =>
  Object.keys(form.attributes).concat(deprecation?.droppedKeys ?? []);

/** A block's opener with its present attributes, and with the keys that its type does not know. */
export function writeCurrentOpener(
  source: BlockSource,
  type: BlockType,
  attributes: BlockAttributes,
): string {
  return updateOpener(source.opener, (json) => updateJson(json, allKeys(source, type), attributes, type));
}

export interface Rewrite {
  /** The form to write, if the block's type is known. */
  form: Form | undefined;
  /** The attributes that may not be as the source has them. */
  keys: string[];
  /** Whether the source is in that form already. */
  keepsForm: boolean;
}

/** Writes a block as its source with the changes made to it. */
export function writeIntoSource(
  block: Block,
  source: BlockSource,
  type: BlockType | undefined,
  { form, keys, keepsForm }: Rewrite,
  newline: Newline,
): Shell {
  const [lead, body, trail] = splitEdges(toTemplate(source.pieces));
  const isFreeform = block.name === FREEFORM;
  let edited: ReturnType<typeof editHtml> = { html: body, isInPlace: true };
  if (isFreeform && keys.length) edited.html = freeformHtml(block) + slotIn(body);
  else if (type && form) edited = editHtml(body, { ...block, source }, type, form, keys);

  const { renamed } = source;
  const isRenamed = renamed && (!keepsForm || renamed.impliedKeys.some((key) => keys.includes(key)));
  const was = isRenamed ? renamed.opener : source.opener;
  const opener = isFreeform
    ? was
    : updateOpener(was, (json) => updateJson(json, keys, block.attributes, form));
  const replacedJson = opener === was ? '' : readOpener(was).broken;
  const html =
    withSlot(edited.html, block.innerBlocks.length ? SLOT : slotIn(body), edited.saved) +
    findSwallowed(replacedJson);
  return {
    opener,
    html: body || !html ? lead + html + trail : newline + html + newline,
    needsRepair: !edited.isInPlace || replacedJson !== '',
    isRenamed,
  };
}
