import { BlockCanvas, EditorProvider } from 'quoin/editor';

/** A canvas with no header or panels, for a story about one thing. Children stand beside it. */
export function BareEditor({ children, ...props }) {
  return (
    <EditorProvider label="Post" {...props} className="quoin-editor">
      <div className="quoin-editor__body">
        <BlockCanvas />
        {children}
      </div>
    </EditorProvider>
  );
}
