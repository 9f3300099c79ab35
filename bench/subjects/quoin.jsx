import { createRoot } from 'react-dom/client';
import { parse, serialize } from 'quoin/blocks';
import { Editor } from 'quoin/editor';
import { registerCoreBlocks } from 'quoin/library';
import 'quoin/styles.css';
import 'quoin/editor.css';

registerCoreBlocks();

window.subject = {
  parse,
  serialize,
  open(element, markup) {
    const root = createRoot(element);
    const onChange = (changed) => (window.changed = changed);
    root.render(
      <Editor label="Post" defaultValue={markup} onChange={onChange} style={{ height: '100vh' }} />,
    );
    return () => root.unmount();
  },
};
