import { isApple, parseShortcut } from '../../a11y/shortcut.js';
import { __, sprintf } from '../../i18n/index.js';
import { displayShortcut } from '../../index.js';
import type { Command } from '../commands/command.js';
import { getCommands } from '../commands/table.js';
import type { EditorController } from '../controller.js';

function spell(shortcut: string): string {
  const { modifiers, key } = parseShortcut(shortcut, isApple());
  return [...modifiers, key].join('+');
}

const holds = (keys: readonly string[] = [], shortcut: string) => keys.map(spell).includes(spell(shortcut));

const isSameList = (a: readonly string[], b: readonly string[] = []) =>
  a.length === b.length && a.every((key) => holds(b, key));

export const isRebound = ({ keys, defaultKeys }: Command) => !isSameList(keys, defaultKeys);

const CLIPBOARD_KEYS = ['Mod+A', 'Mod+C', 'Mod+V', 'Mod+X', 'Mod+Shift+V'];
const BROWSER_KEYS = ['N', 'T', 'W', 'Q', 'Shift+N', 'Shift+T', 'Shift+W'].map((key) => `Mod+${key}`);

/** Why a command cannot have a shortcut, if it cannot. */
export function refuseShortcut({ defaultKeys }: Command, shortcut: string): string | undefined {
  if (holds(defaultKeys, shortcut)) return undefined;
  const { modifiers, key } = parseShortcut(shortcut, isApple());
  const held = modifiers.filter((name) => name !== 'Shift').join('+');
  const shown = displayShortcut(shortcut);
  const isCharacter = [...key].length === 1 || key === 'Space' || key === 'Dead';

  if (isCharacter && (!held || (held === 'Alt' && isApple()))) {
    // translators: 1 is a key, and 2 an example of a shortcut.
    const message = __('%1$s types a character. Hold another key too, as in %2$s.', 'quoin');
    return sprintf(message, shown, displayShortcut('Mod+Alt+J'));
  }
  // With one modifier these go by the word or the line. Alt with up and down is free, and a favourite for moving.
  const isCaretKey = /^(Arrow|Home|End|Backspace|Delete|Insert)/.test(key) && !held.includes('+');
  const isFreeArrow = held === 'Alt' && /^Arrow(Up|Down)$/.test(key);
  if ((!held && !/^F\d+$/.test(key)) || (isCaretKey && !isFreeArrow) || holds(CLIPBOARD_KEYS, shortcut)) {
    // translators: %s is a shortcut.
    return sprintf(__('%s is needed for writing. Choose another.', 'quoin'), shown);
  }
  if (holds(BROWSER_KEYS, shortcut) || /^(Tab|Dead|Process|Unidentified)$/.test(key)) {
    // translators: %s is a shortcut.
    return sprintf(__('The browser keeps %s for itself. Choose another.', 'quoin'), shown);
  }
  return undefined;
}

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
