import { withDefaults } from './attribute-schema.js';
import { isSameValue } from './attribute-source.js';
import { readRawBlocks } from './grammar/raw-blocks.js';
import { isEqual, own } from './json-value.js';
import { messageOf } from './message-of.js';
import { parse, type GetBlockType } from './parse.js';
import { recognize } from './recognize.js';
import { createSerializer } from './serialize.js';
import type { Block, BlockAttributes, BlockType } from './types.js';
import { describeMismatch } from './validate.js';
import { recognizeShell, writeCurrentShell } from './write-block.js';

/** The markup that some version of a block saved. */
export interface BlockFixture {
  /** Names the fixture in a failure. Default: its index. */
  name?: string;
  /** One block, with its delimiters. */
  markup: string;
  /** Attributes that the block must have once it is read and migrated. Others are not looked at. */
  attributes?: object;
  /** The names of the inner blocks that it must then have. */
  innerBlocks?: readonly string[];
  /** A change to make before the block is brought to its current form. Default: none. */
  edit?: object;
}

const show = (value: unknown) => JSON.stringify(value) ?? 'undefined';

function explainInvalid(type: BlockType, markup: string, block: Block): string {
  const [raw] = readRawBlocks(markup).children;
  const reasons: string[] = [];
  const { mismatch } = raw
    ? recognize(type, raw, block, (index, reason) => {
        const text =
          reason.kind === 'threw' ? `It threw: ${messageOf(reason.error)}` : describeMismatch(reason).message;
        reasons.push(`deprecated[${index}]: ${text}`);
      })
    : {};
  if (mismatch) reasons.unshift(`current form: ${describeMismatch(mismatch).message}`);
  return ['matches no form of the block.', ...reasons].join('\n    ');
}

function* checkEdit(type: BlockType, block: Block, edit: object | undefined): Generator<string> {
  const edited = { ...block, attributes: withDefaults(type.attributes, { ...block.attributes, ...edit }) };
  const shell = block.source && writeCurrentShell(edited, block.source, type, '\n');
  if (!shell) return;
  const { mismatch, attributes } = recognizeShell(type, shell, edited);
  if (mismatch) {
    yield `is not valid in the current form after an edit. ${describeMismatch(mismatch).message}`;
    return;
  }
  for (const [key, schema] of Object.entries(type.attributes)) {
    const [saved, read] = [own(edited.attributes, key), own(attributes, key)];
    // HTML cannot tell an empty value from a missing one.
    if (schema.role === 'local' || (schema.source && !saved && !read) || isSameValue(schema, saved, read))
      continue;
    yield `saves "${key}" as ${show(saved)} after an edit, but reads it back as ${show(read)}.`;
  }
}

function* checkFixture(
  type: BlockType,
  fixture: BlockFixture,
  getBlockType: GetBlockType,
  matched: Set<number | undefined>,
): Generator<string> {
  const blocks = parse(fixture.markup, getBlockType);
  const [block] = blocks;
  if (block?.name !== type.name || blocks.length > 1) {
    yield `must be one ${type.name} block, but is ${blocks.map(({ name }) => name).join(', ') || 'empty'}.`;
    return;
  }
  if (!block.isValid) {
    yield explainInvalid(type, fixture.markup, block);
    return;
  }
  matched.add(block.source?.deprecation?.index);
  if (createSerializer(getBlockType).serialize(blocks) !== fixture.markup)
    yield 'is changed by saving it unedited.';

  for (const [key, expected] of Object.entries((fixture.attributes ?? {}) as BlockAttributes)) {
    const found = own(block.attributes, key);
    if (!isEqual(found, expected)) yield `should have "${key}" as ${show(expected)}, but has ${show(found)}.`;
  }
  const names = block.innerBlocks.map(({ name }) => name);
  if (fixture.innerBlocks && !isEqual(names, fixture.innerBlocks))
    yield `should have the inner blocks ${show(fixture.innerBlocks)}, but has ${show(names)}.`;
  yield* checkEdit(type, block, fixture.edit);
}

/**
 * Tests a block against the markup that its versions saved, in any test runner. Each fixture must be valid, come back
 * unchanged, migrate as it says, and be valid once edited and brought to the current form. Each deprecation must match one.
 * Throws one error that lists every failure.
 */
export function checkFixtures(
  name: string,
  fixtures: readonly (BlockFixture | string)[],
  getBlockType: GetBlockType,
): void {
  const type = getBlockType(name);
  if (!type)
    throw new Error(`Cannot check the fixtures of "${name}": no block type of that name is registered.`);
  if (!Array.isArray(fixtures) || !fixtures.length)
    throw new TypeError(`The fixtures of "${name}" must be a list that is not empty.`);

  const failures: string[] = [];
  const matched = new Set<number | undefined>();
  fixtures.forEach((given: BlockFixture | string, index) => {
    const fixture = typeof given === 'string' ? { markup: given } : given;
    const label = fixture?.name ? `"${fixture.name}"` : `fixtures[${index}]`;
    try {
      for (const failure of checkFixture(type, fixture, getBlockType, matched))
        failures.push(`${label} ${failure}`);
    } catch (error) {
      failures.push(`${label} could not be checked. ${messageOf(error)}`);
    }
  });
  for (const index of type.deprecated.keys())
    if (!matched.has(index)) failures.push(`deprecated[${index}] is matched by no fixture.`);
  if (failures.length) throw new Error([`The fixtures of "${name}" failed:`, ...failures].join('\n  - '));
}
