// Chooses the form that a block is written in: the one that it was read in, a preferred one, or the current one.
import { withDefaults } from './attribute-schema.js';
import { containValues } from './attribute-source.js';
import { toForm, type Form } from './form.js';
import { FREEFORM } from './freeform.js';
import { readOpener } from './grammar/delimiter.js';
import { SLOT, toTemplate, withoutSlot } from './html/slot.js';
import { hasSameMembers, isEqual, keysOfEither, own } from './json-value.js';
import { findBlockChanges, findValueChanges, type Change, type Reading } from './older-form/changes.js';
import { findOwnChanges, readsAs, unmigrate } from './older-form/unmigrate.js';
import type { GetBlockType } from './parse.js';
import { readAs, recognize } from './recognize.js';
import type { BlockSource, Newline } from './block.js';
import type { Block, BlockAttributes, BlockDeprecation, BlockType } from './types.js';
import { isBlank, splitEdges } from './white-space.js';
import { allKeys, writeAfresh, writeIntoSource, type Shell } from './write-form.js';

/** A form to try, and what it reads from the block's source. Without `old`, the block is brought to that form. */
interface Attempt {
  deprecation: BlockDeprecation<object>;
  old?: Reading;
}

const findChangedKeys = (form: Form | undefined, was: BlockAttributes, is: BlockAttributes) =>
  keysOfEither(is, was).filter(
    (key) => !isEqual(own(was, key), own(is, key)) && own(form?.attributes ?? {}, key)?.role !== 'local',
  );

/** The block with the attributes to write: defaults filled in, and each changed HTML value made safe. */
function prepare(block: Block, type: BlockType | undefined, was?: BlockAttributes): Block {
  if (!type) return block;
  const attributes = containValues(type.attributes, withDefaults(type.attributes, block.attributes), was);
  return { ...block, attributes };
}

/** Reads what was written for a block, as `parse` would. */
export function recognizeShell(type: BlockType, shell: Shell, { clientId, innerBlocks, source }: Block) {
  const { json } = readOpener(shell.opener);
  const named = (!shell.isRenamed && source?.renamed && readOpener(source.renamed.opener).json) || {};
  const implied = Object.entries(named).filter(([key]) => source?.renamed?.impliedKeys.includes(key));
  const markup = {
    name: type.name,
    json: json && { ...json, ...Object.fromEntries(implied) },
    pieces: shell.html.split(SLOT),
    children: [],
  };
  return recognize(type, markup, { clientId, innerBlocks: shell.innerBlocks ?? innerBlocks });
}

/** For the old attributes that were read, the last version of them that was written and read back whole. */
const readBack = /* @__PURE__ */ new WeakMap<BlockAttributes, BlockAttributes>();

/** A key in one cell of a table must not have all its cells read again: a text that was read back once will be again. */
function onlyRewordsItems(form: Form, was: BlockAttributes | undefined, is: BlockAttributes): boolean {
  const changes = was ? findValueChanges(was, is, [], true) : [];
  const isRewording = ({ path: [key = ''], from, to }: Change) =>
    own(form.attributes, key)?.query && [from, to].every((text) => text && typeof text === 'string');
  return changes.length > 0 && changes.every(isRewording);
}

/** The block in an older form, if that form can hold it: the markup must read back as the block. */
function writeOlder(
  block: Block,
  type: BlockType,
  { deprecation, old }: Attempt,
  newline: Newline,
  getBlockType: GetBlockType,
) {
  const form = toForm(type.name, deprecation);
  const source = block.source?.name === block.name ? block.source : undefined;
  const blank = { attributes: withDefaults(form.attributes, {}), innerBlocks: block.innerBlocks };
  // A block that was not read in this form brings all its settings to it.
  const isOwn = source?.deprecation && type.deprecated[source.deprecation.index] === deprecation;
  const had = { ...block, attributes: isOwn ? source.attributes : withDefaults(type.attributes, {}) };
  const isRefused = ({ path, to }: Change) => deprecation.canHold?.(path.slice(1).join('.'), to) === false;
  try {
    if (findOwnChanges(type, had, block, true).some(isRefused)) return undefined;
    const reading = unmigrate({ type, deprecation, form, old: old ?? blank, getBlockType }, block);
    if (!reading) return undefined;
    const held = { ...block, ...reading };
    const keys =
      source && !old ? allKeys(source, form) : findChangedKeys(form, old?.attributes ?? {}, held.attributes);
    const written = source
      ? writeIntoSource(held, source, type, { form, keys, keepsForm: Boolean(old) }, newline)
      : writeAfresh(held, form, newline);
    const shell = { ...written, innerBlocks: held.innerBlocks };
    // A block with no HTML passes for many a form, and is no reason to write new HTML in an old one.
    const isFirstHtml = isOwn && source.pieces.every(isBlank) && !isBlank(withoutSlot(shell.html));
    if (shell.needsRepair || isFirstHtml) return undefined;
    if (old && onlyRewordsItems(form, readBack.get(old.attributes), held.attributes)) return shell;
    const read = recognizeShell(type, shell, block);
    if (!read.isValid || !readsAs(type, read, block)) return undefined;
    if (old) readBack.set(old.attributes, held.attributes);
    return shell;
  } catch {
    // An old `save` need not cope with a guess.
    return undefined;
  }
}

