import { parseShortcut } from '../a11y/shortcut.js';
import { isRecord, isStringList } from '../blocks/json-value.js';

/** What a user has chosen about the editor. It is plain JSON, for the host to store. */
export interface EditorPreferences {
  /** The version of this format. */
  version: 1;
  /** New keys for commands, by id. An empty list switches a shortcut off. */
  keys: Readonly<Record<string, readonly string[]>>;
  /** Whether the block toolbar stays under the header, and does not float by its block. */
  hasFixedToolbar: boolean;
  /** The inserter's items that were last used, the latest first. */
  recentBlocks: readonly string[];
  /** Whether a plugin's sidebar has a button in the header, by "plugin/name". One that is not listed has. */
  pinnedSidebars: Readonly<Record<string, boolean>>;
  /** Whether a plugin's panel of post settings is open, by "plugin/name". One that is not listed is. */
  openPanels: Readonly<Record<string, boolean>>;
  /** Whether the tour has been finished or dismissed. */
  hasSeenTour: boolean;
}

function isKeyList(keys: unknown): keys is string[] {
  try {
    return isStringList(keys) && keys.every((one) => parseShortcut(one, false).key);
  } catch {
    return false;
  }
}

function readSwitches(stored: unknown): Record<string, boolean> {
  const entries = Object.entries(isRecord(stored) ? stored : {});
  return Object.fromEntries(entries.flatMap(([id, isOn]) => (typeof isOn === 'boolean' ? [[id, isOn]] : [])));
}

/** Takes what is usable of stored preferences, so that one bad entry costs nothing else. */
export function readPreferences(stored: unknown): EditorPreferences {
  const record = isRecord(stored) ? stored : {};
  const { keys, hasFixedToolbar, recentBlocks, pinnedSidebars, openPanels, hasSeenTour } = record;
  const bindings = Object.entries(isRecord(keys) ? keys : {});
  return {
    version: 1,
    keys: Object.fromEntries(bindings.flatMap(([id, list]) => (isKeyList(list) ? [[id, list]] : []))),
    hasFixedToolbar: hasFixedToolbar === true,
    recentBlocks: isStringList(recentBlocks) ? recentBlocks : [],
    pinnedSidebars: readSwitches(pinnedSidebars),
    openPanels: readSwitches(openPanels),
    hasSeenTour: hasSeenTour === true,
  };
}
