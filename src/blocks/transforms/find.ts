import type { Block, BlockType } from '../types.js';
import type { BlockTransform, Made, NamedTransform } from './types.js';

const priorityOf = ({ priority = 10 }: { priority?: number }) => priority;

/** The transforms of these types in one direction, the lowest priority first. */
export function listTransforms(types: readonly BlockType[], direction: 'from' | 'to'): NamedTransform[] {
  return types
    .flatMap(({ name, transforms }) =>
      (transforms?.[direction] ?? []).map((one) => ({ ...one, blockName: name })),
    )
    .sort((a, b) => priorityOf(a) - priorityOf(b));
}

/** Of the transforms that pass a test, the one with the lowest priority. */
export function findTransform<Transform extends BlockTransform>(
  transforms: readonly Transform[],
  predicate: (transform: Transform) => unknown,
): Transform | null {
  return transforms.toSorted((a, b) => priorityOf(a) - priorityOf(b)).find(predicate) ?? null;
}

export const toBlockList = (made: Made | null | undefined): Block[] => (made ? [made].flat() : []);
