import { Table } from 'lucide-react';
import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { deprecated } from './deprecated.js';
import { TableEdit } from './edit.js';
import { render } from './render.js';
import { save, type TableAttributes } from './save.js';
import { transforms } from './transforms.js';

export const table = /* @__PURE__ */ defineCoreBlock<TableAttributes>(metadata, {
  icon: Table,
  edit: TableEdit,
  save,
  render,
  deprecated,
  transforms,
});
