'use client';
import { useCallback, useSyncExternalStore } from 'react';
import { ToolbarButton } from '../../index.js';
import { useEditor, useStore } from '../context.js';
import { subscribeAll } from '../subscribe-all.js';
import { getCommand, runCommand } from './table.js';

/** A command as props for a control, kept up to date with the post, the interface and the user's keys. */
export function useCommandControl(id: string) {
  const editor = useEditor();
  const subscribe = useCallback(
    (listener: () => void) => {
      const { post, ui, parts } = editor;
      return subscribeAll([post.store, post.fault, ui, parts], listener);
    },
    [editor],
  );
  useStore(editor.preferences, ({ keys }) => keys);
  const command = getCommand(editor, id);
  const [readEnabled, readActive] = [() => command.isEnabled(editor), () => command.isActive?.(editor)];
  const isEnabled = useSyncExternalStore(subscribe, readEnabled, readEnabled);
  const isActive = useSyncExternalStore(subscribe, readActive, readActive);
  const { label, icon, keys } = command;
  return {
    label,
    isActive,
    props: { icon, shortcut: keys[0], disabled: !isEnabled, onClick: () => runCommand(editor, command) },
  };
}

export interface CommandProps {
  /** The command's id. */
  command: string;
}

export function CommandButton({ command, ...rest }: CommandProps & { className?: string }) {
  const { label, isActive, props } = useCommandControl(command);
  return <ToolbarButton label={label} isPressed={isActive} {...props} {...rest} />;
}
