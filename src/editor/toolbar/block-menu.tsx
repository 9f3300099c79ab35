'use client';
import { MenuGroup, MenuItem } from '../../index.js';
import { useCommandControl } from '../commands/command-controls.js';
import { CommandMenuItem } from '../commands/command-menu-item.js';
import { getCommands } from '../commands/table.js';
import { useEditor } from '../context.js';
import { PluginBlockItems } from '../plugins/menu-items.js';
import { useMoverLook, type MoverId } from './mover-look.js';

function MoverItem({ id }: { id: MoverId }) {
  const { label, icon } = useMoverLook(id);
  return (
    <MenuItem {...useCommandControl(id).props} icon={icon}>
      {label}
    </MenuItem>
  );
}

/** For a command that suits few blocks, and would only lengthen the menu of the rest. */
function IfEnabled({ command }: { command: string }) {
  const editor = useEditor();
  const isEnabled = getCommands(editor).some((one) => one.id === command && one.isEnabled(editor));
  return isEnabled ? <CommandMenuItem command={command} /> : null;
}

/** The options menu of the selected blocks. The toolbar leaves the movers out, as it has buttons for them. */
export function BlockMenuItems({ hasMovers = true }: { hasMovers?: boolean }) {
  return (
    <>
      <MenuGroup>
        <CommandMenuItem command="duplicate" />
        <CommandMenuItem command="insert-before" />
        <CommandMenuItem command="insert-after" />
        <CommandMenuItem command="copy" />
        <CommandMenuItem command="cut" />
      </MenuGroup>
      <MenuGroup>
        {hasMovers && <MoverItem id="move-up" />}
        {hasMovers && <MoverItem id="move-down" />}
        <CommandMenuItem command="move-to" />
        <IfEnabled command="move-in" />
        <IfEnabled command="move-out" />
        <IfEnabled command="group" />
        <IfEnabled command="ungroup" />
      </MenuGroup>
      <MenuGroup>
        <IfEnabled command="create-reusable" />
        <IfEnabled command="lock" />
        <IfEnabled command="edit-as-html" />
        <IfEnabled command="convert-to-blocks" />
        <IfEnabled command="repair" />
      </MenuGroup>
      <PluginBlockItems />
      <MenuGroup>
        <CommandMenuItem command="remove" isDestructive />
      </MenuGroup>
    </>
  );
}
