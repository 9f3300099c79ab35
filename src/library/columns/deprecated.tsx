import { createBlock, type Block } from '../../blocks/index.js';
import { InnerBlocksContent } from '../../blocks/inner-blocks-content.js';
import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockDeprecation } from '../../blocks/types.js';
import { classNames } from '../../components/class-names.js';
import { CUSTOM_COLORS, only } from '../old-limits.js';
import { getOldColorProps, migrateOldStyle, oldColorSchemas, type OldStyleAttributes } from '../old-style.js';
import metadata from './block.json' with { type: 'json' };
import { getColumnsClasses, type ColumnsAttributes } from './save.js';

const supports = { align: metadata.supports.align };

const withCustomColors: BlockDeprecation<ColumnsAttributes & OldStyleAttributes> = {
  attributes: { ...metadata.attributes, ...oldColorSchemas },
  canHold: /* @__PURE__ */ only('verticalAlignment', 'backgroundColor', ...CUSTOM_COLORS),
  supports,
  migrate: migrateOldStyle,
  save({ attributes }) {
    const { className, style } = getOldColorProps(attributes);
    return (
      <div {...getSaveProps({ className: classNames(className, getColumnsClasses(attributes)), style })}>
        <InnerBlocksContent />
      </div>
    );
  },
};

const columnIn = (html = '') => Number(/^\s*<[^>]*\blayout-column-([1-9])\b/.exec(html)?.[1] ?? 0);

const columnOf = ({ source }: Block) => columnIn(source?.pieces[0]);

/** There was no column block: each block said by a class which column it was in. */
const withoutColumnBlocks: BlockDeprecation<{ columns: number }> = {
  attributes: { columns: { type: 'number', default: 2 } },
  canHold: /* @__PURE__ */ only(),
  supports,
  isEligible: (_json, innerBlocks) =>
    innerBlocks.every(({ name }) => name !== 'core/column') && innerBlocks.some(columnOf),
  migrate({ columns, ...rest }, innerBlocks) {
    if (!innerBlocks.some(columnOf)) return rest;
    const numberOf = (block: Block) => columnOf(block) || 1;
    const numbers = [...new Set(innerBlocks.map(numberOf))].sort();
    const blocksIn = (number: number) => innerBlocks.filter((block) => numberOf(block) === number);
    return [rest, numbers.map((number) => createBlock('core/column', {}, blocksIn(number)))];
  },
  save: ({ attributes }) => (
    <div {...getSaveProps({ className: `has-${attributes.columns}-columns` })}>
      <InnerBlocksContent />
    </div>
  ),
};

export const deprecated = [withCustomColors, withoutColumnBlocks];
