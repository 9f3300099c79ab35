import { onePer } from '../../blocks/get-or-make.js';
import { own } from '../../blocks/json-value.js';
import type { EditorController } from '../controller.js';
import type { EditorPreferences } from '../preferences.js';
import { createStore, type Store } from '../state/store.js';

interface SidebarState {
  /** The id of the one that is open. */
  readonly open: Store<string | undefined>;
  panel?: HTMLElement | null;
  /** Whether the panel is to take focus as it mounts, which it does not after a spell in another view. */
  isAwaited?: boolean;
  /** Where focus came from, until it leaves the panel. */
  opener?: HTMLElement | null;
  /** Whether the settings gave up their place, and so come back. */
  hasInspectorsPlace?: boolean;
}

export const sidebarOf = /* @__PURE__ */ onePer<EditorController, SidebarState>(() => ({
  open: createStore<string | undefined>(undefined),
}));

export const isPinned = ({ pinnedSidebars }: EditorPreferences, id: string) =>
  own(pinnedSidebars, id) ?? true;
