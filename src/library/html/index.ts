import { CodeXml } from 'lucide-react';
import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { HtmlEdit } from './edit.js';
import { save, type HtmlAttributes } from './save.js';
import { transforms } from './transforms.js';

export const html = /* @__PURE__ */ defineCoreBlock<HtmlAttributes>(metadata, {
  icon: CodeXml,
  edit: HtmlEdit,
  save,
  transforms,
});
