import type { BlockRegistry } from '../block-registry.js';
import type { Block, BlockType } from '../types.js';
import { listTransforms, toBlockList } from './find.js';
import type { Made, MultiBlockTransform, SingleBlockTransform } from './types.js';

type Switch = SingleBlockTransform | MultiBlockTransform;

/** What follows a block into a new type that supports it, unless the transform has said otherwise. */
const CARRIED = ['anchor', 'className', 'textColor', 'backgroundColor', 'gradient', 'fontSize', 'fontFamily'];

function accepts(transform: Switch, blocks: readonly Block[], first: Block): boolean {
  if (transform.isMultiBlock) {
    const all = blocks.map(({ attributes }) => attributes);
    return transform.isMatch?.(all, blocks) ?? true;
  }
  return blocks.length === 1 && (transform.isMatch?.(first.attributes, first) ?? true);
}

function findSwitch(
  registry: BlockRegistry,
  blocks: readonly Block[],
  target: BlockType,
): Switch | undefined {
  const [first] = blocks;
  if (!first) return undefined;
  const isUniform = blocks.every(({ name }) => name === first.name);
  const source = isUniform ? registry.getBlockType(first.name) : undefined;
  const find = (type: BlockType | undefined, direction: 'from' | 'to', other: string | undefined) =>
    listTransforms(type ? [type] : [], direction).find(
      (transform): transform is Switch & { blockName: string } =>
        transform.type === 'block' &&
        transform.blocks.some((name) => name === '*' || name === other) &&
        accepts(transform, blocks, first),
    );
  return find(source, 'to', target.name) ?? find(target, 'from', isUniform ? first.name : undefined);
}

function run(
  registry: BlockRegistry,
  transform: Switch,
  blocks: readonly Block[],
  first: Block,
): Made | undefined {
  if (transform.convert) return transform.convert.call(registry, transform.isMultiBlock ? blocks : first);
  if (!transform.isMultiBlock)
    return transform.transform?.call(registry, first.attributes, first.innerBlocks);
  return transform.transform?.call(
    registry,
    blocks.map(({ attributes }) => attributes),
    blocks.map(({ innerBlocks }) => innerBlocks),
  );
}

function carry(from: Block, to: Block, type: BlockType | undefined): Block {
  const keys = CARRIED.filter(
    (key) => type?.attributes[key] && from.attributes[key] !== undefined && !(key in to.attributes),
  );
  const carried = Object.fromEntries(keys.map((key) => [key, from.attributes[key]]));
  return keys.length > 0 ? { ...to, attributes: { ...to.attributes, ...carried } } : to;
}

export function switchToBlockType(registry: BlockRegistry, given: Made, name: string): Block[] | null {
  const blocks = toBlockList(given);
  const [first] = blocks;
  const target = registry.getBlockType(name);
  const transform = target && findSwitch(registry, blocks, target);
  if (!first || !transform) return null;
  const made = toBlockList(run(registry, transform, blocks, first));
  if (!made.some((block) => block.name === name)) return null;
  // A block that has been wrapped still has its own look.
  const isOneForOne = made.length === blocks.length && !transform.blocks.includes('*');
  return made.map((block, index) =>
    isOneForOne ? carry(blocks[index] ?? first, block, registry.getBlockType(block.name)) : block,
  );
}

/** The types that `switchToBlockType` can turn these blocks into. */
export function getPossibleTransformations(registry: BlockRegistry, blocks: readonly Block[]): BlockType[] {
  const isSame = ({ name }: BlockType) => blocks.length === 1 && blocks[0]?.name === name;
  return registry.getBlockTypes().filter((type) => !isSame(type) && findSwitch(registry, blocks, type));
}
