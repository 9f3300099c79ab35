import { Button, Flex } from 'quoin';
import { createRegistry } from 'quoin/blocks';
import { BlockCanvas, EditorProvider, Inserter } from 'quoin/editor';
import { list, listItem, paragraph, quote } from 'quoin/library';
import { useState } from 'react';
import 'quoin/styles.css';
import 'quoin/editor.css';

const registry = createRegistry();
for (const block of [paragraph, list, listItem, quote]) block.init(registry);

export default function Example() {
  const [draft, setDraft] = useState('');
  async function send() {
    setDraft('');
    console.log(await registry.render(draft));
  }
  return (
    <EditorProvider label="Comment" registry={registry} value={draft} onChange={setDraft}>
      <BlockCanvas />
      <Flex>
        <Inserter />
        <Button variant="primary" disabled={!draft} onClick={send}>
          Comment
        </Button>
      </Flex>
    </EditorProvider>
  );
}
