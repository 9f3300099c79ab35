// The page that cold-start.cli.test.ts serves.
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Editor } from '../../src/editor/index.js';
import { registerCoreBlocks } from '../../src/library/index.js';
import { createMemoryStorage } from '../../src/storage/index.js';

registerCoreBlocks();
globalThis.markup = '<!-- wp:paragraph -->\n<p>Tide</p>\n<!-- /wp:paragraph -->';
const hasMenu = location.search === '?menu';
if (hasMenu) globalThis.markup += '\n\n<!-- wp:navigation /-->';

createRoot(document.querySelector('main')).render(
  <StrictMode>
    <Editor
      label="Post"
      storage={hasMenu ? createMemoryStorage() : undefined}
      savesPost={false}
      defaultValue={globalThis.markup}
      onChange={(markup) => (globalThis.markup = markup)}
    />
  </StrictMode>,
);
