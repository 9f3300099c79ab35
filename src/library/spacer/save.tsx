import { isRecord } from '../../blocks/json-value.js';
import { getSaveProps } from '../../blocks/save-props.js';
import { toCssValue } from '../../blocks/supports/index.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import type { StyledAttributes } from '../style-change.js';

export type SpacerAttributes = StyledAttributes & { height?: string; width?: string };

/** How the block is sized as a child of a row or a stack. */
export const childLayoutOf = ({ style }: SpacerAttributes) => (isRecord(style?.layout) ? style.layout : {});

export const toLength = (size: string | undefined) => (size ? toCssValue(size) : undefined);

export function getSpacerStyle(attributes: SpacerAttributes) {
  const { selfStretch } = childLayoutOf(attributes);
  const isSizedByParent = selfStretch === 'fill' || selfStretch === 'fit';
  return {
    height: isSizedByParent ? undefined : toLength(attributes.height),
    width: toLength(attributes.width),
  };
}

export function save({ attributes }: BlockSaveProps<SpacerAttributes>) {
  return <div {...getSaveProps({ style: getSpacerStyle(attributes), 'aria-hidden': true })} />;
}
