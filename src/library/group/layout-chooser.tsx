'use client';
import { Group } from 'lucide-react';
import { toIconSource } from '../../editor/block-labels.js';
import { useClientId, useEditor } from '../../editor/context.js';
import { canInsertType } from '../../editor/hooks/questions.js';
import { useRule } from '../../editor/hooks/use-rule.js';
import { InnerBlocks } from '../../editor/index.js';
import { whenLoaded } from '../../editor/on-demand.js';
import { PARAGRAPH } from '../../editor/state/text-blocks.js';
import { __ } from '../../i18n/index.js';
import { Button, Placeholder } from '../../index.js';
import { controls } from '../deferred.js';

/** What an empty group shows. One that takes no paragraph to start with has the plain appender. */
export function LayoutChooser() {
  const clientId = useClientId('Group');
  const editor = useEditor();
  const { registry } = editor.state;
  const canStart = useRule(
    (state) => !state.tree.order.has(clientId) && canInsertType(state, PARAGRAPH, clientId),
  );
  if (!canStart) return <InnerBlocks.DefaultBlockAppender />;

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
          onClick={() =>
            whenLoaded(editor, controls, (code) => code.chooseGroup(editor, clientId, variation))
          }
        >
          {variation.title ?? variation.name}
        </Button>
      ))}
    </Placeholder>
  );
}
