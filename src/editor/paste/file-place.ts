import type { EditorController } from '../controller.js';
import { findDropPlace, measureDropPlace, type DropMark } from '../drag/drop-place.js';
import { canInsert } from '../state/rules.js';
import type { Place } from '../state/tree.js';
import { dropFiles } from './drop-files.js';

/** The gap nearest to a point that takes any block that files can make. */
function findFilePlace(editor: EditorController, x: number, y: number): Place | undefined {
  const { state } = editor;
  const names = state.registry
    .getBlockTransforms('from')
    .flatMap(({ type, blockName }) => (type === 'files' ? blockName : []));
  return findDropPlace(editor, x, y, ({ parent }) => names.some((name) => canInsert(state, name, parent)));
}

/** Where files that are dragged to a point of the window would land, measured from the content's corner. */
export function markFilePlace(editor: EditorController, x: number, y: number): DropMark | undefined {
  const place = editor.state.isReadOnly ? undefined : findFilePlace(editor, x, y);
  const mark = place && measureDropPlace(editor, place);
  const frame = editor.view.content?.getBoundingClientRect();
  return mark && frame && { ...mark, left: mark.left - frame.left, top: mark.top - frame.top };
}

export function dropFilesAt(editor: EditorController, files: readonly File[], x: number, y: number): void {
  // Where nothing may go, the post refuses the edit and says why.
  const end = { parent: null, index: editor.state.tree.blocks.length };
  dropFiles(editor, files, findFilePlace(editor, x, y) ?? end);
}
