'use client';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { __ } from '../../i18n/index.js';
import { useEditor, useEditorState, useIsReadOnly, useStore } from '../context.js';
import { BlockTools, FloatingTools } from '../deferred/parts.js';
import { getSelectedBlocks } from '../state/selection.js';
import { COMPACT_QUERY, compactStore } from './docking.js';

/** The first of the blocks that the toolbar is for. */
const useFirstSelected = () =>
  useEditorState((state) => (state.isReadOnly ? undefined : getSelectedBlocks(state)[0]?.clientId));

function useIsDocked(): boolean {
  const editor = useEditor();
  const isCompact = useStore(compactStore(editor), (value) => value);
  return useStore(editor.preferences, ({ hasFixedToolbar }) => hasFixedToolbar) || isCompact;
}

/** A bar that keeps its room while nothing is selected, so that a click does not move the post under the pointer. */
function Dock({ place }: { place: 'docked' | 'foot' }) {
  const clientId = useFirstSelected();
  if (useIsReadOnly()) return null;
  return (
    <div className="quoin-toolbar-dock" data-place={place}>
      {clientId ? (
        <BlockTools key={clientId} clientId={clientId} place={place} />
      ) : (
        <span className="quoin-toolbar-dock__hint">{__('Select a block to see its tools.', 'quoin')}</span>
      )}
    </div>
  );
}

/** The toolbar in the canvas. While it floats, it is out of the way as its user types. */
export function BlockToolbar() {
  const editor = useEditor();
  const isTyping = useStore(editor.ui, (ui) => ui.isTyping);
  const hasFrame = useStore(editor.parts, (parts) => parts.has('frame'));
  const isDocked = useIsDocked();
  const clientId = useFirstSelected();

  useClientLayoutEffect(() => {
    // jsdom, where users test their own apps, has no media queries.
    const media = editor.view.content?.ownerDocument.defaultView?.matchMedia?.(COMPACT_QUERY);
    const update = () => compactStore(editor).set(media?.matches ?? false);
    update();
    media?.addEventListener?.('change', update);
    return () => media?.removeEventListener?.('change', update);
  }, [editor]);

  if (isDocked) return hasFrame ? null : <Dock place="foot" />;
  if (!clientId || isTyping) return null;
  return <FloatingTools clientId={clientId} />;
}

/** The toolbar under the header, by the user's choice or on a phone. */
export function FixedToolbar() {
  const hasFrame = useStore(useEditor().parts, (parts) => parts.has('frame'));
  return useIsDocked() && hasFrame ? <Dock place="docked" /> : null;
}
