'use client';
import { Group } from 'lucide-react';
import type { BlockVariation } from '../../blocks/index.js';
import { fromTemplate } from '../../blocks/template.js';
import { toIconSource } from '../../editor/block-labels.js';
import { useClientId, useEditor, useEditorState } from '../../editor/context.js';
import { InnerBlocks } from '../../editor/index.js';
import { arriveAt } from '../../editor/state/block-edits.js';
import { canInsert } from '../../editor/state/rules.js';
import { firstLeafOf, PARAGRAPH, withAttributes } from '../../editor/state/text-blocks.js';
import { getBlock } from '../../editor/state/tree.js';
import { __ } from '../../i18n/index.js';
import { Button, Placeholder } from '../../index.js';

/** What an empty group shows. One that takes no paragraph to start with has the plain appender. */
export function LayoutChooser() {
  const clientId = useClientId('Group');
  const editor = useEditor();
  const { registry } = editor.state;
  const isEmpty = useEditorState(({ tree }) => !tree.order.has(clientId));
  const canStart = useEditorState(
    (state) => isEmpty && !state.isReadOnly && canInsert(state, PARAGRAPH, clientId),
  );
  if (!canStart || !registry.getBlockType(PARAGRAPH)) return <InnerBlocks.DefaultBlockAppender />;

  function choose({ attributes = {}, innerBlocks: template = [] }: BlockVariation) {
    const { state } = editor;
    const [block, place] = [getBlock(state.tree, clientId), state.tree.places.get(clientId)];
    const innerBlocks = fromTemplate(registry, template.length > 0 ? template : [[PARAGRAPH]]);
    if (!block || !place || !innerBlocks[0]) return;
    editor.edit({
      steps: [{ ...place, remove: 1, insert: [{ ...withAttributes(block, attributes), innerBlocks }] }],
      selection: arriveAt(state, firstLeafOf(innerBlocks[0]), 0),
    });
  }

  return (
    <Placeholder
      className="quoin-group-chooser"
      icon={Group}
      label={__('Group layout', 'quoin')}
      instructions={__('Choose how its blocks are arranged. You can change this later.', 'quoin')}
    >
      {registry.getBlockVariations('core/group', 'block').map((variation) => (
        <Button
          key={variation.name}
          icon={toIconSource(variation.icon)}
          aria-description={variation.description}
          onClick={() => choose(variation)}
        >
          {variation.title ?? variation.name}
        </Button>
      ))}
    </Placeholder>
  );
}
