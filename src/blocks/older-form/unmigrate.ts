// A deprecation says only how to go from old attributes to current ones. So the way back is guessed, and a guess
// counts only if `migrate` turns it into the edited block.
import { acceptValue, withDefaults } from '../attribute-schema.js';
import { containValues } from '../attribute-source.js';
import type { Form } from '../form.js';
import { getOrMake, onePer } from '../get-or-make.js';
import { meansSame } from '../html/spelling.js';
import { isEqual, keysOfEither, own } from '../json-value.js';
import type { GetBlockType } from '../parse.js';
import { migrate } from '../recognize.js';
import { SLOT } from '../html/slot.js';
import { saveHtml } from '../save-html.js';
import type { AttributeSchema, Block, BlockAttributes, BlockDeprecation, BlockType } from '../types.js';
import {
  findBlockChanges,
  findValueChanges,
  valueOn,
  withValue,
  type Change,
  type Path,
  type Reading,
} from './changes.js';
import { mergeBlocks } from './merge-blocks.js';
import { traceTexts, type Trace } from './trace-text.js';

/** A block in an older form. */
export interface Older {
  type: BlockType;
  deprecation: BlockDeprecation<object>;
  form: Form;
  /** What the form read before the edit. */
  old: Reading;
  getBlockType: GetBlockType;
}

/** Gives nothing if `migrate` throws, as it may at a guess. */
function tryMigrate({ type, deprecation }: Older, old: Reading): Reading | undefined {
  try {
    const { values, after } = migrate(deprecation, old.attributes, old.innerBlocks);
    return { attributes: withDefaults(type.attributes, values), innerBlocks: after };
  } catch {
    return undefined;
  }
}

/** The changes to the attributes that a type saves. */
export const findOwnChanges = (type: BlockType, from: Reading, to: Reading, entersLists = false) =>
  findValueChanges(from.attributes, to.attributes, ['attributes'], entersLists).filter(({ path }) => {
    const schema = own(type.attributes, path[1] ?? '');
    return schema && schema.role !== 'local';
  });

const isInHtml = (type: BlockType, { path }: Change) => Boolean(own(type.attributes, path[1] ?? '')?.source);

const withAttribute = (attributes: BlockAttributes, path: Path, value: unknown) =>
  (withValue(attributes, path, value) ?? {}) as BlockAttributes;

/** The old attributes that might stand for a changed one, the likeliest first. */
function* guessValues({ type, form }: Older, old: BlockAttributes, change: Change) {
  const path = change.path.slice(1);
  // A size was often a number before it had a unit.
  const values = [change.to, Number.parseFloat(String(change.to))].filter((value) => !Number.isNaN(value));
  function* underKeys(schemas: [string, AttributeSchema][]) {
    for (const [key, schema] of schemas) {
      for (const value of values) {
        if (value === own(old, key) || (value !== undefined && acceptValue(schema, value) !== value))
          continue;
        yield withAttribute(withAttribute(old, path, undefined), [key], value);
      }
    }
  }
  const schemas = Object.entries(form.attributes);
  const unset = schemas.filter(([key]) => own(old, key) === undefined);
  const isFormer = ([key, schema]: [string, AttributeSchema]) => !isEqual(own(type.attributes, key), schema);

  // A part of `style` passes through most migrations, but a form that had a key for it expects it there.
  if (path.length === 1) yield withAttribute(old, path, change.to);
  yield* underKeys(schemas.filter(([key]) => own(old, key) !== undefined));
  yield* underKeys(unset.filter(isFormer));
  if (path.length > 1) yield withAttribute(old, path, change.to);
  yield* underKeys(unset.filter((entry) => !isFormer(entry)));
}

/** Whether a reading is the wanted one, but for the spelling of its HTML and white space at the ends of its texts. */
export function readsAs(type: BlockType, read: Reading | undefined, wanted: Reading): boolean {
  if (!read) return false;
  const isRespelt = ({ from, to }: Change) =>
    typeof from === 'string' && typeof to === 'string' && meansSame(from.trim(), to.trim());
  const html = ({ attributes }: Reading) => saveHtml(type, attributes, wanted.innerBlocks, SLOT);
  // No form keeps a link's `rel` without its address.
  const isUnsaved = (change: Change) => isInHtml(type, change) && html(read) === html(wanted);
  return (
    findOwnChanges(type, read, wanted, true).every((change) => isRespelt(change) || isUnsaved(change)) &&
    findBlockChanges(read.innerBlocks, wanted.innerBlocks).every(isRespelt)
  );
}

/** Most forms accept any `style`, and would keep a setting in their JSON that no reader of the post is shown. */
function hides({ type, form }: Older, wanted: Reading, change: Change, held: BlockAttributes[]): boolean {
  const differ = (by: Form, pair: BlockAttributes[]) =>
    new Set(pair.map((attributes) => saveHtml(by, attributes, wanted.innerBlocks, SLOT))).size > 1;
  const undone = withAttribute(wanted.attributes, change.path.slice(1), change.from);
  return !differ(form, held) && differ(type, [withDefaults(type.attributes, undone), wanted.attributes]);
}

