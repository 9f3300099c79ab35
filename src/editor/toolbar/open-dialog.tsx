'use client';
import { useEffect, useState } from 'react';
import { useEditor, useEditorState, useHost, useStore } from '../context.js';
import { HelpDialog } from '../keys/help-dialog.js';
import { Palette } from '../keys/palette.js';
import { VersionsDialog } from '../saving/versions-dialog.js';
import { selectedIds } from '../state/selection.js';
import { CreateReusableDialog } from '../stored/create-reusable-dialog.js';
import { useCache } from '../stored/use-records.js';
import { RepairDialog } from '../views/repair-dialog.js';
import { LockDialog } from './lock-dialog.js';
import { MoveToDialog } from './move-to-dialog.js';

const dialogs = { lock: LockDialog, 'move-to': MoveToDialog };

function BlockDialog({ name }: { name: keyof typeof dialogs }) {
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

/** Whichever of the editor's dialogs a command has opened. */
export function OpenDialog() {
  const editor = useEditor();
  const name = useStore(editor.ui, ({ dialog }) => dialog);
  const cache = useCache('block');
  const storage = useHost('storage');
  const close = () => editor.setUi({ dialog: undefined });
  if (name === 'help') return <HelpDialog onClose={close} />;
  if (name === 'palette') return <Palette onClose={close} />;
  if (name === 'versions') return storage && <VersionsDialog storage={storage} onClose={close} />;
  if (name === 'repair') return <RepairDialog />;
  if (name === 'create-reusable') return cache && <CreateReusableDialog cache={cache} />;
  return name && <BlockDialog key={name} name={name} />;
}
