import { ListTree } from 'lucide-react';
import { createBlock, type Block } from '../../blocks/index.js';
import { defineCoreBlock } from '../core-block.js';
import { ItemEdit } from '../navigation-link/edit.js';
import { LINK, SUBMENU, type ItemAttributes } from '../navigation-link/item.js';
import { renderItem } from '../navigation-link/render.js';
import { save } from '../navigation/save.js';
import metadata from './block.json' with { type: 'json' };

export const navigationSubmenu = /* @__PURE__ */ defineCoreBlock<ItemAttributes>(metadata, {
  icon: ListTree,
  edit: ItemEdit,
  save,
  render: (props) => renderItem(metadata, props),
  transforms: {
    from: [
      {
        type: 'block',
        blocks: [LINK],
        transform: (attributes: ItemAttributes, innerBlocks: readonly Block[]) =>
          createBlock(SUBMENU, attributes, innerBlocks),
      },
    ],
    // Its links come after it, so that none is lost.
    to: [
      {
        type: 'block',
        blocks: [LINK],
        transform: (attributes, innerBlocks) => [createBlock(LINK, attributes), ...innerBlocks],
      },
    ],
  },
});
