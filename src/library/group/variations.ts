import { Columns2, Group, LayoutGrid, Rows2 } from 'lucide-react';
import type { BlockVariation } from '../../blocks/index.js';
import { __, _x } from '../../i18n/index.js';
import type { GroupAttributes } from './save.js';

/** The name of the variation that a layout is of. */
export function variationOf({ layout }: Partial<GroupAttributes>): string {
  if (layout?.type === 'grid') return 'group-grid';
  if (layout?.type !== 'flex') return 'group';
  return layout.orientation === 'vertical' ? 'group-stack' : 'group-row';
}

/** The text is read late, once translations have loaded. */
function variation(
  layout: GroupAttributes['layout'],
  icon: BlockVariation['icon'],
  getText: () => [title: string, description: string],
): BlockVariation<GroupAttributes> {
  const name = variationOf({ layout });
  const isDefault = name === 'group';
  return {
    name,
    get title() {
      return getText()[0];
    },
    get description() {
      return getText()[1];
    },
    icon,
    isDefault,
    attributes: { layout },
    // A plain group starts empty, and asks for its layout.
    innerBlocks: isDefault ? [] : [['core/paragraph']],
    scope: ['block', 'inserter', 'transform'],
    isActive: (attributes) => variationOf(attributes) === name,
  };
}

export const variations = [
  /* @__PURE__ */ variation({ type: 'constrained' }, Group, () => [
    _x('Group', 'block title', 'quoin'),
    __('Holds blocks together, so that they move and take a look as one.', 'quoin'),
  ]),
  /* @__PURE__ */ variation({ type: 'flex', flexWrap: 'nowrap' }, Columns2, () => [
    _x('Row', 'block variation title', 'quoin'),
    __('Sets blocks side by side, each as wide as it needs.', 'quoin'),
  ]),
  /* @__PURE__ */ variation({ type: 'flex', orientation: 'vertical' }, Rows2, () => [
    _x('Stack', 'block variation title', 'quoin'),
    __('Sets blocks one under another, with an even gap.', 'quoin'),
  ]),
  /* @__PURE__ */ variation({ type: 'grid' }, LayoutGrid, () => [
    _x('Grid', 'block variation title', 'quoin'),
    __('Sets blocks in cells of one width, on as many lines as they need.', 'quoin'),
  ]),
];
