import { __ } from '../../i18n/index.js';
import { defineCoreBlock } from '../core-block.js';
import { Search } from '../icons.js';
import type { SearchAttributes } from './appearance.js';
import metadata from './block.json' with { type: 'json' };
import { SearchEdit } from './edit.js';
import { render } from './render.js';

export const search = /* @__PURE__ */ defineCoreBlock<SearchAttributes>(metadata, {
  icon: Search,
  edit: SearchEdit,
  render,
  variations: [
    {
      name: 'default',
      isDefault: true,
      // Translations may not have loaded yet.
      get attributes() {
        return { label: __('Search', 'quoin'), buttonText: __('Search', 'quoin') };
      },
    },
  ],
});
