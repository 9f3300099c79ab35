import { Repeat2 } from 'lucide-react';
import { defineCoreBlock } from '../core-block.js';
import { readStored } from '../read-stored.js';
import metadata from './block.json' with { type: 'json' };
import { ReusableEdit } from './edit.js';
import { deprecated, type ReusableAttributes } from './overrides.js';

export const reusableBlock = /* @__PURE__ */ defineCoreBlock<ReusableAttributes>(metadata, {
  icon: Repeat2,
  edit: ReusableEdit,
  deprecated,
  async render({ attributes: { ref }, sources, renderMarkup }) {
    const record = ref === undefined ? undefined : await readStored(sources, 'block', ref);
    return record ? renderMarkup(record.content, `block ${ref}`) : '';
  },
});
