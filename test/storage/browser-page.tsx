// The page that browser.cli.test.ts serves.
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Editor } from '../../src/editor/index.js';
import { registerCoreBlocks } from '../../src/library/index.js';
import { createBrowserStorage } from '../../src/storage/index.js';

const options = new URLSearchParams(location.search);
if (options.has('no-locks')) delete Navigator.prototype.locks;

registerCoreBlocks();
const content = '<!-- wp:paragraph -->\n<p>Tide</p>\n<!-- /wp:paragraph -->';
const storage = createBrowserStorage({
  name: options.get('name'),
  posts: [{ id: 1, title: 'Log', content }],
});
// On a slow machine an autosave would come before the crash, and leave no draft to find.
if (!options.has('autosave')) delete storage.autosave;
// Files then stay in the markup.
if (options.has('inline')) delete storage.media;
globalThis.storage = storage;

createRoot(document.querySelector('main')).render(
  <StrictMode>
    <Editor label="Post" storage={storage} postId={1} />
  </StrictMode>,
);
