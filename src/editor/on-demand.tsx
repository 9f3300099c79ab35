'use client';
import { useContext, useSyncExternalStore, type ComponentType } from 'react';
import { useClientLayoutEffect } from '../a11y/use-client-layout-effect.js';
import { __ } from '../i18n/index.js';
import { EditorContext } from './context.js';
import type { EditorController } from './controller.js';
import { createStore, type Store } from './state/store.js';

/** Code that an editor does not need in order to show a post and take typing. */
export interface OnDemand<T> {
  /** Holds it once it has arrived. */
  store: Store<T | undefined>;
  /** After a failure, it asks again. */
  load(): Promise<T>;
}

const all = /* @__PURE__ */ new Set<OnDemand<unknown>>();

/** Mark each call as pure, so that a bundler drops one that is not used. */
export function onDemand<T>(fetch: () => Promise<T>): OnDemand<T> {
  const store = createStore<T | undefined>(undefined);
  let loading: Promise<T> | undefined;
  async function start() {
    try {
      const value = await fetch();
      store.set(value);
      return value;
    } catch (error) {
      loading = undefined;
      throw error;
    }
  }
  const part = { store, load: () => (loading ??= start()) };
  all.add(part);
  return part;
}

/** Fetches it all, as an editor does when it is first pointed at or focused. A failure is told when it matters. */
export async function loadEverything(): Promise<void> {
  // What arrives may bring more.
  for (let count = 0; count < all.size;) {
    count = all.size;
    await Promise.allSettled([...all].map((part) => part.load()));
  }
}

export function reportNotLoaded(editor: EditorController): void {
  editor.notify(
    __(
      'Part of the editor could not be loaded. Check your connection, or save and reload the page.',
      'quoin',
    ),
    { status: 'error' },
  );
}

/** Acts at once if the code is there, and otherwise when it arrives. If it does not, the user is told. */
export function whenLoaded<T>(editor: EditorController, part: OnDemand<T>, act: (code: T) => void): void {
  const code = part.store.get();
  if (code) act(code);
  else part.load().then(act, () => reportNotLoaded(editor));
}

/** How many components are mounted and have yet to arrive. A request to focus one of them waits for that. */
export const awaited = /* @__PURE__ */ createStore(0);

const nothing = () => undefined;

/** The code if it has arrived. If not, it is fetched, and the caller renders again. A server has none. */
export function useOnDemand<T>(part: OnDemand<T>): T | undefined {
  const editor = useContext(EditorContext);
  const value = useSyncExternalStore(part.store.subscribe, part.store.get, nothing);
  useClientLayoutEffect(() => {
    if (value) return;
    let isWaiting = true;
    function stop() {
      if (isWaiting) awaited.set(awaited.get() - 1);
      isWaiting = false;
    }
    awaited.set(awaited.get() + 1);
    part.load().catch(() => {
      if (isWaiting && editor) reportNotLoaded(editor);
      stop();
    });
    return stop;
  }, [editor, part, value]);
  return value;
}

/** A component that renders nothing until its code has arrived. Mark each call as pure. */
export function componentOnDemand<Props extends object>(
  fetch: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  const part = onDemand(fetch);
  return function OnDemandComponent(props: Props) {
    const Component = useOnDemand(part);
    return Component ? <Component {...props} /> : null;
  };
}
