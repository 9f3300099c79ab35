import { Download, FolderOpen } from 'lucide-react';
import { useRef, useState } from 'react';
import { decodeMarkup, encodeMarkup } from '../../src/blocks/index.js';
import { Editor } from '../../src/editor/index.js';
import { Button, Notice, speak } from '../../src/index.js';
import './file-editor.css';

/** An editor that fills the window, and opens and downloads `.html` files in their own encoding. */
export function FileEditor({ defaultValue, registry, onChange, ...props }) {
  const [file, setFile] = useState({ name: 'post.html', encoding: 'utf-8' });
  const [markup, setMarkup] = useState(defaultValue);
  const [error, setError] = useState('');
  const picker = useRef(null);

  async function open({ target }) {
    const [chosen] = target.files;
    target.value = '';
    if (!chosen) return;
    try {
      const { text, encoding } = decodeMarkup(new Uint8Array(await chosen.arrayBuffer()));
      // Tried first, so that a file past the limits does not take the place of the post that is open.
      registry.parse(text);
      setFile({ name: chosen.name, encoding });
      setMarkup(text);
      setError('');
      speak(`Opened ${chosen.name}.`);
    } catch ({ message }) {
      setError(`${chosen.name} was not opened. ${message}`);
    }
  }

  function download() {
    const href = URL.createObjectURL(new Blob([encodeMarkup(markup, file.encoding)], { type: 'text/html' }));
    Object.assign(document.createElement('a'), { href, download: file.name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  const actions = (
    <>
      <span className="file-editor__name">{file.name}</span>
      <Button variant="tertiary" icon={FolderOpen} onClick={() => picker.current.click()}>
        <span className="file-editor__text">Open</span>
      </Button>
      <Button icon={Download} onClick={download}>
        <span className="file-editor__text">Download</span>
      </Button>
      <input ref={picker} type="file" accept=".html,.htm,text/html" hidden onChange={open} />
    </>
  );

  return (
    <div className="file-editor">
      {error && (
        <Notice role="alert" status="error" className="file-editor__error" onRemove={() => setError('')}>
          {error}
        </Notice>
      )}
      <Editor
        {...props}
        registry={registry}
        value={markup}
        actions={actions}
        onChange={(next) => {
          setMarkup(next);
          setError('');
          onChange?.(next);
        }}
      />
    </div>
  );
}
