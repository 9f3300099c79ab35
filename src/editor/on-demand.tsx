'use client';
import { createElement, useContext, useSyncExternalStore, type ComponentType, type ReactNode } from 'react';
import { useClientLayoutEffect } from '../a11y/use-client-layout-effect.js';
import { __ } from '../i18n/index.js';
import { EditorContext } from './context.js';
import type { EditorController } from './controller.js';
import { holdKeys } from './held-keys.js';
import { createStore, type Store } from './state/store.js';

/** Code that an editor does not need in order to show a post and take typing. */
export interface OnDemand<T> {
  /** Holds it once it has arrived. */
  store: Store<T | undefined>;
  /** After a failure, it asks again. */
  load(): Promise<T>;
  /** For code that imports the modules which use it. One that is above them all says how to fetch it. */
  fetchWith(fetch: () => Promise<T>): void;
}

const all = /* @__PURE__ */ new Set<OnDemand<unknown>>();

/** How many of them are on their way. */
let underWay = 0;

export const isFetching = () => underWay > 0;

/** Mark each call as pure, so that a bundler drops one that is not used. */
export function onDemand<T>(fetch?: () => Promise<T>): OnDemand<T> {
  const store = createStore<T | undefined>(undefined);
  let loading: Promise<T> | undefined;
  async function start(given: () => Promise<T>) {
    underWay++;
    try {
      const value = await given().finally(() => underWay--);
      store.set(value);
      return value;
    } catch (error) {
      loading = undefined;
      throw error;
    }
  }
  const part: OnDemand<T> = {
    store,
    load: () =>
      fetch ? (loading ??= start(fetch)) : Promise.reject(new Error('No editor has been imported.')),
    fetchWith: (given) => void (fetch = given),
  };
  all.add(part);
  return part;
}

/** Fetches it all, as an editor does when it is first pointed at or focused. A failure is told when it matters. */
export async function loadEverything(): Promise<void> {
  await Promise.allSettled([...all].map((part) => part.load()));
}

/** A part's code once the others have come too, since a toolbar or a popover from one holds controls from another. */
export const loadWithRest = async <T,>(part: OnDemand<T>): Promise<T> =>
  (await Promise.all([part.load(), loadEverything()]))[0];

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

/** As `whenLoaded`, for an action that may move focus. What is typed meanwhile follows it there. */
export function openWhenLoaded<T>(
  editor: EditorController,
  part: OnDemand<T>,
  open: (code: T) => void,
): void {
  const code = part.store.get();
  if (code) return open(code);
  const arrival = loadWithRest(part);
  arrival.then(open, () => reportNotLoaded(editor));
  holdKeys(editor, arrival);
}

/** How many components are mounted and have yet to arrive. A request to focus one of them waits for that. */
export const awaited = /* @__PURE__ */ createStore(0);

const nothing = () => undefined;

/** The code if it has arrived. It fetches nothing, and a server has none. */
export function useArrived<T>({ store }: OnDemand<T>): T | undefined {
  return useSyncExternalStore(store.subscribe, store.get, nothing);
}

type PropsOf<Component> = Component extends ComponentType<infer Props> ? Props : never;

/**
 * One of a part's components, which renders nothing until the part has arrived, and fetches it as it mounts. Keys wait
 * for one that `takesFocus`. Mark each call as pure.
 */
export function componentOnDemand<Code, Name extends keyof Code>(
  part: OnDemand<Code>,
  name: Name,
  { takesFocus = false } = {},
): (props: PropsOf<Code[Name]>) => ReactNode {
  return function OnDemandComponent(props) {
    const editor = useContext(EditorContext);
    const code = useArrived(part);
    useClientLayoutEffect(() => {
      if (code) return;
      let isWaiting = true;
      function stop() {
        if (isWaiting) awaited.set(awaited.get() - 1);
        isWaiting = false;
      }
      awaited.set(awaited.get() + 1);
      const arrival = part.load();
      arrival.catch(() => {
        if (isWaiting && editor) reportNotLoaded(editor);
        stop();
      });
      if (takesFocus && editor) holdKeys(editor, arrival);
      return stop;
    }, [editor, code]);
    return code && createElement(code[name] as ComponentType, props as object);
  };
}
