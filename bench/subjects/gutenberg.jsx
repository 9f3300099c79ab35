// Gutenberg is under the GPL: it is installed and run here, and never shipped.
import {
  __experimentalListView as ListView,
  BlockCanvas,
  BlockEditorProvider,
  BlockInspector,
  Inserter,
} from '@wordpress/block-editor';
import content from '@wordpress/block-editor/build-style/content.css?inline';
import { registerCoreBlocks } from '@wordpress/block-library';
import blockEditing from '@wordpress/block-library/build-style/editor.css?inline';
import blockStyles from '@wordpress/block-library/build-style/style.css?inline';
import { parse, serialize } from '@wordpress/blocks';
import components from '@wordpress/components/build-style/style.css?inline';
import { useStateWithHistory } from '@wordpress/compose';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import '@wordpress/format-library';
import '@wordpress/components/build-style/style.css';
import '@wordpress/block-editor/build-style/style.css';

registerCoreBlocks();

const measure = 'body { max-width: 41rem; margin: 4rem auto; font: 18px/1.65 serif }';
const styles = [components, content, blockStyles, blockEditing, measure].map((css) => ({ css }));

function App({ blocks }) {
  const { value, setValue, undo } = useStateWithHistory({ blocks });
  const [hasListView, setListView] = useState(false);
  return (
    <BlockEditorProvider
      value={value.blocks}
      selection={value.selection}
      onInput={(blocks, { selection }) => setValue({ blocks, selection }, true)}
      onChange={(blocks, { selection }) => setValue({ blocks, selection }, false)}
    >
      <header style={{ display: 'flex', height: 48 }}>
        <Inserter />
        <button onClick={undo}>Undo</button>
        <button onClick={() => setListView(!hasListView)}>List view</button>
      </header>
      <div style={{ display: 'flex', height: 'calc(100vh - 48px)' }}>
        {hasListView && (
          <div style={{ width: 280, overflow: 'auto' }}>
            <ListView />
          </div>
        )}
        <div style={{ flex: 1 }}>
          <BlockCanvas height="100%" styles={styles} />
        </div>
        <div style={{ width: 280, overflow: 'auto' }}>
          <BlockInspector />
        </div>
      </div>
    </BlockEditorProvider>
  );
}

window.subject = {
  parse,
  serialize,
  open: (element, markup) => createRoot(element).render(<App blocks={parse(markup)} />),
};
