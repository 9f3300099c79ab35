'use client';
import { useShortcutText } from '../../a11y/use-shortcut-text.js';
import { classNames } from '../../components/class-names.js';
import type { Command } from '../commands/command.js';
import { getCommands } from '../commands/table.js';
import { useEditor, useStore } from '../context.js';

function Hint({ command }: { command: Command }) {
  return (
    <div>
      <dt>{command.label}</dt>
      <dd>
        <kbd>{useShortcutText(command.keys[0]).display}</kbd>
      </dd>
    </div>
  );
}

/** Some commands, each with the keys that this user has for it. One that has none is left out. */
export function KeyHints({ ids, className }: { ids: readonly string[]; className?: string }) {
  const editor = useEditor();
  useStore(editor.preferences, ({ keys }) => keys);
  const commands = getCommands(editor);
  const shown = ids.flatMap((id) => commands.filter((one) => one.id === id && one.keys.length > 0));
  if (shown.length === 0) return null;
  return (
    <dl className={classNames('quoin-inspector__hints', className)}>
      {shown.map((command) => (
        <Hint key={command.id} command={command} />
      ))}
    </dl>
  );
}
