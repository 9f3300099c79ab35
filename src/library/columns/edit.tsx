'use client';
import { Columns3 } from 'lucide-react';
import type { BlockEditProps } from '../../blocks/index.js';
import { useClientId, useEditor, useEditorState, useIsReadOnly } from '../../editor/context.js';
import { InspectorControls, useBlockProps, useInnerBlocksProps } from '../../editor/index.js';
import { whenLoaded } from '../../editor/on-demand.js';
import { __ } from '../../i18n/index.js';
import { Button, Placeholder, type IconSource } from '../../index.js';
import { controls, deferred } from '../deferred.js';
import { safeProps } from '../safe-props.js';
import { getColumnsClasses, type ColumnsAttributes } from './save.js';

const Settings = /* @__PURE__ */ deferred('ColumnsSettings');

const COLUMN = { name: 'core/column' };

function LayoutChooser() {
  const clientId = useClientId('Columns');
  const editor = useEditor();
  const isReadOnly = useIsReadOnly();
  const { registry } = editor.state;
  if (useEditorState(({ tree }) => tree.order.has(clientId))) return null;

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
          onClick={() =>
            whenLoaded(editor, controls, (code) => code.chooseColumns(editor, clientId, variation))
          }
        >
          {variation.title ?? variation.name}
        </Button>
      ))}
    </Placeholder>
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
