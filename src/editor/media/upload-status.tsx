'use client';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { __, sprintf } from '../../i18n/index.js';
import { Button, Notice, ProgressBar, speak } from '../../index.js';
import { useClientId, useEditor, useStore } from '../context.js';
import { tools } from '../deferred/parts.js';
import { uploadsOf, type Upload } from './uploads.js';

export function useUpload(): Upload | undefined {
  const clientId = useClientId('UploadStatus');
  return useStore(uploadsOf(useEditor()).store, (uploads) => uploads.get(clientId));
}

/**
 * The progress of its block's upload with a button to cancel, or why it failed with a button to try again; otherwise
 * nothing. `MediaPlaceholder` has one. A block renders one itself, beside its media, for `MediaReplaceFlow`.
 */
export function UploadStatus() {
  const clientId = useClientId('UploadStatus');
  const editor = useEditor();
  const uploads = uploadsOf(editor);
  const upload = useUpload();
  useClientLayoutEffect(() => {
    uploads.shown.add(clientId);
    return () => void uploads.shown.delete(clientId);
  }, [uploads, clientId]);
  if (!upload) return null;

  const { request, progress, error, canRetry } = upload;
  if (error) {
    const retry = {
      label: __('Try again', 'quoin'),
      onClick: () => void tools.store.get()?.startUpload(editor, clientId, request),
    };
    return (
      <Notice
        className="quoin-upload-error"
        status="error"
        spokenMessage={null}
        actions={canRetry ? [retry] : []}
        onRemove={() => uploads.cancel(clientId)}
      >
        {error}
      </Notice>
    );
  }

  function cancel() {
    uploads.cancel(clientId);
    speak(__('Upload cancelled.', 'quoin'));
  }
  // translators: %s is the name of a file.
  const label = sprintf(__('Uploading %s…', 'quoin'), request.file.name);
  return (
    <div className="quoin-ui quoin-upload">
      <span className="quoin-upload__name">{label}</span>
      <Button size="small" variant="tertiary" onClick={cancel}>
        {__('Cancel', 'quoin')}
      </Button>
      <ProgressBar label={label} max={1} value={progress} />
    </div>
  );
}
