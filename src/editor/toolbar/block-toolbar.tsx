'use client';
import { autoUpdate } from '@floating-ui/react-dom';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { __ } from '../../i18n/index.js';
import { useEditor, useEditorState, useIsReadOnly, useStore } from '../context.js';
import { getSelectedBlocks } from '../state/selection.js';
import { BlockTools } from './block-tools.js';
import { COMPACT_QUERY, compactStore } from './docking.js';
import { placeToolbar } from './place-toolbar.js';

/** The first of the blocks that the toolbar is for. */
const useFirstSelected = () =>
  useEditorState((state) => (state.isReadOnly ? undefined : getSelectedBlocks(state)[0]?.clientId));

function useIsDocked(): boolean {
  const editor = useEditor();
  const isCompact = useStore(compactStore(editor), (value) => value);
  return useStore(editor.preferences, ({ hasFixedToolbar }) => hasFixedToolbar) || isCompact;
}

/** Keeps the floating toolbar by its block. It is apart, so that the tools do not render with each change. */
function Placement({ clientId }: { clientId: string }) {
  const { view } = useEditor();
  const state = useEditorState((whole) => whole);
  useClientLayoutEffect(() => {
    const { toolbar } = view;
    const block = view.elementOf(clientId);
    return toolbar && block ? autoUpdate(block, toolbar, () => placeToolbar(toolbar, block)) : undefined;
  }, [view, clientId, state]);
  return null;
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
  return (
    <>
      <BlockTools key={clientId} clientId={clientId} place="floating" />
      <Placement clientId={clientId} />
    </>
  );
}

/** The toolbar under the header, by the user's choice or on a phone. */
export function FixedToolbar() {
  const hasFrame = useStore(useEditor().parts, (parts) => parts.has('frame'));
  return useIsDocked() && hasFrame ? <Dock place="docked" /> : null;
}
