import { messageOf } from '../../blocks/message-of.js';
import { __, sprintf } from '../../i18n/index.js';
import type { EditorController } from '../controller.js';

const MAX_MEGABYTES = 10;
const MAX_FILES = 50;

/** What a clipboard holds. */
export interface Clip {
  html: string;
  text: string;
  files: readonly File[];
}

/** Throws, before anything is read, if there is too much. */
export function checkClip({ html, text, files }: Clip): void {
  if (Math.max(html.length, text.length) > MAX_MEGABYTES * 1024 * 1024) {
    // translators: %d is a number of megabytes.
    throw new RangeError(sprintf(__('It is larger than the limit of %d MB.', 'quoin'), MAX_MEGABYTES));
  }
  // translators: %d is a number of files.
  if (files.length > MAX_FILES)
    throw new RangeError(sprintf(__('The limit is %d files at once.', 'quoin'), MAX_FILES));
}

export function reportFailure(editor: EditorController, error: unknown): void {
  // translators: %s is the reason, as a sentence.
  editor.notify(sprintf(__('Nothing was added. %s', 'quoin'), messageOf(error)), { status: 'error' });
}
