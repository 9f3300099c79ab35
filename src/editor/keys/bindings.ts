import type { Command } from '../commands/command.js';
import { getCommands } from '../commands/table.js';
import type { EditorController } from '../controller.js';
import { holds } from './holds.js';

const isSameList = (a: readonly string[], b: readonly string[] = []) =>
  a.length === b.length && a.every((key) => holds(b, key));

export const isRebound = ({ keys, defaultKeys }: Command) => !isSameList(keys, defaultKeys);

/** The keys among these that another command has. Commands that share a default key apply in different places. */
function findClashes(command: Command, keys: readonly string[], other: Command): string[] {
  const isShared = (key: string) => holds(command.defaultKeys, key) && holds(other.defaultKeys, key);
  return other.id === command.id ? [] : other.keys.filter((key) => holds(keys, key) && !isShared(key));
}

/** The commands that would lose a shortcut if this one had `keys`. */
export function findConflicts(editor: EditorController, command: Command, keys: readonly string[]) {
  return getCommands(editor).flatMap((other) =>
    findClashes(command, keys, other).map((key) => ({ label: other.label, key })),
  );
}

/** Gives a command its keys, and takes them from any other. Only what differs from the defaults is stored. */
export function rebind(editor: EditorController, command: Command, keys: readonly string[]): void {
  const stored = new Map(Object.entries(editor.preferences.get().keys));
  function set({ id, defaultKeys }: Command, list: readonly string[]) {
    if (isSameList(list, defaultKeys)) stored.delete(id);
    else stored.set(id, list);
  }
  for (const other of getCommands(editor)) {
    const lost = findClashes(command, keys, other);
    if (lost.length > 0)
      set(
        other,
        other.keys.filter((key) => !lost.includes(key)),
      );
  }
  set(command, keys);
  editor.prefer({ keys: Object.fromEntries(stored) });
}
