// The page that accessibility-tree.cli.test.ts opens.
import { createRoot } from 'react-dom/client';
import { Editor } from '../../src/editor/index.js';
import { registerCoreBlocks } from '../../src/library/index.js';

registerCoreBlocks();
const paragraphs = globalThis.lines.map(
  (text) => `<!-- wp:paragraph --><p>${text}</p><!-- /wp:paragraph -->`,
);
createRoot(document.querySelector('main')).render(<Editor label="Post" defaultValue={paragraphs.join('')} />);
