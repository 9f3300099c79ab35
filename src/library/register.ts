import type { BlockRegistry } from '../blocks/index.js';
import { button } from './button/index.js';
import { buttons } from './buttons/index.js';
import { column } from './column/index.js';
import { columns } from './columns/index.js';
import { cover } from './cover/index.js';
import { group } from './group/index.js';
import { heading } from './heading/index.js';
import { image } from './image/index.js';
import { listItem } from './list-item/index.js';
import { list } from './list/index.js';
import { paragraph } from './paragraph/index.js';
import { quote } from './quote/index.js';
import { separator } from './separator/index.js';

/** Adds the library's blocks to a registry, or to the default one. A name that is already taken is left alone. */
export function registerCoreBlocks(registry?: BlockRegistry): void {
  const text = [paragraph, heading, list, listItem, quote];
  const design = [group, columns, column, buttons, button, separator];
  for (const block of [...text, image, cover, ...design]) block.init(registry);
}
