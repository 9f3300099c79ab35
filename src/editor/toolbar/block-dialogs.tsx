'use client';
import { useEffect, useState } from 'react';
import { useEditor, useEditorState, useStore } from '../context.js';
import { LockDialog, MoveToDialog, RepairDialog } from '../deferred/parts.js';
import { selectedIds } from '../state/selection.js';

const dialogs = { lock: LockDialog, 'move-to': MoveToDialog };

function OpenDialog({ name }: { name: keyof typeof dialogs }) {
  const editor = useEditor();
  const [run] = useState(() => selectedIds(editor.state));
  // The host may open another post, or make this one read-only, while the dialog is up.
  const isStale = useEditorState(({ tree, isReadOnly }) => isReadOnly || !tree.places.has(run[0] ?? ''));
  useEffect(() => {
    if (isStale) editor.setUi({ dialog: undefined });
  }, [editor, isStale]);
  const Dialog = dialogs[name];
  return isStale ? null : <Dialog run={run} onClose={() => editor.setUi({ dialog: undefined })} />;
}

/** The dialogs that act on the selected blocks. */
export function BlockDialogs() {
  const name = useStore(useEditor().ui, ({ dialog }) => dialog);
  if (name === 'repair') return <RepairDialog />;
  return name === 'lock' || name === 'move-to' ? <OpenDialog key={name} name={name} /> : null;
}
