import { isSafeMediaUrl, isSafeUrl } from '../../html/url.js';
import { __, sprintf } from '../../i18n/index.js';
import { speak } from '../../index.js';
import type { MediaItem } from '../../storage/index.js';
import type { EditorController } from '../controller.js';
import { describeCause } from '../describe-cause.js';
import { onePer } from '../state/get-or-make.js';
import { createStore } from '../state/store.js';
import { inlineHost } from './inline-host.js';
import { describeWrongType, typeOfFile, type MediaTypes } from './media-types.js';

interface UploadRequest {
  file: File;
  types: MediaTypes;
  onDone(media: MediaItem): void;
}

export interface Upload {
  readonly request: UploadRequest;
  readonly stop: AbortController;
  /** From 0 to 1, once the host has said. */
  readonly progress?: number;
  /** The whole message, if it failed. */
  readonly error?: string;
  /** False if the same file would fail in the same way. */
  readonly canRetry?: boolean;
}

/** Why a post cannot keep an address, if it cannot. */
export function describeBadAddress(url: unknown): string | undefined {
  if (typeof url !== 'string' || !url.trim()) return __('No address was given for it.', 'quoin');
  if (/^[\0-\x20\s]*blob:/i.test(url))
    return __('A blob: address lasts only as long as this page, so a post cannot keep it.', 'quoin');
  if (isSafeMediaUrl(url) || isSafeUrl(url)) return undefined;
  return __('This kind of address is not allowed. Use a web address.', 'quoin');
}

/** One editor's uploads, one for each block. They are kept outside React, since a block that moves is mounted anew. */
class Uploads {
  readonly store = createStore<ReadonlyMap<string, Upload>>(new Map());
  /** The blocks that are showing their upload. Any other's failure goes to the editor's notices. */
  readonly shown = new Set<string>();

  constructor(private readonly editor: EditorController) {}

  private set(clientId: string, upload: Upload | undefined) {
    const next = new Map(this.store.get());
    if (upload) next.set(clientId, upload);
    else next.delete(clientId);
    this.store.set(next);
  }

  private fail(clientId: string, upload: Upload, cause: string, canRetry: boolean) {
    const { request } = upload;
    // translators: 1 is the name of a file, and 2 a sentence that gives the reason.
    const error = sprintf(__('%1$s was not added. %2$s', 'quoin'), request.file.name, cause);
    this.set(clientId, { ...upload, error, canRetry });
    if (this.shown.has(clientId)) return speak(error, 'assertive');
    const retry = { label: __('Try again', 'quoin'), onClick: () => void this.start(clientId, request) };
    this.editor.notify(error, { status: 'error', actions: canRetry ? [retry] : [] });
  }

  /** Stops the block's upload, or forgets its failure. */
  cancel(clientId: string): void {
    const upload = this.store.get().get(clientId);
    if (!upload) return;
    this.set(clientId, undefined);
    upload.stop.abort();
  }

  /** Takes the place of any upload that the block has. It never rejects. */
  async start(clientId: string, request: UploadRequest): Promise<void> {
    const { editor } = this;
    const { file, types } = request;
    const hasBlock = () => editor.state.tree.places.has(clientId);
    if (!hasBlock() || editor.state.isReadOnly) return;
    const upload = { request, stop: new AbortController() };
    const { signal } = upload.stop;
    this.cancel(clientId);
    const wrongType = describeWrongType(file, types);
    if (wrongType) return this.fail(clientId, upload, wrongType, false);

    this.set(clientId, upload);
    // translators: %s is the name of a file.
    speak(sprintf(__('Uploading %s…', 'quoin'), file.name));
    const host = editor.settings.get().media ?? inlineHost;
    let isOver = false;
    const onProgress = (progress: number) => {
      if (!isOver && !signal.aborted) this.set(clientId, { ...upload, progress });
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
    this.set(clientId, undefined);
    if (!hasBlock()) return;
    if (editor.state.isReadOnly) cause ??= __('The post became read-only.', 'quoin');
    if (cause || !media) return this.fail(clientId, upload, cause ?? '', host !== inlineHost);
    request.onDone({ ...media, mimeType: media.mimeType ?? typeOfFile(file) });
    // translators: %s is the name of a file.
    speak(sprintf(__('%s was uploaded.', 'quoin'), file.name));
  }
}

export const uploadsOf = /* @__PURE__ */ onePer((editor: EditorController) => new Uploads(editor));
