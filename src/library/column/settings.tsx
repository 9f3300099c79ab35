'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { UnitSetting } from '../../editor/inspector/number-settings.js';
import { __ } from '../../i18n/index.js';
import { VerticalAlignment } from '../columns/vertical-alignment.js';
import type { ColumnAttributes } from './save.js';

export function ColumnSettings({
  attributes,
  setAttributes,
}: Pick<BlockEditProps<ColumnAttributes>, 'attributes' | 'setAttributes'>) {
  return (
    <>
      <UnitSetting
        label={__('Width', 'quoin')}
        help={__('Columns with no width share the room that is left.', 'quoin')}
        units={['%', 'px', 'em', 'rem', 'vw'].map((unit) => ({ value: unit, label: unit }))}
        min={0}
        keywords={['auto']}
        value={attributes.width ?? ''}
        onChange={(width) => setAttributes({ width: width && width !== 'auto' ? width : undefined })}
      />
      <VerticalAlignment
        value={attributes.verticalAlignment}
        onChange={(verticalAlignment) => setAttributes({ verticalAlignment })}
      />
    </>
  );
}
