import { useEffect, useState } from 'react';
import { Editor } from 'quoin/editor';
import { Notice } from 'quoin';
import { createBrowserStorage, createMemoryStorage } from 'quoin/storage';
import './file-editor.css';
import { FileMenu } from './file-menu.js';
import { createFileNotes } from './file-notes.js';

const SAMPLE_ID = 1;

function createPlace(name, sample) {
  const posts = [{ id: SAMPLE_ID, ...sample }];
  const notes = createFileNotes(name);
  const storage = name ? createBrowserStorage({ name, posts }) : createMemoryStorage({ posts });
  return { storage, notes, sample, postId: notes.firstId };
}

/**
 * An editor that fills the window, and opens and downloads `.html` files in their own encoding. It keeps its posts
 * in the browser under `storageName`, or with none in memory.
 */
export function FileEditor({ defaultValue, storageName, ...props }) {
  const [first] = useState(() => createPlace(storageName, { title: 'Sample post', content: defaultValue }));
  const [place, setPlace] = useState(first);
  const [error, setError] = useState('');
  const [warning, setWarning] = useState('');

  useEffect(() => {
    first.storage.get('post', first.postId).then(
      (post) => post || setPlace({ ...first, postId: SAMPLE_ID }),
      ({ message }) => {
        setPlace(createPlace(undefined, first.sample));
        setWarning(`Your work will be lost with this page unless you download it. ${message}`);
      },
    );
  }, [first]);

  const { storage, notes, sample, postId } = place;
  function open(id) {
    setPlace({ ...place, postId: id });
    setError('');
  }

  return (
    <div className="file-editor">
      {warning && (
        <Notice role="alert" status="warning" className="file-editor__notice" onRemove={() => setWarning('')}>
          {warning}
        </Notice>
      )}
      {error && (
        <Notice role="alert" status="error" className="file-editor__notice" onRemove={() => setError('')}>
          {error}
        </Notice>
      )}
      <Editor
        {...props}
        storage={storage}
        postId={postId}
        // It changes when a deleted post is saved as a new one.
        onSave={(record) => {
          notes.noteOpen(record.id);
          if (record.id !== postId) open(record.id);
          props.onSave?.(record);
        }}
        actions={<FileMenu {...{ storage, notes, sample }} onOpen={open} onError={setError} />}
      />
    </div>
  );
}
