'use client';
import { Group } from 'lucide-react';
import type { BlockVariation } from '../../blocks/index.js';
import { fromTemplate } from '../../blocks/template.js';
import { toIconSource } from '../../editor/block-labels.js';
import { useClientId } from '../../editor/context.js';
import { InnerBlocks, useDispatch, useSelect } from '../../editor/index.js';
import { firstLeafOf, PARAGRAPH } from '../../editor/state/text-blocks.js';
import { __ } from '../../i18n/index.js';
import { Button, Placeholder } from '../../index.js';

/** What an empty group shows. One that takes no paragraph to start with has the plain appender. */
export function LayoutChooser() {
  const clientId = useClientId('Group');
  const { batch, updateBlockAttributes, insertBlocks, selectBlock, focusSelection } = useDispatch();
  const registry = useSelect().getRegistry();
  const canStart = useSelect(
    ({ getBlockCount, canInsertBlockType }) =>
      getBlockCount(clientId) === 0 && canInsertBlockType(PARAGRAPH, clientId),
  );
  if (!canStart) return <InnerBlocks.DefaultBlockAppender />;

  function choose({ attributes = {}, innerBlocks: template = [] }: BlockVariation) {
    const blocks = fromTemplate(registry, template.length > 0 ? template : [[PARAGRAPH]]);
    const [first] = blocks;
    if (!first) return;
    batch(() => {
      if (!updateBlockAttributes(clientId, attributes) || !insertBlocks(blocks, 0, clientId)) return;
      selectBlock(firstLeafOf(first).clientId);
      focusSelection();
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
