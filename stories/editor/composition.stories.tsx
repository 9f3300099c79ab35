import { useState } from 'react';
import { createRegistry } from 'quoin/blocks';
import '../../src/editor.css';
import { BlockCanvas, EditorProvider, Inserter } from 'quoin/editor';
import { Button } from 'quoin';
import { list, listItem, paragraph, quote } from 'quoin/library';
import './comment-box.css';

const registry = createRegistry();
for (const block of [paragraph, list, listItem, quote]) block.init(registry);

export default {
  title: 'Editor/Your own arrangement',
  component: EditorProvider,
  parameters: {
    keyboard: [
      ['Tab', 'Goes from the text to the buttons.'],
      ['Alt+F10', 'Goes to the block toolbar.'],
      ['/', 'In an empty paragraph, offers the blocks that this box has.'],
    ],
  },
};

function Comments() {
  const [draft, setDraft] = useState('');
  const [comments, setComments] = useState([]);

  async function send() {
    setDraft('');
    // `render` sanitises.
    const html = await registry.render(draft);
    setComments((earlier) => [...earlier, html]);
  }

  return (
    <div className="comments">
      {comments.map((html, index) => (
        <article
          key={index}
          className="story-card quoin-content"
          dangerouslySetInnerHTML={{ __html: html }}
        />
      ))}
      <EditorProvider
        label="Comment"
        registry={registry}
        value={draft}
        onChange={setDraft}
        className="comment-box"
      >
        <BlockCanvas />
        <div className="comment-box__footer">
          <Inserter />
          <Button variant="primary" disabled={!draft} onClick={send}>
            Comment
          </Button>
        </div>
      </EditorProvider>
    </div>
  );
}

/** A provider, a canvas and an inserter, with four block types. `BlockInspector` and `ListView` fit in the same way. */
export const CommentBox = { render: () => <Comments /> };
