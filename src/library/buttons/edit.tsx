'use client';
import { Plus } from 'lucide-react';
import type { BlockEditProps } from '../../blocks/index.js';
import {
  BlockControls,
  useBlockProps,
  useDispatch,
  useInnerBlocksProps,
  useSelect,
} from '../../editor/index.js';
import { __ } from '../../i18n/index.js';
import { ToolbarButton } from '../../index.js';
import { getFontSizeMark } from '../button/appearance.js';
import type { ButtonsAttributes } from './save.js';

const BUTTON = 'core/button';

const TEMPLATE = [[BUTTON]] as const;

export function ButtonsEdit({ attributes, clientId }: BlockEditProps<ButtonsAttributes>) {
  const registry = useSelect().getRegistry();
  const { insertBlocks, focusSelection } = useDispatch();
  const blockProps = useBlockProps({ className: getFontSizeMark(attributes) });
  const innerBlocksProps = useInnerBlocksProps(blockProps, {
    template: TEMPLATE,
    defaultBlock: { name: BUTTON },
  });

  function addButton() {
    if (insertBlocks(registry.createBlock(BUTTON), undefined, clientId)) focusSelection();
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
