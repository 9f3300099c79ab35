import { FileDown } from 'lucide-react';
import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { deprecated } from './deprecated.js';
import { FileEdit } from './edit.js';
import { save, type FileAttributes } from './save.js';
import { transforms } from './transforms.js';

export const file = /* @__PURE__ */ defineCoreBlock<FileAttributes>(metadata, {
  icon: FileDown,
  edit: FileEdit,
  save,
  deprecated,
  transforms,
});
