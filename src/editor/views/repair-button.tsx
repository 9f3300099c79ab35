'use client';
import { Wrench } from 'lucide-react';
import { __ } from '../../i18n/index.js';
import { ToolbarButton } from '../../index.js';
import { useClientId, useEditor, useEditorState } from '../context.js';
import { tools } from '../deferred/parts.js';
import { whenLoaded } from '../on-demand.js';
import { BlockControls } from '../toolbar/block-controls.js';
import { getBlock } from '../state/tree.js';
import { isRepairable } from './repair.js';

/** All that tells of unexpected markup, and only while the block is selected: it can be edited as it is. */
export function RepairButton() {
  const clientId = useClientId('RepairButton');
  const editor = useEditor();
  const isOffered = useEditorState(({ registry, tree, selection, isReadOnly }) => {
    if (isReadOnly || selection?.start.clientId !== clientId) return false;
    const block = getBlock(tree, clientId);
    return block !== undefined && isRepairable(registry, block);
  });
  if (!isOffered) return null;
  return (
    <BlockControls group="other">
      <ToolbarButton
        icon={Wrench}
        label={__('Repair block…', 'quoin')}
        aria-haspopup="dialog"
        className="quoin-repair-button"
        onClick={() => whenLoaded(editor, tools, () => editor.setUi({ dialog: 'repair' }))}
      />
    </BlockControls>
  );
}
