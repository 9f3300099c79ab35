import { Editor } from 'quoin/editor';
import { registerCoreBlocks } from 'quoin/library';
import 'quoin/styles.css';
import 'quoin/editor.css';

registerCoreBlocks();

const theme = {
  version: 3,
  settings: {
    color: {
      palette: [
        { slug: 'straw', name: 'Straw', color: '#f4ead0' },
        { slug: 'brick', name: 'Brick', color: '#9c3a22' },
      ],
    },
  },
};

export default function Example() {
  return <Editor label="Post" theme={theme} />;
}
