import { isField } from '../../a11y/caret-keys.js';
import { matchesShortcut } from '../../a11y/shortcut.js';

/** A shortcut that is in force. */
export interface Shortcut {
  id: string;
  /** What it does, for a list of shortcuts. */
  label: string;
  /** Its keys after any rebinding. With none, it is switched off. */
  keys: readonly string[];
}

interface Registered extends Shortcut {
  run(event: KeyboardEvent): void;
}

export function createShortcutRegistry() {
  let shortcuts: readonly Registered[] = [];
  const listeners = new Set<() => void>();
  function set(next: readonly Registered[]) {
    shortcuts = next;
    listeners.forEach((listener) => listener());
  }

  return {
    get: () => shortcuts,
    add(shortcut: Registered): () => void {
      set([...shortcuts, shortcut]);
      return () => set(shortcuts.filter((other) => other !== shortcut));
    },
    subscribe(listener: () => void): () => void {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    /** Runs the shortcut, if any, for a key pressed while `scope` was listening. Returns whether there was one. */
    handle(event: KeyboardEvent, scope: Element): boolean {
      if (event.defaultPrevented || event.isComposing) return false;
      const target = (event.composedPath().find((node) => 'closest' in node) ?? scope) as Element;
      // What lies behind a modal dialog is out of reach, by keys as by pointer.
      if (target.closest('dialog')?.contains(scope) === false) return false;
      const isForField =
        !event.ctrlKey &&
        !event.metaKey &&
        !/^(F\d+|Escape)$/.test(event.key) &&
        (!event.altKey || event.key.length === 1);
      if (isForField && isField(target)) return false;
      const shortcut = shortcuts.findLast(({ keys }) => keys.some((one) => matchesShortcut(event, one)));
      if (!shortcut) return false;
      event.preventDefault();
      shortcut.run(event);
      return true;
    },
  };
}
