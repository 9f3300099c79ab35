import { isEqual, withPath } from '../json-value.js';
import { canHold, listSettings, pathIn, readSetting, type SupportSetting } from '../supports/settings.js';
import type { Block, BlockAttributes, BlockType } from '../types.js';

type Types = { getBlockType(name: string): BlockType | undefined };

/** What stands for one block, and is not to be repeated on each of its parts. */
const OWN = ['anchor', 'ariaLabel', 'metadata.name'];

const valueOf = (types: Types, setting: SupportSetting, { name, attributes }: Block) =>
  readSetting(setting, attributes, types.getBlockType(name));

/**
 * Gives a new block each block-supports setting that its sources agree on and its type supports, unless the transform
 * has set it, or has handed it to the new block's children.
 */
export function carrySettings(types: Types, sources: readonly Block[], made: Block, isFirst = true): Block {
  const type = types.getBlockType(made.name);
  const [source] = sources;
  const heirs = sources.every(({ innerBlocks }) => innerBlocks.length === 0) ? made.innerBlocks : [];
  let { attributes } = made;
  for (const setting of listSettings()) {
    const value = source && valueOf(types, setting, source);
    if (!value || !canHold(setting, value, type) || valueOf(types, setting, made)) continue;
    const has = (block: Block) => isEqual(valueOf(types, setting, block), value);
    if (!sources.every(has) || heirs.some(has) || (!isFirst && OWN.includes(setting.path))) continue;
    [setting.preset, pathIn(setting, type)].forEach((path, index) => {
      if (path && value[index] !== undefined)
        attributes = withPath(attributes, path.split('.'), value[index]) as BlockAttributes;
    });
  }
  return attributes === made.attributes ? made : { ...made, attributes };
}

/** The paths of the settings that some blocks have, at any depth, and that none of those made from them has. */
export function findLostSettings(types: Types, before: readonly Block[], after: readonly Block[]): string[] {
  function collect(blocks: readonly Block[], found = new Map<string, string>()) {
    for (const block of blocks) {
      for (const setting of listSettings()) {
        const value = valueOf(types, setting, block);
        if (value) found.set(JSON.stringify([setting.path, value]), setting.path);
      }
      collect(block.innerBlocks, found);
    }
    return found;
  }
  const kept = collect(after);
  return [...new Set([...collect(before)].flatMap(([key, path]) => (kept.has(key) ? [] : path)))];
}
