import { Link } from 'lucide-react';
import { defineCoreBlock } from '../core-block.js';
import { save } from '../navigation/save.js';
import metadata from './block.json' with { type: 'json' };
import { deprecated } from './deprecated.js';
import { ItemEdit } from './edit.js';
import type { ItemAttributes } from './item.js';
import { renderItem } from './render.js';

export const navigationLink = /* @__PURE__ */ defineCoreBlock<ItemAttributes>(metadata, {
  icon: Link,
  edit: ItemEdit,
  save,
  deprecated,
  render: (props) => renderItem(metadata, props),
});
