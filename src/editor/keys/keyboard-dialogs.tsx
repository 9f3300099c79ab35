'use client';
import { useEditor, useStore } from '../context.js';
import { HelpDialog, Palette } from '../deferred/parts.js';

/** The help dialog or the command palette, whichever is open. */
export function KeyboardDialogs() {
  const editor = useEditor();
  const dialog = useStore(editor.ui, (ui) => ui.dialog);
  const close = () => editor.setUi({ dialog: undefined });
  if (dialog === 'help') return <HelpDialog onClose={close} />;
  return dialog === 'palette' ? <Palette onClose={close} /> : null;
}
