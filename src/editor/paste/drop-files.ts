import { _n, sprintf } from '../../i18n/index.js';
import { speak } from '../../index.js';
import type { EditorController } from '../controller.js';
import type { Place } from '../state/tree.js';
import { checkClip, reportFailure } from './clip.js';
import { blocksFromFiles } from './file-blocks.js';
import { placeBlocks } from './paste-edit.js';

export function dropFiles(editor: EditorController, files: readonly File[], place: Place): void {
  try {
    checkClip({ html: '', text: '', files });
    const blocks = blocksFromFiles(editor, files, place.parent);
    if (!editor.edit(placeBlocks(editor.state, place, blocks))) return;
    // translators: %d is a number.
    speak(sprintf(_n('%d block added.', '%d blocks added.', blocks.length, 'quoin'), blocks.length));
  } catch (error) {
    reportFailure(editor, error);
  }
}
