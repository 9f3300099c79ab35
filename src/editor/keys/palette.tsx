'use client';
import { useState } from 'react';
import { hasFocusWithin } from '../../a11y/active-element.js';
import { CommandPalette, type PaletteCommand } from '../../index.js';
import { focusSelection } from '../canvas/focus-selection.js';
import { showsBlocks } from '../commands/command.js';
import { getCommands, runCommand } from '../commands/table.js';
import { useEditor } from '../context.js';
import type { EditorController } from '../controller.js';
import { getGroups } from './groups.js';

// Keeps the labels in line.
const NO_ICON = <svg viewBox="0 0 24 24" />;

function run(editor: EditorController, id: string) {
  const { content, listView, inspector } = editor.view;
  // Focus is back on what opened the palette. If that is a menu's button, the command starts from the caret.
  const isAtWork = [content, listView, inspector].some((part) => part && hasFocusWithin(part));
  if (!isAtWork && showsBlocks(editor)) focusSelection(editor);
  // A plugin's command may have gone since the palette opened.
  const command = getCommands(editor).find((one) => one.id === id);
  if (command) runCommand(editor, command);
}

function listCommands(editor: EditorController): PaletteCommand[] {
  const enabled = getCommands(editor).filter(
    (command) => command.id !== 'palette' && command.isEnabled(editor),
  );
  return getGroups().flatMap(({ name, title }) =>
    enabled
      .filter(({ group }) => group === name)
      .map(({ id, label, icon = NO_ICON, keys, keywords }) => ({
        id,
        label,
        keywords,
        icon,
        group: title,
        shortcut: keys[0],
        run: () => run(editor, id),
      })),
  );
}

/** The commands that apply to the selection that the editor had as this opened. */
export function Palette({ onClose }: { onClose: () => void }) {
  const editor = useEditor();
  const [commands] = useState(() => listCommands(editor));
  return <CommandPalette commands={commands} onRequestClose={onClose} />;
}
