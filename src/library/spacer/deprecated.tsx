import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockDeprecation } from '../../blocks/types.js';
import { only } from '../old-limits.js';

type OldAttributes = { height: number; width?: number };

const inPixels = (size: number | undefined) => (size === undefined ? undefined : `${size}px`);

const sizedByNumbers: BlockDeprecation<OldAttributes> = {
  attributes: { height: { type: 'number', default: 100 }, width: { type: 'number' } },
  canHold: /* @__PURE__ */ only('height', 'width'),
  supports: { anchor: true },
  migrate: (old) => ({ ...old, height: inPixels(old.height), width: inPixels(old.width) }),
  save: ({ attributes: { height, width } }) => (
    <div {...getSaveProps({ style: { height, width }, 'aria-hidden': true })} />
  ),
};

export const deprecated = [sizedByNumbers];
