'use client';
import { useContext, useEffect, useSyncExternalStore } from 'react';
import { parseShortcut } from '../../a11y/shortcut.js';
import { useLatest } from '../../a11y/use-latest.js';
import type { Shortcut } from './shortcut-registry.js';
import { ScopeContext } from './shortcut-scope.js';

export interface ShortcutOptions {
  /** What a `ShortcutScope`'s `bindings` know it by. */
  id: string;
  /** What it does, for a list of shortcuts. */
  label: string;
  /** Its keys unless they are rebound, such as "Mod+S". */
  keys: string | readonly string[];
  /** Default: false. */
  isDisabled?: boolean;
}

function useScope(hook: string) {
  const scope = useContext(ScopeContext);
  if (!scope)
    throw new Error(
      `${hook} has no keys to listen to outside a ShortcutScope. Put one around this component.`,
    );
  return scope;
}

// Bindings come from stored preferences, where one bad entry must not take the page down.
function isReadable(keys: unknown): boolean {
  try {
    return [keys].flat().every((one) => parseShortcut(one as string, false).key);
  } catch {
    return false;
  }
}

/** Declares a shortcut in the nearest `ShortcutScope`. Returns its first keys after any rebinding, for a `shortcut` prop. */
export function useShortcut(
  { id, label, keys, isDisabled }: ShortcutOptions,
  run: (event: KeyboardEvent) => void,
): string | undefined {
  const { registry, bindings } = useScope('useShortcut');
  const latest = useLatest(run);
  const rebound = isReadable(bindings[id]) ? bindings[id] : undefined;
  const inForce = [rebound ?? keys].flat();
  const signature = inForce.join(' ');

  useEffect(() => {
    if (isDisabled) return;
    return registry.add({
      id,
      label,
      keys: signature ? signature.split(' ') : [],
      run: (event) => latest.current(event),
    });
  }, [registry, id, label, signature, isDisabled, latest]);
  return inForce[0];
}

const none: readonly Shortcut[] = [];

/** The shortcuts of the nearest `ShortcutScope`, for a help or settings screen. */
export function useShortcutList(): readonly Shortcut[] {
  const { registry } = useScope('useShortcutList');
  return useSyncExternalStore<readonly Shortcut[]>(registry.subscribe, registry.get, () => none);
}
