import { isVisible, LAYER } from './focus-order.js';

const FOCUSABLE =
  'a[href], button, input, select, textarea, summary, audio[controls], video[controls], [tabindex], [contenteditable]:not([contenteditable=false])';

/** Containers that are one tab stop. In a list round one, it is a single stop, which stands for its `current`. */
export const groups = new WeakMap<Element, { current?: HTMLElement }>();

export const isEnabled = (element: Element) => !element.matches(':disabled, [inert], [inert] *');

/** Whether an element could have focus now. A web component stands for the control inside it. */
export const takesFocus = (element: Element) =>
  isVisible(element) && isEnabled(element) && (element.matches(FOCUSABLE) || element.shadowRoot !== null);

export interface StopOptions {
  /** Whether stops may be any descendants, or only direct children. */
  deep: boolean;
  /** Whether they are in the order of Tab, which also visits the stops of a nested group one by one. */
  inTabOrder?: boolean;
  /** Leaves out the elements that it refuses. */
  accepts?: (element: HTMLElement) => boolean;
}

export type StopList = ReturnType<typeof createStopList>;

/** A container's stops, and the one that a key was pressed in. */
export interface Place {
  stops: StopList;
  current: HTMLElement | undefined;
}

/**
 * What a container's keys move between. Its focusable elements are listed once, and again only when they change.
 * Whether one is showing and enabled is asked as a key reaches it, since that can change from outside the container.
 */
export function createStopList(container: HTMLElement, { deep, inTabOrder, accepts }: StopOptions) {
  let listed: HTMLElement[] | undefined;
  const positions = new Map<Node, number>();
  /** What typeahead has read of the stops. */
  const names = new Map<Node | undefined, string>();
  /** Where the last key led, if every element was a stop then, so that a position is an index. */
  let counted: { at: HTMLElement; width: number | undefined } | undefined;
  const changes = new MutationObserver(absorb);

  const isGroup = (node: Element) => groups.has(node) && !(inTabOrder && deep);
  const isListed = (node: Element) => isGroup(node) || node.matches(FOCUSABLE);
  const isEntered = (node: Element) => deep && !isGroup(node);
  const isReached = ({ parentElement: parent }: Element): boolean =>
    !parent || parent === container || (isEntered(parent) && !parent.matches(LAYER) && isReached(parent));
  const holdsStops = (node: Element) =>
    node.nodeType === 1 && !node.matches(LAYER) && (isListed(node) || node.querySelector(FOCUSABLE));

  function holderOf(node: Node | null): HTMLElement | undefined {
    while (node && node !== container && !positions.has(node)) node = node.parentNode;
    return node && node !== container ? (node as HTMLElement) : undefined;
  }

  function absorb(records: MutationRecord[]) {
    for (const { type, target, attributeName, oldValue, addedNodes, removedNodes } of records) {
      if (!listed) return;
      const element = target as HTMLElement;
      const holder = holderOf(target);
      if (attributeName !== 'tabindex') names.delete(holder);
      if (type === 'childList') {
        if (([...addedNodes, ...removedNodes] as Element[]).some(holdsStops)) forget();
      } else if (attributeName && target !== container && isReached(element)) {
        const isReordered = attributeName === 'tabindex' && (element.tabIndex > 0 || Number(oldValue) > 0);
        if (isReordered || isListed(element) !== positions.has(element)) forget();
      }
      if (counted && attributeName && (holder ? !isStop(holder) : holdsStops(element))) counted = undefined;
    }
  }

  function forget() {
    listed = counted = undefined;
    changes.disconnect();
    positions.clear();
    names.clear();
  }

  function collect(parent: Element, found: HTMLElement[]) {
    for (let node = parent.firstElementChild; node; node = node.nextElementSibling) {
      if (node.matches(LAYER)) continue;
      if (isListed(node)) found.push(node as HTMLElement);
      if (isEntered(node)) collect(node, found);
    }
    return found;
  }

  /** Every focusable element, showing or not. It is the same array until they change. */
  function all(): HTMLElement[] {
    absorb(changes.takeRecords());
    if (listed) return listed;
    listed = collect(container, []);
    const rank = ({ tabIndex }: HTMLElement) => (tabIndex > 0 ? tabIndex : 1e5);
    if (inTabOrder) listed.sort((one, other) => rank(one) - rank(other));
    listed.forEach((element, at) => positions.set(element, at));
    changes.observe(container, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeOldValue: true,
    });
    return listed;
  }

  function isStop(element: HTMLElement): boolean {
    if (!isVisible(element) || !isEnabled(element)) return false;
    if (!isGroup(element)) return accepts?.(element) ?? true;
    const inner = groups.get(element)?.current;
    return Boolean(inner && isEnabled(inner)) || element.matches(FOCUSABLE);
  }

  /** The stops after `from`, which may lie between two, or else from an end. With `cycle` it comes round to `from`. */
  function* walk(
    from: Element | undefined,
    step: number,
    cycle = false,
    test?: (stop: HTMLElement) => boolean,
  ) {
    const list = all();
    const { length } = list;
    let at = from ? positions.get(from) : step > 0 ? -1 : length;
    if (at === undefined) {
      const before = list.filter(
        (one) => from && one.compareDocumentPosition(from) & from.DOCUMENT_POSITION_FOLLOWING,
      );
      at = before.length - Number(step > 0);
    }
    for (let count = 0; count < length; count++) {
      at = cycle ? (at + step + length) % length : at + step;
      const element = list[at];
      if (!element) return;
      if ((!test || test(element)) && isStop(element)) yield element;
    }
  }

  /** The stop that is `offset` stops on. Without `cycle` it goes as far as it can, which may be nowhere. */
  function stepFrom(from: Element | undefined, offset: number, cycle: boolean): HTMLElement | undefined {
    const passed = [];
    for (const stop of walk(from, Math.sign(offset), cycle))
      if (passed.push(stop) >= Math.abs(offset)) return stop;
    return cycle ? passed[(Math.abs(offset) - 1) % passed.length] : passed.at(-1);
  }

  return {
    all,
    names,
    forget,
    isStop,
    walk,
    stepFrom,
    first: () => stepFrom(undefined, 1, false),
    last: () => stepFrom(undefined, -1, false),
    /** Where an element is in `all()`. */
    positionOf: (element: Element) => positions.get(element),

    /** The stop that is, or most closely contains, `element`. */
    stopAt(element: Element | null): HTMLElement | undefined {
      all();
      let holder = holderOf(element);
      while (holder && !isStop(holder)) holder = holderOf(holder.parentNode);
      return holder;
    },

    /** How many stops come before the one that a key leads to. A run of keys counts once, if nothing is left out. */
    indexOf(to: HTMLElement, from: HTMLElement | undefined): number {
      const list = all();
      const width = container.ownerDocument.defaultView?.innerWidth;
      const stops = counted && counted.at === from && counted.width === width ? list : list.filter(isStop);
      counted = stops.length === list.length ? { at: to, width } : undefined;
      return counted ? (positions.get(to) ?? -1) : stops.indexOf(to);
    },
  };
}
