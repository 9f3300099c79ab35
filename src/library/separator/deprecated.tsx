import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockDeprecation } from '../../blocks/types.js';
import { only } from '../old-limits.js';
import metadata from './block.json' with { type: 'json' };
import { getSeparatorLook } from './save.js';

type OldAttributes = { color?: string; customColor?: string };

const withBackground = ({ color, customColor, ...rest }: OldAttributes) => ({
  ...rest,
  backgroundColor: color,
  style: customColor && !color ? { color: { background: customColor } } : undefined,
});

const withOwnColor: BlockDeprecation<OldAttributes> = {
  attributes: { color: { type: 'string' }, customColor: { type: 'string' } },
  canHold: /* @__PURE__ */ only('backgroundColor', 'style.color.background'),
  supports: { align: metadata.supports.align, anchor: true },
  migrate: (old) => ({ ...withBackground(old), opacity: 'css' }),
  save: ({ attributes }) => <hr {...getSaveProps(getSeparatorLook(withBackground(attributes)))} />,
};

export const deprecated = [withOwnColor];
