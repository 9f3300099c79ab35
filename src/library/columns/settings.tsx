'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { useDispatch, useSelect } from '../../editor/index.js';
import { RangeSetting } from '../../editor/inspector/number-settings.js';
import { __ } from '../../i18n/index.js';
import { ToggleControl } from '../../index.js';
import { withColumnCount } from './column-count.js';
import type { ColumnsAttributes } from './save.js';
import { MAX_COLUMNS } from './transforms.js';
import { VerticalAlignment } from './vertical-alignment.js';

export function Settings({ attributes, setAttributes, clientId }: BlockEditProps<ColumnsAttributes>) {
  const { getBlocks, getRegistry } = useSelect();
  const { replaceInnerBlocks } = useDispatch();
  const count = useSelect(({ getBlockCount }) => getBlockCount(clientId));

  function setCount(next: number | null) {
    if (next && next !== count)
      replaceInnerBlocks(clientId, withColumnCount(getRegistry(), getBlocks(clientId), next));
  }

  return (
    <>
      {count > 0 && (
        <RangeSetting
          label={__('Number of columns', 'quoin')}
          min={1}
          max={Math.max(MAX_COLUMNS, count)}
          value={count}
          onChange={setCount}
        />
      )}
      <VerticalAlignment
        value={attributes.verticalAlignment}
        onChange={(verticalAlignment) => setAttributes({ verticalAlignment })}
      />
      <ToggleControl
        label={__('Stack on narrow screens', 'quoin')}
        checked={attributes.isStackedOnMobile}
        onChange={(isStackedOnMobile) => setAttributes({ isStackedOnMobile })}
      />
    </>
  );
}
