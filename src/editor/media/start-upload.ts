import { isPastSize } from '../../blocks/limits.js';
import { __, sprintf } from '../../i18n/index.js';
import { speak } from '../../index.js';
import type { MediaItem } from '../../storage/index.js';
import type { EditorController } from '../controller.js';
import { describeCause } from '../describe-cause.js';
import { describeBadAddress } from './bad-address.js';
import { isOfTypes, typeOfFile } from './file-type.js';
import { inlineHost } from './inline-host.js';
import type { MediaTypes } from './media-types.js';
import { uploadsOf, type Upload, type UploadRequest } from './uploads.js';

/** Why a file is not one of `types`, if it is not. */
function describeWrongType(file: File, types: MediaTypes): string | undefined {
  if (isOfTypes(typeOfFile(file), types)) return undefined;
  const names: Record<string, string> = {
    image: __('a picture', 'quoin'),
    audio: __('a sound file', 'quoin'),
    video: __('a video', 'quoin'),
  };
  const wanted = types.map((type) => names[type] ?? type).join(__(' or ', 'quoin'));
  // translators: %s is a kind of file, such as "a picture or a video".
  return sprintf(__('It is not %s.', 'quoin'), wanted);
}

function fail(editor: EditorController, clientId: string, upload: Upload, cause: string, canRetry: boolean) {
  const { request } = upload;
  const uploads = uploadsOf(editor);
  // translators: 1 is the name of a file, and 2 a sentence that gives the reason.
  const error = sprintf(__('%1$s was not added. %2$s', 'quoin'), request.file.name, cause);
  uploads.set(clientId, { ...upload, error, canRetry });
  if (uploads.shown.has(clientId)) return speak(error, 'assertive');
  const retry = {
    label: __('Try again', 'quoin'),
    onClick: () => void startUpload(editor, clientId, request),
  };
  editor.notify(error, { status: 'error', actions: canRetry ? [retry] : [] });
}

/** Takes the place of any upload that the block has. It never rejects. */
export async function startUpload(
  editor: EditorController,
  clientId: string,
  request: UploadRequest,
): Promise<void> {
  const uploads = uploadsOf(editor);
  const { file, types } = request;
  const hasBlock = () => editor.state.tree.places.has(clientId);
  if (!hasBlock() || editor.state.isReadOnly) return;
  const upload = { request, stop: new AbortController() };
  const { signal } = upload.stop;
  uploads.cancel(clientId);
  const wrongType = describeWrongType(file, types);
  if (wrongType) return fail(editor, clientId, upload, wrongType, false);

  uploads.set(clientId, upload);
  // translators: %s is the name of a file.
  speak(sprintf(__('Uploading %s…', 'quoin'), file.name));
  const host = editor.settings.get().media ?? inlineHost;
  let isOver = false;
  const onProgress = (progress: number) => {
    if (!isOver && !signal.aborted) uploads.set(clientId, { ...upload, progress });
  };
  let media: MediaItem | undefined;
  let cause: string | undefined;
  try {
    media = await host.upload(file, { signal, onProgress });
    cause = describeBadAddress(media?.url);
  } catch (error) {
    cause = describeCause(error);
  }
  isOver = true;
  if (signal.aborted) return;
  uploads.set(clientId, undefined);
  if (!hasBlock()) return;
  if (editor.state.isReadOnly) cause ??= __('The post became read-only.', 'quoin');
  if (isPastSize(editor.post.getMarkup().length + (media?.url?.length ?? 0)))
    cause ??= __('The post has no room for it, and would be too large to open.', 'quoin');
  if (cause || !media) return fail(editor, clientId, upload, cause ?? '', host !== inlineHost);
  request.onDone({ ...media, mimeType: media.mimeType ?? typeOfFile(file) });
  // translators: %s is the name of a file.
  speak(sprintf(__('%s was uploaded.', 'quoin'), file.name));
}
