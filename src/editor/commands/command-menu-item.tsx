'use client';
import { MenuItem } from '../../index.js';
import { useCommandControl, type CommandProps } from './command-controls.js';

interface ItemProps extends CommandProps {
  isDestructive?: boolean;
  /** Whether a command that can be on is one of a set of choices, and not a switch. */
  isChoice?: boolean;
}

export function CommandMenuItem({ command, isDestructive, isChoice }: ItemProps) {
  const { label, isActive, props } = useCommandControl(command);
  const role = isActive === undefined ? 'menuitem' : isChoice ? 'menuitemradio' : 'menuitemcheckbox';
  return (
    <MenuItem {...props} role={role} isSelected={isActive} isDestructive={isDestructive}>
      {label}
    </MenuItem>
  );
}
