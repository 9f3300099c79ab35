import { defineCoreBlock } from '../core-block.js';
import { save, type HtmlAttributes } from '../html/save.js';
import metadata from './block.json' with { type: 'json' };
import { ScrollText } from '../icons.js';
import { ClassicEdit } from './edit.js';

export const classic = /* @__PURE__ */ defineCoreBlock<HtmlAttributes>(metadata, {
  icon: ScrollText,
  edit: ClassicEdit,
  save,
});
