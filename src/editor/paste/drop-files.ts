import { _n, sprintf } from '../../i18n/index.js';
import { speak } from '../../index.js';
import type { EditorController } from '../controller.js';
import { findDropPlace } from '../drag/drop-place.js';
import { canInsert } from '../state/rules.js';
import type { Place } from '../state/tree.js';
import { blocksFromFiles } from './file-blocks.js';
import { placeBlocks } from './paste-edit.js';
import { reportFailure } from './paste.js';
import { checkClip } from './read-clipboard.js';

/** The gap nearest to a point that takes any block that files can make. */
export function findFilePlace(editor: EditorController, x: number, y: number): Place | undefined {
  const { state } = editor;
  const names = state.registry
    .getBlockTransforms('from')
    .flatMap(({ type, blockName }) => (type === 'files' ? blockName : []));
  return findDropPlace(editor, x, y, ({ parent }) => names.some((name) => canInsert(state, name, parent)));
}

export function dropFiles(editor: EditorController, files: readonly File[], x: number, y: number): void {
  try {
    checkClip({ html: '', text: '', files });
    // Where nothing may go, the post refuses the edit and says why.
    const place = findFilePlace(editor, x, y) ?? { parent: null, index: editor.state.tree.blocks.length };
    const blocks = blocksFromFiles(editor, files, place.parent);
    if (!editor.edit(placeBlocks(editor.state, place, blocks))) return;
    // translators: %d is a number.
    speak(sprintf(_n('%d block added.', '%d blocks added.', blocks.length, 'quoin'), blocks.length));
  } catch (error) {
    reportFailure(editor, error);
  }
}
