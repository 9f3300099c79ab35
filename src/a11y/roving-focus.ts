import { activeElementNear, isFocusLost } from './active-element.js';
import { isField } from './caret-keys.js';
import { canFocus, findCandidates, indexOfStop, isOwnedBy, isVisible } from './focus-order.js';

/** A container that is one tab stop. It sets `tabindex` in the DOM, so its items can be any elements at all. */
interface Group {
  deep: boolean;
  /** The stop that Tab enters on, and where it stood, for when it goes. */
  current?: HTMLElement;
  index: number;
  sizes?: ResizeObserver;
}

const groups = new WeakMap<Element, Group>();

/** The outermost group around `element` that lies inside `within`, or in the same layer if that is not given. */
function outerGroup(element: HTMLElement, within?: Element): HTMLElement | undefined {
  let found;
  for (let node = element.parentElement; node && node !== within; node = node.parentElement) {
    if (groups.has(node) && isOwnedBy(node, element)) found = node;
  }
  return found;
}

export function isInGroup(element: HTMLElement): boolean {
  return outerGroup(element) !== undefined;
}

function findAllStops(container: HTMLElement, deep: boolean, onlyTabbable: boolean): HTMLElement[] {
  const candidates = findCandidates(container, onlyTabbable);
  const stops = new Set(candidates.map((element) => outerGroup(element, container) ?? element));
  // Tab visits each tab stop of a nested group, which has more than one while a field in it has focus.
  return [...(onlyTabbable && deep ? candidates : stops)].filter(
    (stop) => deep || stop.parentElement === container,
  );
}

/** What a container's keys move between, in order. A group nested in it counts as one stop. */
export function findStops(container: HTMLElement, deep = true, onlyTabbable = false): HTMLElement[] {
  return findAllStops(container, deep, onlyTabbable).filter(isVisible);
}

/** Focuses a stop, or the remembered item of one that is a group. */
export function focusStop(stop: HTMLElement): void {
  const inner = groups.get(stop)?.current;
  if (inner && isVisible(inner)) focusStop(inner);
  else stop.focus();
}

function chooseCurrent(group: Group, stops: HTMLElement[], focused: HTMLElement | undefined) {
  if (focused) return focused;
  const chosen = stops.find((stop) =>
    stop.matches('[aria-selected=true], [role=radio][aria-checked=true], :checked[type=radio]'),
  );
  if (chosen && !chosen.closest('[role=toolbar]')) return chosen;
  if (group.current && stops.includes(group.current)) return group.current;
  return stops[Math.min(group.index, stops.length - 1)];
}

function assignTabIndexes(container: HTMLElement, group: Group, reachable: boolean): void {
  const all = findAllStops(container, group.deep, false);
  const visible = all.filter(isVisible);
  // A group that is hidden whole still needs a tab stop for when it is shown.
  const stops = visible.length > 0 ? visible : all;
  const focused = stops[indexOfStop(stops, activeElementNear(container))];
  const current = chooseCurrent(group, stops, focused);

  if (current !== group.current) {
    // A media query can hide the tab stop with no change to the DOM.
    group.sizes?.disconnect();
    if (current) group.sizes?.observe(current);
  }
  group.current = current;
  group.index = current ? stops.indexOf(current) : 0;

  // Arrows cannot leave a field, so while one has focus Tab reaches the items on either side.
  const open =
    focused && isField(focused) ? stops.slice(Math.max(group.index - 1, 0), group.index + 2) : [current];
  for (const stop of all) {
    const isOpen = reachable && open.includes(stop);
    const inner = groups.get(stop);
    const tabIndex = isOpen ? '0' : '-1';
    if (inner) assignTabIndexes(stop, inner, isOpen);
    else if (stop.getAttribute('tabindex') !== tabIndex) stop.setAttribute('tabindex', tabIndex);
  }
}

/** Makes `container` one tab stop that remembers its place and outlives its items. Returns a function that ends it. */
export function startRovingFocus(container: HTMLElement, deep: boolean): () => void {
  const page = container.ownerDocument;
  const group: Group = { deep, index: 0 };
  let focused: HTMLElement | null = null;

  function update() {
    const root = outerGroup(container) ?? container;
    const rootGroup = groups.get(root);
    if (rootGroup) assignTabIndexes(root, rootGroup, true);
    if (focused && !canFocus(focused)) {
      const stranded = isFocusLost(page) || activeElementNear(container) === focused;
      focused = null;
      if (stranded) focusStop(container);
    }
  }

  function onFocusIn({ target }: FocusEvent) {
    if (target === container && group.current) return focusStop(container);
    focused = isOwnedBy(container, target as Element) ? (target as HTMLElement) : null;
    update();
  }

  function onFocusOut({ relatedTarget }: FocusEvent) {
    if (relatedTarget && isOwnedBy(container, relatedTarget as Element)) return;
    // Chromium also sends this for an item that is being removed or disabled, which shows only afterwards.
    queueMicrotask(() => {
      if (focused && canFocus(focused) && activeElementNear(container) !== focused) focused = null;
      update();
    });
  }

  const changes = new MutationObserver((records) => {
    if (records.some(({ target }) => isOwnedBy(container, target as Element))) update();
  });
  changes.observe(container, {
    subtree: true,
    childList: true,
    attributeFilter: [
      'aria-checked',
      'aria-selected',
      'class',
      'disabled',
      'hidden',
      'href',
      'inert',
      'style',
      'tabindex',
    ],
  });
  if (typeof ResizeObserver !== 'undefined') {
    // On the next frame: observing another element from inside the callback is reported as a loop.
    group.sizes = new ResizeObserver(
      () => group.current && !isVisible(group.current) && requestAnimationFrame(update),
    );
  }
  container.addEventListener('focusin', onFocusIn);
  container.addEventListener('focusout', onFocusOut);
  groups.set(container, group);
  update();

  return () => {
    focused = null;
    groups.delete(container);
    changes.disconnect();
    group.sizes?.disconnect();
    container.removeEventListener('focusin', onFocusIn);
    container.removeEventListener('focusout', onFocusOut);
  };
}
