import type { BlockType } from './types.js';

/**
 * Whether `parent`, `ancestor` and `allowedBlocks` let a block stand inside these blocks, outermost first. A block that
 * names its parent is welcome there even if the parent's list leaves it out, so that others can add children.
 */
export function isAllowedInside(
  getBlockType: (name: string) => BlockType | undefined,
  name: string,
  ancestors: readonly string[],
  allowedBlocks: boolean | readonly string[] | undefined = getBlockType(ancestors.at(-1) ?? '')
    ?.allowedBlocks,
): boolean {
  const { parent, ancestor } = getBlockType(name) ?? {};
  if (ancestor && !ancestors.some((outer) => ancestor.includes(outer))) return false;
  if (parent) return parent.includes(ancestors.at(-1) ?? 'core/post-content');
  return typeof allowedBlocks === 'object' ? allowedBlocks.includes(name) : (allowedBlocks ?? true);
}
