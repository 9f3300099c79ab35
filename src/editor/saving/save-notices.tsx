'use client';
import { __ } from '../../i18n/index.js';
import { Notice, NoticeList, Spinner } from '../../index.js';
import { useEditor, useHost, useIsReadOnly, useStore } from '../context.js';
import { createStore } from '../state/store.js';
import { OfferNotice, SharedOfferNotice } from './offer-notice.js';
import { ProblemNotice } from './problem-notice.js';
import { replacedIn } from './replaced-versions.js';
import { rescueActions } from './rescue.js';
import { savingOf } from './saving.js';
import { sharedWorkOf } from './shared-work.js';
import { showVersions } from './show-versions.js';
import { useSavingState } from './use-saving.js';

const NO_RISK = /* @__PURE__ */ createStore(false);

/** What the user needs to know about the saving of an open post. They stand above it, and stay in sight. */
export function SaveNotices() {
  const editor = useEditor();
  const isOpen = useStore(editor.post.fault, (fault) => fault?.during !== 'open');
  const isReadOnly = useIsReadOnly();
  const problem = useSavingState((state) => state.problem);
  const offer = useSavingState((state) => (isReadOnly ? undefined : state.offer));
  const draftError = useSavingState((state) => state.draftError);
  const isSlow = useSavingState((state) => state.isSlow);
  const isForbidden = useSavingState((state) => state.isForbidden);
  const isNew = useSavingState((state) => state.postId === undefined);
  const sharedOffer = useStore(sharedWorkOf(editor).offer, (found) => (isReadOnly ? undefined : found));
  const storage = useHost('storage');
  const risk = storage ? replacedIn(storage).isAtRisk : NO_RISK;
  const isAtRisk = useStore(risk, (value) => value);
  if (!isOpen || !(problem || offer || sharedOffer || isAtRisk || draftError || isSlow || isForbidden))
    return null;

  const rescue = problem ? [] : rescueActions(editor, () => savingOf(editor).text);
  return (
    <NoticeList className="quoin-save-notices">
      {isForbidden && (
        <Notice>
          {isNew
            ? __('You do not have permission to create a post here.', 'quoin')
            : __('You do not have permission to change this post, so it can only be read.', 'quoin')}
        </Notice>
      )}
      {problem && <ProblemNotice problem={problem} />}
      {isSlow && (
        <Notice actions={rescue}>
          <strong>{__('Saving is taking longer than usual.', 'quoin')}</strong>{' '}
          {__('You can keep writing, but leave this tab open.', 'quoin')}
        </Notice>
      )}
      {draftError && (
        <Notice status="warning" actions={isSlow ? [] : rescue}>
          <strong>{__('Unsaved changes cannot be backed up on this device.', 'quoin')}</strong> {draftError}{' '}
          {__('A crash could lose them, so save often.', 'quoin')}
        </Notice>
      )}
      {isAtRisk && (
        <Notice
          status="warning"
          actions={[{ label: __('Replaced versions', 'quoin'), onClick: () => showVersions(editor) }]}
          onRemove={() => risk.set(false)}
        >
          <strong>{__('A replaced version could not be kept on this device.', 'quoin')}</strong>{' '}
          {__('If you need it, download it before you leave the page.', 'quoin')}
        </Notice>
      )}
      {offer ? (
        <OfferNotice offer={offer} canRestore />
      ) : (
        sharedOffer && <SharedOfferNotice found={sharedOffer} />
      )}
    </NoticeList>
  );
}

/** Stands in the place of a post that the storage has not given. */
export function AbsentPost() {
  const editor = useEditor();
  const status = useSavingState((state) => state.status);
  const loadError = useSavingState((state) => state.loadError);
  const offer = useSavingState((state) =>
    status === 'missing' || status === 'failed' ? state.offer : undefined,
  );
  if (status === 'off' || status === 'ready') return null;
  const retry = { label: __('Try again', 'quoin'), onClick: () => savingOf(editor).retryLoad() };
  return (
    <div tabIndex={-1} className="quoin-focusable quoin-absent-post" data-status={status}>
      {status === 'loading' && (
        <p className="quoin-absent-post__wait">
          <Spinner />
          {__('Loading the post…', 'quoin')}
        </p>
      )}
      {status === 'missing' && (
        <Notice status="warning">
          <strong>{__('This post was not found.', 'quoin')}</strong>{' '}
          {__('It may have been deleted.', 'quoin')}
        </Notice>
      )}
      {status === 'failed' && (
        <Notice status="error" actions={[retry]}>
          <strong>{__('This post could not be loaded.', 'quoin')}</strong> {loadError}
        </Notice>
      )}
      {offer && <OfferNotice offer={offer} canRestore={false} />}
    </div>
  );
}
