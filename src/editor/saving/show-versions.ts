import { __ } from '../../i18n/index.js';
import type { EditorController } from '../controller.js';

export const showVersions = (editor: EditorController): void => editor.setUi({ dialog: 'versions' });

/** Says that a text was replaced or discarded, and leads to where it is kept. */
export function tellOfKept(editor: EditorController, message: string): void {
  editor.notify(message, {
    actions: [{ label: __('Replaced versions', 'quoin'), onClick: () => showVersions(editor) }],
  });
}
