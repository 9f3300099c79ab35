'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { __ } from '../../i18n/index.js';
import { UnitControl } from '../../index.js';
import { VerticalAlignment } from '../columns/vertical-alignment.js';
import type { ColumnAttributes } from './save.js';

export function ColumnSettings({
  attributes,
  setAttributes,
}: Pick<BlockEditProps<ColumnAttributes>, 'attributes' | 'setAttributes'>) {
  return (
    <>
      <UnitControl
        label={__('Width', 'quoin')}
        help={__('Columns with no width share the room that is left.', 'quoin')}
        units={['%', 'px', 'em', 'rem', 'vw'].map((unit) => ({ value: unit, label: unit }))}
        min={0}
        value={attributes.width ?? ''}
        onChange={(width) => setAttributes({ width: width || undefined })}
      />
      <VerticalAlignment
        value={attributes.verticalAlignment}
        onChange={(verticalAlignment) => setAttributes({ verticalAlignment })}
      />
    </>
  );
}
