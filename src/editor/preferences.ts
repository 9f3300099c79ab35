import { parseShortcut } from '../a11y/shortcut.js';
import { isRecord, isStringList } from '../blocks/json-value.js';

/** What a user has chosen about the editor. It is plain JSON, for the host to store. */
export interface EditorPreferences {
  version: 1;
  /** New keys for commands, by id. An empty list switches a shortcut off. */
  keys: Readonly<Record<string, readonly string[]>>;
  /** Whether the block toolbar stays under the header, and does not float by its block. */
  hasFixedToolbar: boolean;
  /** The inserter's items that were last used, the latest first. */
  recentBlocks: readonly string[];
}

function isKeyList(keys: unknown): keys is string[] {
  try {
    return isStringList(keys) && keys.every((one) => parseShortcut(one, false).key);
  } catch {
    return false;
  }
}

/** Takes what is usable of stored preferences, so that one bad entry costs nothing else. */
export function readPreferences(stored: unknown): EditorPreferences {
  const { keys, hasFixedToolbar, recentBlocks } = isRecord(stored) ? stored : {};
  const bindings = Object.entries(isRecord(keys) ? keys : {});
  return {
    version: 1,
    keys: Object.fromEntries(bindings.flatMap(([id, list]) => (isKeyList(list) ? [[id, list]] : []))),
    hasFixedToolbar: hasFixedToolbar === true,
    recentBlocks: isStringList(recentBlocks) ? recentBlocks : [],
  };
}
