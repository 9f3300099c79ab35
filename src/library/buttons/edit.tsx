'use client';
import { Plus } from 'lucide-react';
import type { BlockEditProps } from '../../blocks/index.js';
import { useEditor } from '../../editor/context.js';
import { BlockControls, useBlockProps, useInnerBlocksProps } from '../../editor/index.js';
import { insertBlocks } from '../../editor/state/block-edits.js';
import { getChildren } from '../../editor/state/tree.js';
import { __ } from '../../i18n/index.js';
import { ToolbarButton } from '../../index.js';
import { getFontSizeMark } from '../button/appearance.js';
import type { ButtonsAttributes } from './save.js';

const BUTTON = 'core/button';

const TEMPLATE = [[BUTTON]] as const;

export function ButtonsEdit({ attributes, clientId }: BlockEditProps<ButtonsAttributes>) {
  const editor = useEditor();
  const { registry } = editor.state;
  const blockProps = useBlockProps({ className: getFontSizeMark(attributes) });
  const innerBlocksProps = useInnerBlocksProps(blockProps, {
    template: TEMPLATE,
    defaultBlock: { name: BUTTON },
  });

  function addButton() {
    const index = getChildren(editor.state.tree, clientId).length;
    editor.edit(insertBlocks({ parent: clientId, index }, [registry.createBlock(BUTTON)]));
  }

  return (
    <>
      <div {...innerBlocksProps} />
      {registry.getBlockType(BUTTON) && (
        <BlockControls group="block">
          <ToolbarButton icon={Plus} label={__('Add a button', 'quoin')} onClick={addButton} />
        </BlockControls>
      )}
    </>
  );
}
