'use client';
import { MenuItem, ToolbarButton } from '../../index.js';
import { useEditor, useStore } from '../context.js';
import { getCommand, runCommand } from './table.js';

function useCommand(id: string) {
  const editor = useEditor();
  const command = getCommand(editor, id);
  const isEnabled = useStore(editor.post.store, () => command.isEnabled(editor));
  const isActive = useStore(editor.ui, () => command.isActive?.(editor));
  const { label, icon, keys } = command;
  return {
    label,
    isActive,
    props: { icon, shortcut: keys[0], disabled: !isEnabled, onClick: () => runCommand(editor, command) },
  };
}

export function CommandButton({ command, ...rest }: { command: string; className?: string }) {
  const { label, isActive, props } = useCommand(command);
  return <ToolbarButton label={label} isPressed={isActive} {...props} {...rest} />;
}

/** A command that can be on is one of a set of choices. */
export function CommandMenuItem({ command, isDestructive }: { command: string; isDestructive?: boolean }) {
  const { label, isActive, props } = useCommand(command);
  return (
    <MenuItem
      {...props}
      role={isActive === undefined ? 'menuitem' : 'menuitemradio'}
      isSelected={isActive}
      isDestructive={isDestructive}
    >
      {label}
    </MenuItem>
  );
}
