'use client';
import { useEditor, useStore } from '../context.js';
import { componentOnDemand } from '../on-demand.js';
import { requestOf } from './library-request.js';

const Library = /* @__PURE__ */ componentOnDemand(async () => (await import('./library.js')).Library);

/** The host's library, while a block asks for it. It stands outside the canvas, whose keys and styles are not its own. */
export function LibraryDialog() {
  const store = requestOf(useEditor());
  const request = useStore(store, (value) => value);
  return request ? <Library {...request} onClose={() => store.set(undefined)} /> : null;
}
