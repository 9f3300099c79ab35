import { Editor } from 'quoin/editor';
import { registerCoreBlocks } from 'quoin/library';
import { createBrowserStorage } from 'quoin/storage';
import { useState } from 'react';
import 'quoin/styles.css';
import 'quoin/editor.css';

registerCoreBlocks();

const storage = createBrowserStorage({ name: 'notes' });

export default function Example() {
  const [postId, setPostId] = useState<number>();
  return <Editor label="Post" storage={storage} postId={postId} onSave={({ id }) => setPostId(id)} />;
}
