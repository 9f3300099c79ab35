'use client';
import { Columns3 } from 'lucide-react';
import type { BlockEditProps, BlockVariation } from '../../blocks/index.js';
import { fromTemplate } from '../../blocks/template.js';
import { useClientId, useEditor, useEditorState, useIsReadOnly } from '../../editor/context.js';
import { InspectorControls, useBlockProps, useInnerBlocksProps } from '../../editor/index.js';
import { caretIn } from '../../editor/state/selection.js';
import { withAttributes } from '../../editor/state/text-blocks.js';
import { getBlock, getChildren } from '../../editor/state/tree.js';
import { __ } from '../../i18n/index.js';
import { Button, Placeholder, RangeControl, ToggleControl, type IconSource } from '../../index.js';
import { safeProps } from '../safe-props.js';
import { withColumnCount } from './column-count.js';
import { getColumnsClasses, type ColumnsAttributes } from './save.js';
import { MAX_COLUMNS } from './transforms.js';
import { VerticalAlignment } from './vertical-alignment.js';

const COLUMN = { name: 'core/column' };

function LayoutChooser() {
  const clientId = useClientId('Columns');
  const editor = useEditor();
  const isReadOnly = useIsReadOnly();
  const { registry } = editor.state;
  if (useEditorState(({ tree }) => tree.order.has(clientId))) return null;

  function choose({ attributes = {}, innerBlocks = [] }: BlockVariation) {
    const { tree } = editor.state;
    const [block, place] = [getBlock(tree, clientId), tree.places.get(clientId)];
    const columns = fromTemplate(registry, innerBlocks);
    if (!block || !place || !columns[0]) return;
    editor.edit({
      steps: [
        { ...place, remove: 1, insert: [{ ...withAttributes(block, attributes), innerBlocks: columns }] },
      ],
      selection: caretIn(columns[0].clientId, 0),
    });
  }

  return (
    <Placeholder
      className="quoin-columns-chooser"
      icon={Columns3}
      label={__('Column layout', 'quoin')}
      instructions={__('Choose one to start with. You can change the number and widths later.', 'quoin')}
    >
      {registry.getBlockVariations('core/columns', 'block').map((variation) => (
        <Button
          key={variation.name}
          icon={variation.icon as IconSource}
          disabled={isReadOnly}
          onClick={() => choose(variation)}
        >
          {variation.title ?? variation.name}
        </Button>
      ))}
    </Placeholder>
  );
}

function Settings({ attributes, setAttributes, clientId }: BlockEditProps<ColumnsAttributes>) {
  const editor = useEditor();
  const count = useEditorState(({ tree }) => tree.order.get(clientId)?.length ?? 0);

  function setCount(next: number | null) {
    const { registry, tree } = editor.state;
    if (!next || next === count) return;
    const insert = withColumnCount(registry, getChildren(tree, clientId), next);
    editor.post.dispatch({
      steps: [{ parent: clientId, index: 0, remove: count, insert }],
      group: `${clientId} count`,
    });
  }

  return (
    <>
      {count > 0 && (
        <RangeControl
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

export function ColumnsEdit(props: BlockEditProps<ColumnsAttributes>) {
  const blockProps = useBlockProps(safeProps({ className: getColumnsClasses(props.attributes) }));
  const innerBlocksProps = useInnerBlocksProps(blockProps, {
    orientation: 'horizontal',
    defaultBlock: COLUMN,
    renderAppender: LayoutChooser,
  });
  return (
    <>
      <div {...innerBlocksProps} />
      <InspectorControls>
        <Settings {...props} />
      </InspectorControls>
    </>
  );
}
