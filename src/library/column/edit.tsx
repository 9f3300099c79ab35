'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { InspectorControls, useBlockProps, useInnerBlocksProps, useSelect } from '../../editor/index.js';
import { __, sprintf } from '../../i18n/index.js';
import { deferred } from '../deferred.js';
import { safeProps } from '../safe-props.js';
import { getColumnLook, type ColumnAttributes } from './save.js';

const ColumnSettings = /* @__PURE__ */ deferred('ColumnSettings');

export function ColumnEdit({ attributes, setAttributes, clientId }: BlockEditProps<ColumnAttributes>) {
  const label = useSelect(({ getBlockIndex, getBlockCount, getBlockRootClientId }) => {
    const count = getBlockCount(getBlockRootClientId(clientId));
    // translators: 1: a column's position. 2: how many columns there are.
    return sprintf(__('Column %1$d of %2$d', 'quoin'), getBlockIndex(clientId) + 1, count);
  });
  const props = useInnerBlocksProps(
    useBlockProps({ ...safeProps(getColumnLook(attributes)), 'aria-label': label }),
  );
  return (
    <>
      <div {...props} />
      <InspectorControls>
        <ColumnSettings attributes={attributes} setAttributes={setAttributes} />
      </InspectorControls>
    </>
  );
}
