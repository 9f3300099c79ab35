import type { BlockVariation } from '../../blocks/index.js';
import { fromTemplate } from '../../blocks/template.js';
import type { EditorController } from '../../editor/controller.js';
import { actionsOf } from '../../editor/hooks/use-dispatch.js';
import { firstLeafOf, PARAGRAPH } from '../../editor/state/text-blocks.js';

/** Gives an empty group the layout of one of its variations, and a block to start in. */
export function chooseGroup(
  editor: EditorController,
  clientId: string,
  { attributes = {}, innerBlocks: template = [] }: BlockVariation,
): void {
  const { batch, updateBlockAttributes, insertBlocks, selectBlock, focusSelection } = actionsOf(editor);
  const blocks = fromTemplate(editor.state.registry, template.length > 0 ? template : [[PARAGRAPH]]);
  const [first] = blocks;
  if (!first) return;
  batch(() => {
    if (!updateBlockAttributes(clientId, attributes) || !insertBlocks(blocks, 0, clientId)) return;
    selectBlock(firstLeafOf(first).clientId);
    focusSelection();
  });
}