/** Changes the old attributes that stand for the block's own, and gives the changes that none stands for. */
function writeValues(older: Older, migrated: Reading, wanted: Reading): [BlockAttributes, Change[]] {
  const { type, form, deprecation } = older;
  let { attributes } = older.old;
  const changes = findOwnChanges(type, migrated, wanted);
  const isText = (change: Change) => isInHtml(type, change);
  let left = changes;
  // A setting may need another before it shows, as a focal point needs a picture.
  for (const change of changes.toSorted((a, b) => Number(!isText(a)) - Number(!isText(b)))) {
    if (!left.includes(change)) continue;
    const [key = ''] = change.path.slice(1);
    // A text that `migrate` reworked is traced instead, so that its other bytes stay.
    if (isText(change) && change.from && !isEqual(own(attributes, key), change.from)) continue;
    for (const guess of guessValues(older, attributes, change)) {
      const filled = withDefaults(form.attributes, guess);
      const result = tryMigrate(older, { ...older.old, attributes: filled });
      if (!result) continue;
      const unlike = new Set(findOwnChanges(type, result, wanted).map(({ path }) => path.join('.')));
      const still = left.filter(({ path }) => unlike.has(path.join('.')));
      if (still.includes(change) || still.length < unlike.size) continue;
      if (!isText(change) && !deprecation.isPreferred && hides(older, wanted, change, [attributes, filled]))
        continue;
      [attributes, left] = [filled, still];
      break;
    }
  }
  return [attributes, left.flatMap(({ from, to, path }) => findValueChanges(from, to, path, true))];
}

const tracesOf = /* @__PURE__ */ onePer((_old: BlockAttributes) => new Map<string, Trace>());

/** The old attributes that hold changed texts, with each changed where it came from. */
function writeTexts(older: Older, changes: Change[]): BlockAttributes | undefined {
  const { attributes, innerBlocks } = older.old;
  const marksGaps = changes.some(({ from }) => !from);
  const written: BlockAttributes = {};
  let left = changes;
  for (const key of Object.keys(attributes)) {
    if (!left.length) break;
    const run = (value: unknown) =>
      tryMigrate(older, { attributes: { ...attributes, [key]: value }, innerBlocks });
    const trace = getOrMake(tracesOf(attributes), [key, marksGaps, innerBlocks.length].join(), () =>
      traceTexts(attributes[key], run, marksGaps),
    );
    const replaced = new Map<number, string>();
    left = left.filter((change) => {
      const units = trace.follow(change);
      units?.forEach((text, index) => replaced.set(index, text));
      return !units;
    });
    if (replaced.size) written[key] = trace.rewrite(replaced);
  }
  return left.length ? undefined : written;
}

/** Where `migrate` only put blocks of its own round the inner blocks, whatever now stands between them takes their place. */
function findRefill({ old }: Older, migrated: readonly Block[], wanted: readonly Block[]) {
  if (migrated === old.innerBlocks) return wanted;
  const start = migrated.findIndex((block) => block === old.innerBlocks[0]);
  const isRun = start >= 0 && old.innerBlocks.every((block, index) => block === migrated[start + index]);
  return isRun
    ? wanted.slice(start, old.innerBlocks.length + start + wanted.length - migrated.length)
    : undefined;
}

/** An inner block of the markup with the edit that was made to `migrate`'s version of it. */
function carryEdit(original: Block, from: Block, to: Block): Block {
  if (original === from) return to;
  const edited = keysOfEither(from.attributes, to.attributes).filter(
    (key) => !isEqual(from.attributes[key], to.attributes[key]),
  );
  const changes = Object.fromEntries(edited.map((key) => [key, to.attributes[key]]));
  return { ...to, attributes: { ...original.attributes, ...changes } };
}

/** What an older form must read for `migrate` to give `wanted`, or nothing if the form cannot hold it. */
export function unmigrate(given: Older, wanted: Reading): Reading | undefined {
  const { type, form, old } = given;
  const first = tryMigrate(given, old);
  const refill = first && findRefill(given, first.innerBlocks, wanted.innerBlocks);
  const older = refill ? { ...given, old: { ...old, innerBlocks: refill } } : given;
  const migrated = refill ? tryMigrate(older, older.old) : first;
  if (!migrated) return undefined;

  const [attributes, left] = writeValues(older, migrated, wanted);
  if (!left.every((change) => isInHtml(type, change))) return undefined;
  const innerBlocks = [...older.old.innerBlocks];
  const places = new Map(innerBlocks.map(({ clientId }, index) => [clientId, index]));
  // A block with markup of its own may have more in it than its attributes tell.
  const isWhole = (a: Block, b: Block) =>
    places.has(a.clientId) || !isEqual(a.source?.pieces, b.source?.pieces);
  const inner = findBlockChanges(migrated.innerBlocks, wanted.innerBlocks, isWhole).filter((change) => {
    const index = places.get(valueOn(change.from, ['clientId']) as string);
    if (index !== undefined)
      innerBlocks[index] = carryEdit(innerBlocks[index] as Block, change.from as Block, change.to as Block);
    return index === undefined;
  });

  const withTexts = (texts: BlockAttributes) => {
    const safe = containValues(form.attributes, texts, old.attributes);
    return { attributes: { ...attributes, ...safe }, innerBlocks };
  };
  const traced = writeTexts(older, [...left, ...inner]);
  const guesses = traced
    ? [traced]
    : left.length
      ? []
      : mergeBlocks(form, old.attributes, migrated.innerBlocks, wanted.innerBlocks, given.getBlockType);
  return guesses.map(withTexts).find((guess) => readsAs(type, tryMigrate(older, guess), wanted));
}
