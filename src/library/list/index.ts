import { __, _x } from '../../i18n/index.js';
import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { List, ListOrdered } from '../icons.js';
import { ListEdit } from './edit.js';
import { save, type ListAttributes } from './save.js';
import { deprecated } from './deprecated.js';
import { transforms } from './transforms.js';

export const list = /* @__PURE__ */ defineCoreBlock<ListAttributes>(metadata, {
  icon: List,
  edit: ListEdit,
  save,
  deprecated,
  transforms,
  variations: [
    {
      name: 'numbered',
      // Translations may not have loaded yet.
      get title() {
        return _x('Numbered list', 'block variation title', 'quoin');
      },
      get description() {
        return __('Sets out steps or points with numbers.', 'quoin');
      },
      keywords: ['ol', 'ordered', 'ordered list', 'numbers', 'number list', 'steps', '1.'],
      icon: ListOrdered,
      attributes: { ordered: true },
      scope: ['inserter'],
    },
  ],
});
