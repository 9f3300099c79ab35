import { isWebUrl } from '../../html/url.js';
import { __ } from '../../i18n/index.js';
import type { EditorController } from '../controller.js';
import { isUploading } from '../media/uploads.js';
import { looseEndsOf } from './loose-ends.js';
import { isSame } from './problem.js';
import type { Leftover, SavingState } from './saving-state.js';
import type { Visit } from './visit.js';

export const describeLeftover = (leftover: Leftover) =>
  ({
    fault: __('Saved without your latest changes, which cannot be written.', 'quoin'),
    markup: __('Saved without your last changes to the code, which cannot be applied.', 'quoin'),
    upload: __('Saved, but a file is still uploading. Save again when it is done.', 'quoin'),
    shared: __('The post is saved. A reusable block or menu still has unsaved changes.', 'quoin'),
  })[leftover];

export function findLeftover(editor: EditorController): Leftover | undefined {
  if (editor.post.fault.get()?.during === 'save') return 'fault';
  const kinds = looseEndsOf(editor).all.map(({ kind }) => kind);
  if (kinds.includes('markup')) return 'markup';
  if (isUploading(editor)) return 'upload';
  return kinds[0];
}

/** How the saving of a post stands. */
export function readState(editor: EditorController, visit: Visit, isSavingShared: boolean): SavingState {
  const leftover = findLeftover(editor);
  const { stored, drafts, text } = visit;
  const [offer] = drafts.offers;
  const isAutosaved = !leftover && isSame(text, stored.autosaved);
  return {
    status: visit.status,
    postId: visit.id,
    name: visit.name,
    title: text.title,
    isDirty: visit.isDirty || leftover !== undefined,
    isSaving: visit.isSaving || isSavingShared,
    isSlow: visit.isSlow,
    isAutosaved,
    isForbidden: visit.isForbidden,
    leftover,
    loadError: visit.loadError,
    problem: visit.problem,
    draftError: drafts.error ?? looseEndsOf(editor).all.find((end) => end.drafts?.error)?.drafts?.error,
    offer,
    isOfferStale: offer && offer.revision !== stored.record?.revision,
    previewUrl: isAutosaved && isWebUrl(stored.previewUrl ?? '') ? stored.previewUrl : undefined,
  };
}
