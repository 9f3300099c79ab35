import type { Block } from '../../blocks/index.js';

export const REUSABLE = 'core/block';

/** The reusable blocks among these, however deep, but not those inside another. */
export const findReusable = (blocks: readonly Block[]): Block[] =>
  blocks.flatMap((block) => (block.name === REUSABLE ? block : findReusable(block.innerBlocks)));
