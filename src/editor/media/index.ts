// A `files` transform uploads with its third argument, and the block's `MediaPlaceholder` shows the progress:
//
//   transform(files, _onChange, upload) {
//     return files.map((file) => {
//       const block = this.createBlock('core/audio');
//       upload(block.clientId, file, ({ url, id }) => ({ src: url, id }));
//       return block;
//     });
//   }
export { MediaPlaceholder, type MediaPlaceholderProps } from './media-placeholder.js';
export { MediaReplaceFlow, type MediaReplaceFlowProps } from './media-replace-flow.js';
export { UploadStatus } from './upload-status.js';
