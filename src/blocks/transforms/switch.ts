import type { BlockRegistry } from '../block-registry.js';
import type { Block, BlockType } from '../types.js';
import { carrySettings } from './carry.js';
import { listTransforms, toBlockList } from './find.js';
import type { Made, MultiBlockTransform, SingleBlockTransform } from './types.js';

type Switch = SingleBlockTransform | MultiBlockTransform;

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

export function switchToBlockType(registry: BlockRegistry, given: Made, name: string): Block[] | null {
  const blocks = toBlockList(given);
  const [first] = blocks;
  const target = registry.getBlockType(name);
  const transform = target && findSwitch(registry, blocks, target);
  if (!first || !transform) return null;
  const made = toBlockList(run(registry, transform, blocks, first));
  if (!made.some((block) => block.name === name)) return null;
  // A block that has been wrapped still has its own look.
  if (transform.blocks.includes('*')) return made;
  if (made.length === blocks.length)
    return made.map((block, index) => carrySettings(registry, blocks.slice(index, index + 1), block));
  // Blocks were joined or split. One of another type only came along, as a cover's text does.
  const heir = made.find((block) => block.name === name);
  return made.map((block) =>
    block.name === name ? carrySettings(registry, blocks, block, block === heir) : block,
  );
}

/** The types that `switchToBlockType` can turn these blocks into. */
export function getPossibleTransformations(registry: BlockRegistry, blocks: readonly Block[]): BlockType[] {
  const isSame = ({ name }: BlockType) => blocks.length === 1 && blocks[0]?.name === name;
  return registry.getBlockTypes().filter((type) => !isSame(type) && findSwitch(registry, blocks, type));
}
