// A symbol from the registry, so that the top page can read what an iframe's copy of this script recorded.
const TYPES = Symbol.for('quoin.audit.listeners');

type Recorded = EventTarget & { [TYPES]?: Set<string> };

/** For the pass's own listeners, which must not count as the page's. */
export const addUnrecordedListener = EventTarget.prototype.addEventListener;

function record(target: Recorded, type: string) {
  if (!Object.isExtensible(target)) return;
  if (!Object.hasOwn(target, TYPES)) Object.defineProperty(target, TYPES, { value: new Set() });
  target[TYPES]?.add(type);
}

/** The DOM has no way to ask what an element listens for, so it is noted as it happens. */
export function recordListeners(): void {
  EventTarget.prototype.addEventListener = function (this: Recorded | undefined, ...args) {
    record(this ?? window, args[0]);
    return addUnrecordedListener.apply(this ?? window, args);
  };
}

export function stopRecordingListeners(): void {
  EventTarget.prototype.addEventListener = addUnrecordedListener;
}

/** The console's `getEventListeners`, which knows only the nodes of its own frame. */
export type ListListeners = (target: EventTarget) => Record<string, unknown>;

export function recordEarlierListeners(list: ListListeners): void {
  const read = (target: Recorded) => {
    // An earlier audit's record may be out of date.
    target[TYPES]?.clear();
    for (const type of Object.keys(list(target))) record(target, type);
  };
  const readAll = (root: Document | ShadowRoot) => {
    read(root);
    for (const element of root.querySelectorAll('*')) {
      read(element);
      if (element.shadowRoot) readAll(element.shadowRoot);
    }
  };
  read(window);
  readAll(document);
}

/** Whether a node has a handler of its own for one of the events, which are named as in React: `KeyDown`. */
export function handles(node: Recorded, events: string[]): boolean {
  const properties = node as unknown as Record<string, Record<string, unknown> | undefined>;
  const reactKey = Object.keys(node).find((key) => key.startsWith('__reactProps$'));
  if (
    reactKey &&
    events.some((name) => properties[reactKey]?.[`on${name}`] ?? properties[reactKey]?.[`on${name}Capture`])
  )
    return true;
  // React listens for everything at its root, which says nothing of what is handled.
  if (Object.keys(node).some((key) => key.startsWith('_reactListening')) && node[TYPES]?.has('click'))
    return false;
  // Storybook passes keys on to its own interface through window.onkeydown.
  const hasProperty = (type: string) =>
    !(node === window && '__STORYBOOK_PREVIEW__' in window) && properties[`on${type}`];
  return events.some((name) => node[TYPES]?.has(name.toLowerCase()) || hasProperty(name.toLowerCase()));
}
