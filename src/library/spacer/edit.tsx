'use client';
import { useState } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import type { BlockEditProps } from '../../blocks/index.js';
import { getLayout } from '../../blocks/supports/index.js';
import { useEditor, useEditorState } from '../../editor/context.js';
import { batch } from '../../editor/hooks/batch.js';
import { InspectorControls, useBlockProps } from '../../editor/index.js';
import type { EditorState } from '../../editor/state/editor-state.js';
import { getBlock } from '../../editor/state/tree.js';
import { __ } from '../../i18n/index.js';
import { deferred } from '../deferred.js';
import { safeProps } from '../safe-props.js';
import { useShowsHandles } from '../use-shows-handles.js';
import { childLayoutOf, getSpacerStyle, toLength, type SpacerAttributes } from './save.js';

const SpacerHandle = /* @__PURE__ */ deferred('SpacerHandle');
const Space = /* @__PURE__ */ deferred('Space');

const flows = new WeakMap<object, 'row' | 'stack' | undefined>();

/** The way in which the parent's flex layout runs, if it has one. */
function flowAround({ registry, tree }: EditorState, clientId: string) {
  const parent = getBlock(tree, tree.places.get(clientId)?.parent ?? '');
  const type = parent && registry.getBlockType(parent.name);
  if (!type) return undefined;
  if (!flows.has(parent.attributes)) {
    const classes = getLayout(type, parent.attributes)?.className?.split(' ') ?? [];
    const flow = classes.includes('is-vertical') ? 'stack' : 'row';
    flows.set(parent.attributes, classes.includes('is-layout-flex') ? flow : undefined);
  }
  return flows.get(parent.attributes);
}

/** A spacer that is added to a row would have a height and no width, and so leave no gap. */
function useFirstWidth(
  { clientId, setAttributes }: Pick<BlockEditProps<SpacerAttributes>, 'clientId' | 'setAttributes'>,
  isInRow: boolean,
) {
  const editor = useEditor();

  useClientLayoutEffect(() => {
    const { state } = editor;
    const block = getBlock(state.tree, clientId);
    if (!isInRow || !block || block.source || state.cause !== 'edit') return;
    if (block.attributes.width || childLayoutOf(block.attributes).selfStretch) return;
    batch(editor, () => setAttributes({ width: '72px', height: '0px' }), true);
  }, [editor, setAttributes, clientId, isInRow]);
}

export function SpacerEdit({
  attributes,
  setAttributes,
  clientId,
  isSelected,
}: BlockEditProps<SpacerAttributes>) {
  const flow = useEditorState((state) => flowAround(state, clientId));
  const isInRow = flow === 'row';
  const axis = isInRow ? 'width' : 'height';
  useFirstWidth({ clientId, setAttributes }, isInRow);

  const layout = childLayoutOf(attributes);
  const isFixed =
    flow && String(layout.selfStretch).startsWith('fixed') && typeof layout.flexSize === 'string';
  const size = isFixed ? String(layout.flexSize) : attributes[axis];
  const shown = safeProps({
    style: {
      ...getSpacerStyle({ ...attributes, height: attributes.height ?? '100px' }),
      ...(isFixed && { [axis]: toLength(size) }),
    },
  }).style;

  // A new block is focused at its first control, and on the handle the arrows would resize instead of moving on.
  const [hasHadFocus, setHasHadFocus] = useState(false);
  const [dragged, setDragged] = useState<number>();
  const showsHandle = useShowsHandles({ clientId, isSelected });
  const blockProps = useBlockProps({
    style: {
      ...(isFixed && { flexBasis: 'auto' }),
      width: shown.width,
      height: isInRow ? undefined : shown.height,
      ...(dragged && { [axis]: dragged }),
    },
    onFocus: () => setHasHadFocus(true),
  });

  function resize(next: string | undefined) {
    if (!layout.selfStretch) return setAttributes({ [axis]: next });
    // The parent's layout would overrule the block's own size.
    const selfStretch = isFixed ? layout.selfStretch : 'fixed';
    setAttributes({
      [axis]: next,
      style: { ...attributes.style, layout: { ...layout, selfStretch, flexSize: next } },
    });
  }

  return (
    <>
      <div {...blockProps} data-axis={axis}>
        {showsHandle && hasHadFocus && (
          <SpacerHandle
            label={blockProps['aria-label']}
            axis={axis}
            onPreview={setDragged}
            onChange={(next) => resize(`${next}px`)}
          />
        )}
      </div>
      <InspectorControls>
        <Space
          label={isInRow ? __('Width', 'quoin') : __('Height', 'quoin')}
          value={size ?? ''}
          onChange={(next) => resize(next || undefined)}
        />
      </InspectorControls>
    </>
  );
}