function writeFirst(
  block: Block,
  type: BlockType,
  attempts: Iterable<Attempt>,
  newline: Newline,
  getBlockType: GetBlockType,
) {
  for (const attempt of attempts) {
    const shell = writeOlder(block, type, attempt, newline, getBlockType);
    if (shell) return shell;
  }
  return undefined;
}

const typeOf = ({ name }: Block, getBlockType: GetBlockType) =>
  name === FREEFORM ? undefined : getBlockType(name);

/** Oldest first, since the most releases read that. */
const preferredOf = ({ deprecated }: BlockType) =>
  deprecated
    .filter(({ isPreferred }) => isPreferred)
    .map((deprecation) => ({ deprecation }))
    .reverse();

/** Writes a block that has no source. */
export function writeNewShell(given: Block, getBlockType: GetBlockType, newline: Newline): Shell {
  const type = typeOf(given, getBlockType);
  const block = prepare(given, type);
  return (
    (type && writeFirst(block, type, preferredOf(type), newline, getBlockType)) ??
    writeAfresh(block, type, newline)
  );
}

/** The older forms to try for an edited block, in order. */
function* findAttempts(
  block: Block,
  source: BlockSource,
  type: BlockType,
  keys: string[],
): Generator<Attempt> {
  const matched = source.deprecation && type.deprecated[source.deprecation.index];
  const innerBlocks = source.deprecation?.innerBlocks?.before ?? block.innerBlocks;
  // Markup is often in several forms at once, until a setting tells them apart.
  if (block.isValid && keys.some((key) => !own(type.attributes, key)?.source)) {
    const { json = {} } = readOpener(source.renamed?.opener ?? source.opener);
    const html = splitEdges(toTemplate(source.pieces))[1];
    const formerKeys = source.deprecation?.droppedKeys.filter((key) => Object.hasOwn(json, key)) ?? [];
    for (const { deprecation } of preferredOf(type)) {
      const form = toForm(type.name, deprecation);
      const attributes =
        formerKeys.every((key) => own(form.attributes, key)) && readAs(form, json, html, innerBlocks);
      if (attributes) yield { deprecation, old: { attributes, innerBlocks } };
    }
  }
  if (!matched || !source.deprecation) return;
  yield { deprecation: matched, old: { attributes: source.deprecation.attributes, innerBlocks } };
  yield* preferredOf(type);
}

/** Writes a block as its source, with the changes made to it and in the current form. */
export function writeCurrentShell(
  given: Block,
  source: BlockSource,
  type: BlockType,
  newline: Newline,
): Shell {
  const block = prepare(given, type, source.attributes);
  const rewrite = { form: type, keys: allKeys(source, type), keepsForm: false };
  return writeIntoSource(block, source, type, rewrite, newline);
}

/** Writes a block as its source with the changes made to it, or gives `undefined` if it has none. */
export function writeChangedShell(
  given: Block,
  source: BlockSource,
  getBlockType: GetBlockType,
  newline: Newline,
): Shell | undefined {
  const type = typeOf(given, getBlockType);
  const made = source.deprecation?.innerBlocks?.after;
  const hasOtherBlocks = made
    ? findBlockChanges(made, given.innerBlocks, (a, b) => a.source?.pieces !== b.source?.pieces).length > 0
    : given.innerBlocks.length > 0 && source.pieces.length === 1;
  if (!hasOtherBlocks && hasSameMembers(source.attributes, given.attributes)) return undefined;

  const [was, is] = [source.attributes, given.attributes].map((values) =>
    type ? withDefaults(type.attributes, values) : values,
  ) as [BlockAttributes, BlockAttributes];
  const keys = findChangedKeys(type, was, is);
  if (!keys.length && !hasOtherBlocks) return undefined;

  const block = prepare(given, type, was);
  const older =
    type && writeFirst(block, type, findAttempts(block, source, type, keys), newline, getBlockType);
  if (older) return older;
  if (!type || !source.deprecation)
    return writeIntoSource(block, source, type, { form: type, keys, keepsForm: true }, newline);
  const shell = writeCurrentShell(given, source, type, newline);
  // Bringing a block up to date for the sake of its inner blocks is no edit of its own.
  return made && !keys.length ? { ...shell, needsRepair: false } : shell;
}
