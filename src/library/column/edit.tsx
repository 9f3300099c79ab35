'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { useEditorState } from '../../editor/context.js';
import { InspectorControls, useBlockProps, useInnerBlocksProps } from '../../editor/index.js';
import { __, sprintf } from '../../i18n/index.js';
import { deferred } from '../deferred.js';
import { safeProps } from '../safe-props.js';
import { getColumnLook, type ColumnAttributes } from './save.js';

const ColumnSettings = /* @__PURE__ */ deferred('ColumnSettings');

export function ColumnEdit({ attributes, setAttributes, clientId }: BlockEditProps<ColumnAttributes>) {
  const label = useEditorState(({ tree }) => {
    const { parent = null, index = -1 } = tree.places.get(clientId) ?? {};
    // translators: 1: a column's position. 2: how many columns there are.
    return sprintf(__('Column %1$d of %2$d', 'quoin'), index + 1, tree.order.get(parent)?.length ?? 0);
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
