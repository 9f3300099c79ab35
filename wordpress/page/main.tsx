import { createRoot } from 'react-dom/client';
import { Editor } from '../../src/editor/index.js';
import { registerCoreBlocks } from '../../src/library/index.js';
import { createWordPressStorage } from '../../src/storage/index.js';

registerCoreBlocks();

/** Opens a post in an editor that fills the page. */
window.openPost = (options, postId) =>
  createRoot(document.querySelector('main')).render(
    <Editor
      label="Post"
      storage={createWordPressStorage(options)}
      postId={postId}
      style={{ height: '100vh' }}
    />,
  );
