import { getOrMake } from '../blocks/get-or-make.js';
import type { Sources } from '../blocks/index.js';
import type { RecordFields, SharedKind } from '../storage/index.js';

type Reading = Promise<RecordFields | undefined> | undefined;

// Each call of `render` has a `sources` of its own.
const readings = /* @__PURE__ */ new WeakMap<Sources, Map<string, Reading>>();

/** A record for a `render` callback. The storage is asked once for each, however often the post uses it. */
export function readStored(sources: Sources, kind: SharedKind, id: number): Reading {
  // A negative id is another site's.
  if (id < 0) return undefined;
  const records = getOrMake(readings, sources, () => new Map<string, Reading>());
  return getOrMake(records, `${kind} ${id}`, () => sources.storage?.get(kind, id));
}
