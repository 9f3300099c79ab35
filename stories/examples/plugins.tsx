import { TextareaControl } from 'quoin';
import { Editor, PluginSidebar } from 'quoin/editor';
import { registerCoreBlocks } from 'quoin/library';
import { useState } from 'react';
import 'quoin/styles.css';
import 'quoin/editor.css';

registerCoreBlocks();

function Notes() {
  const [notes, setNotes] = useState('');
  return (
    <PluginSidebar name="notes" title="Notes">
      <TextareaControl label="To come back to" value={notes} onChange={setNotes} />
    </PluginSidebar>
  );
}

const plugins = [{ name: 'notes', render: Notes }];

export default function Example() {
  return <Editor label="Post" plugins={plugins} tour />;
}
