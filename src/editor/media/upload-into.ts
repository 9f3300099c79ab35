import type { FilesTransform } from '../../blocks/transforms/types.js';
import type { EditorController } from '../controller.js';
import { completeBlock } from './complete-block.js';
import { startUpload } from './start-upload.js';

type UploadInto = Parameters<FilesTransform['transform']>[2];

/** Uploads for blocks that are about to be added. It waits for them, and does nothing for one that never comes. */
export function uploadInto(editor: EditorController): UploadInto {
  return (clientId, file, toAttributes) =>
    queueMicrotask(() => {
      void startUpload(editor, clientId, {
        file,
        types: [],
        onDone: (media) => completeBlock(editor.post, clientId, toAttributes(media)),
      });
    });
}
