import { onePer } from '../../blocks/get-or-make.js';
import type { EditorState } from './editor-state.js';
import { createStore } from './store.js';

/**
 * A list's settings arrive as it mounts, after the edit that brought it was reported. This reports them too, once for
 * all the lists of one render: each calls `note` as it is laid out, and `report` afterwards.
 */
export const listChangesOf = /* @__PURE__ */ onePer<EditorState['lists'], ListChanges>(() => {
  const count = createStore(0);
  let noted = 0;
  return { ...count, note: () => void noted++, report: () => count.set(noted) };
});

interface ListChanges {
  get(): number;
  subscribe(listener: () => void): () => void;
  note(): void;
  report(): void;
}
