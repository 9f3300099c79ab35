import type { BlockRegistry } from '../blocks/index.js';
import { button } from './button/index.js';
import { buttons } from './buttons/index.js';
import { cover } from './cover/index.js';
import { group } from './group/index.js';
import { heading } from './heading/index.js';
import { image } from './image/index.js';
import { paragraph } from './paragraph/index.js';

/** Adds the library's blocks to a registry, or to the default one. A name that is already taken is left alone. */
export function registerCoreBlocks(registry?: BlockRegistry): void {
  for (const block of [paragraph, heading, image, cover, group, buttons, button]) block.init(registry);
}
