'use client';
import { autoUpdate } from '@floating-ui/react-dom';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useEditor, useEditorState } from '../context.js';
import { BlockTools } from './block-tools.js';
import { placeToolbar } from './place-toolbar.js';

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

export function FloatingTools({ clientId }: { clientId: string }) {
  return (
    <>
      <BlockTools key={clientId} clientId={clientId} place="floating" />
      <Placement clientId={clientId} />
    </>
  );
}
