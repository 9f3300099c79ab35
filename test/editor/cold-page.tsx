// The page of the tests that start cold. It opens `markup`, if that is set.
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBlock, getBlockTypes, serialize } from '../../src/blocks/index.js';
import { Editor } from '../../src/editor/index.js';
import { registerCoreBlocks } from '../../src/library/index.js';
import { createMemoryStorage } from '../../src/storage/index.js';

registerCoreBlocks();
globalThis.markup ??= '<!-- wp:paragraph -->\n<p>Tide</p>\n<!-- /wp:paragraph -->';
const hasMenu = location.search === '?menu';
if (hasMenu) globalThis.markup += '\n\n<!-- wp:navigation /-->';

// Every type, empty and as its example, and a stored block.
const hasAll = location.search === '?all';
const storage = hasMenu || hasAll ? createMemoryStorage() : undefined;
if (hasAll) {
  const make = ({ name, attributes, innerBlocks = [] }) =>
    createBlock(name, attributes, innerBlocks.map(make));
  const { id } = await storage.create('block', { title: 'Kept', content: globalThis.markup });
  const blocks = getBlockTypes().flatMap(({ name, example }) => [{ name }, { ...example, name }]);
  globalThis.markup += serialize([...blocks, { name: 'core/block', attributes: { ref: id } }].map(make));
}

createRoot(document.querySelector('main')).render(
  <StrictMode>
    <Editor
      label="Post"
      storage={storage}
      savesPost={false}
      defaultValue={globalThis.markup}
      onChange={(markup) => (globalThis.markup = markup)}
    />
  </StrictMode>,
);
