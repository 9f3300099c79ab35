import type { BlockVariation } from '../../blocks/index.js';
import { fromTemplate } from '../../blocks/template.js';
import type { EditorController } from '../../editor/controller.js';
import { actionsOf } from '../../editor/hooks/use-dispatch.js';

/** Gives an empty block the columns of one of its variations. */
export function chooseColumns(
  editor: EditorController,
  clientId: string,
  { attributes = {}, innerBlocks = [] }: BlockVariation,
): void {
  const { batch, updateBlockAttributes, insertBlocks, focusSelection } = actionsOf(editor);
  const columns = fromTemplate(editor.state.registry, innerBlocks);
  if (batch(() => updateBlockAttributes(clientId, attributes) && insertBlocks(columns, 0, clientId)))
    focusSelection();
}
