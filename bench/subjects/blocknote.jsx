import { BlockNoteView } from '@blocknote/ariakit';
import { BlockNoteEditor } from '@blocknote/core';
import { useCreateBlockNote } from '@blocknote/react';
import { createRoot } from 'react-dom/client';
import '@blocknote/ariakit/style.css';

function App({ blocks }) {
  const editor = useCreateBlockNote({ initialContent: blocks });
  return (
    <div style={{ height: '100vh', overflow: 'auto' }}>
      <BlockNoteView
        editor={editor}
        style={{ maxWidth: '48rem', margin: '4rem auto' }}
        onChange={() => (window.changed = editor.document)}
      />
    </div>
  );
}

window.subject = {
  // It stores JSON and not block markup, so the post is converted beforehand, in a page of its own.
  convert: async (markup) => JSON.stringify(await BlockNoteEditor.create().tryParseHTMLToBlocks(markup)),
  open: (element, json) => createRoot(element).render(<App blocks={JSON.parse(json)} />),
};
