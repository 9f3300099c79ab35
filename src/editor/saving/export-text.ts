import { resolveKeptFiles } from '../../blocks/kept-files.js';
import { __, sprintf } from '../../i18n/index.js';
import { exportPost } from '../../storage/export-post.js';
import type { SharedKind } from '../../storage/index.js';
import type { EditorController } from '../controller.js';
import { describeCause } from '../describe-cause.js';
import { resolverOf } from '../media/kept-files.js';
import { cacheOf } from '../stored/record-cache.js';
import { looseEndsOf } from './loose-ends.js';
import { inTime } from './problem.js';

/**
 * Markup with its files, reusable blocks and menus as the editor shows them. It may be the last way out for a text
 * while the storage is failing, so it never rejects: the user is told of what could not be put in.
 */
export async function exportText(editor: EditorController, markup: string): Promise<string> {
  const { storage } = editor.settings.get();
  let gap: string | undefined;

  async function get(kind: SharedKind, id: number) {
    if (!storage) return undefined;
    const cache = cacheOf(storage, kind);
    const edited = looseEndsOf(editor).all.find(({ name }) => name === cache.nameOf(id));
    if (edited) return edited.text?.();
    const state = await inTime(cache.load(id));
    if (state.status === 'failed') gap = state.error;
    return state.record;
  }

  async function resolve(address: string) {
    const url = await resolverOf(editor)(address);
    if (!url) gap = __('A file was not found in this browser.', 'quoin');
    return url;
  }

  const options = { storage: { get, media: { resolve } }, registry: editor.state.registry };
  const exported = await exportPost(markup, options).catch((error: unknown) => {
    // Markup that cannot be read, as past a limit, still leaves whole.
    if (/<!--\s+wp:(core\/)?(block|navigation)\s/.test(markup)) gap = describeCause(error);
    return resolveKeptFiles(markup, resolve);
  });
  // translators: %s is a sentence that gives the reason.
  const message = __('The download lacks some of the post’s files, reusable blocks or menus. %s', 'quoin');
  if (gap) editor.notify(sprintf(message, gap), { status: 'warning' });
  return exported;
}
