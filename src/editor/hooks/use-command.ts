'use client';
import { useMemo, useSyncExternalStore } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useLatest } from '../../a11y/use-latest.js';
import { __, sprintf } from '../../i18n/index.js';
import type { IconSource } from '../../index.js';
import type { Command } from '../commands/command.js';
import { lateCommands } from '../commands/late-commands.js';
import { addedCommandsOf, findHolder } from '../commands/plugin-commands.js';
import { getCommands, includeCommands } from '../commands/table.js';
import { useEditor } from '../context.js';
import type { EditorController } from '../controller.js';
import { refuseShortcut } from '../keys/shortcut-rules.js';
import { subscribeAll } from '../subscribe-all.js';

export interface CommandOptions {
  /** `namespace/name`. The user's keys are stored under it, so keep it from one version to the next. */
  name: `${string}/${string}`;
  /** Its name in the command palette and the help dialog. */
  label: string;
  /** Shown in the command palette. Default: none. */
  icon?: IconSource;
  /** Its shortcuts, such as `Mod+Alt+J`, until the user chooses others. Default: none. */
  keys?: string | readonly string[];
  /** Carries it out. If it throws, or returns a promise that rejects, the user is told. */
  callback: () => unknown;
  /** Takes it out of the palette, and leaves its keys their usual meaning. Default: false. */
  disabled?: boolean;
  /** Keeps it enabled in a read-only editor, for a command that changes nothing. Default: false. */
  allowReadOnly?: boolean;
}

// None of the editor's own ids has this form, now or later.
const NAME = /^[a-z][a-z0-9-]*\/[a-z][a-z0-9-]*$/;

function findFault({ name, label, callback }: CommandOptions): string | undefined {
  if (!NAME.test(name)) return 'needs a name in lower case with a namespace, such as "acme/count-words"';
  if (typeof label !== 'string' || !label.trim()) return 'needs a label';
  return typeof callback === 'function' ? undefined : 'needs a callback';
}

async function runContained(editor: EditorController, { name, label, callback }: CommandOptions) {
  try {
    await callback();
  } catch (error) {
    console.error(`Quoin: the command "${name}" failed.`, error);
    const cause = error instanceof Error ? error.message : typeof error === 'string' ? error : '';
    // translators: 1 is a command and 2 what went wrong.
    editor.notify(sprintf(__('“%1$s” failed. %2$s', 'quoin'), label, cause).trim(), { status: 'error' });
  }
}

/** Which keys are free differs by platform and by version, so a clash costs the command that key and no more. */
function keepUsable(editor: EditorController, name: string, keys: readonly string[]): string[] {
  return keys.filter((key) => {
    const others = getCommands(editor).filter(({ id }) => id !== name);
    const [refusal, holder] = [refuseShortcut(key), findHolder(others, key)];
    const reason = refusal ?? (holder && `It is the shortcut for "${holder.id}".`);
    if (reason) console.error(`Quoin: the command "${name}" cannot have the shortcut ${key}. ${reason}`);
    return !refusal;
  });
}

/**
 * Adds a command to the palette and the help dialog, where its keys can be rebound, for as long as the caller is
 * mounted. Gives the `shortcut` that is in force, to show on a button or a menu item.
 */
export function useCommand(options: CommandOptions): { shortcut: string | undefined } {
  const editor = useEditor();
  const { name, label, keys = [], allowReadOnly = false } = options;
  const fault = findFault(options);
  if (fault) throw new Error(`useCommand: the command "${name}" ${fault}.`);
  includeCommands(lateCommands);
  const latest = useLatest(options);
  const added = addedCommandsOf(editor);
  const keyList = [keys].flat().join('\n');

  useClientLayoutEffect(() => {
    const command: Command = {
      id: name,
      label,
      // An icon that is written as an element is new at each render.
      get icon() {
        return latest.current.icon;
      },
      keys: keepUsable(editor, name, keyList.split('\n').filter(Boolean)),
      // The tour, and a sidebar that the host adds, come from no plugin.
      group: name.startsWith('quoin/') ? 'editor' : 'plugin',
      scope: 'editor',
      isSafe: allowReadOnly,
      isOptional: true,
      isEnabled: () => !latest.current.disabled,
      run: () => void runContained(editor, latest.current),
    };
    added.set([...added.get(), command]);
    return () => added.set(added.get().filter((other) => other !== command));
  }, [editor, added, latest, name, label, keyList, allowReadOnly]);

  const source = useMemo(() => {
    const stores = [added, editor.preferences];
    // Building the table is too much work for each render.
    const last: { values?: unknown[]; shortcut?: string } = {};
    return {
      subscribe: (listener: () => void) => subscribeAll(stores, listener),
      read() {
        const values = stores.map((store) => store.get());
        if (values.some((value, index) => value !== last.values?.[index]))
          Object.assign(last, {
            values,
            shortcut: getCommands(editor).find(({ id }) => id === name)?.keys[0],
          });
        return last.shortcut;
      },
    };
  }, [editor, added, name]);
  return { shortcut: useSyncExternalStore(source.subscribe, source.read, () => undefined) };
}
