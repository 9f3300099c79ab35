import type { Store } from './state/store.js';

/** Calls `listener` after a change to any of the stores. Returns a function that stops it. */
export function subscribeAll(
  stores: readonly Pick<Store<unknown>, 'subscribe'>[],
  listener: () => void,
): () => void {
  const stops = stores.map((store) => store.subscribe(listener));
  return () => stops.forEach((stop) => stop());
}
