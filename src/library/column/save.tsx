import { InnerBlocksContent } from '../../blocks/inner-blocks-content.js';
import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import type { StyledAttributes } from '../style-change.js';

export type ColumnAttributes = StyledAttributes & { verticalAlignment?: string; width?: string };

/** WordPress writes a percentage to twelve decimal places at most. */
function toBasis(width: string | number | undefined): string | undefined {
  if (!width || !/\d/.test(String(width))) return undefined;
  if (typeof width === 'number') return `${width}%`;
  const percent = width.endsWith('%') ? Number.parseFloat(width) : NaN;
  return Number.isNaN(percent) ? width : `${Math.round(percent * 1e12) / 1e12}%`;
}

export function getColumnLook({
  verticalAlignment,
  width,
}: {
  verticalAlignment?: string;
  width?: string | number;
}) {
  const flexBasis = toBasis(width);
  return {
    className: verticalAlignment ? `is-vertically-aligned-${verticalAlignment}` : undefined,
    style: flexBasis ? { flexBasis } : undefined,
  };
}

export function save({ attributes }: BlockSaveProps<Parameters<typeof getColumnLook>[0]>) {
  return (
    <div {...getSaveProps(getColumnLook(attributes))}>
      <InnerBlocksContent />
    </div>
  );
}
