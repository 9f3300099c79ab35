import { activeElementNear, isFocusLost } from './active-element.js';
import { isField } from './caret-keys.js';
import { isOwnedBy, isVisible } from './focus-order.js';
import { ringAfterKey } from './ring-after-key.js';
import { groups, isEnabled, takesFocus, type StopList } from './stop-list.js';

/** A container that is one tab stop. It sets `tabindex` in the DOM, so its items can be any elements at all. */
interface Group {
  container: HTMLElement;
  stops: StopList;
  /** The stop that Tab enters on, and where it stood, for when it goes. */
  current?: HTMLElement;
  position: number;
  /** Whether Tab reaches it, which is for the group round it to say. */
  isReachable: boolean;
  /** The list that has been given its `tabindex`. After that only `unsettled` stops need looking at. */
  assigned?: HTMLElement[];
  unsettled: HTMLElement[];
  sizes?: ResizeObserver;
}

const groupOf = (element: Element) => groups.get(element) as Group | undefined;

/** The nearest group around `element`, in the same layer. */
function outerGroup(element: HTMLElement): Group | undefined {
  let node = element.parentElement;
  while (node && !groups.has(node)) node = node.parentElement;
  return node && isOwnedBy(node, element) ? groupOf(node) : undefined;
}

/** The stops of a container that is a group. */
export const stopsOf = (container: Element): StopList | undefined => groupOf(container)?.stops;

export const isInGroup = (element: HTMLElement): boolean => outerGroup(element) !== undefined;

/** Focuses a stop, or the remembered item of one that is a group. */
export function focusStop(stop: HTMLElement): void {
  const inner = groups.get(stop)?.current;
  if (inner && isVisible(inner) && isEnabled(inner)) focusStop(inner);
  else stop.focus(ringAfterKey());
}

/** The stop that Tab enters on, while focus is elsewhere. */
function chooseCurrent({ container, stops, current, position }: Group) {
  const all = stops.all();
  const selected = container.closest('[role=toolbar]')
    ? []
    : container.querySelectorAll<HTMLElement>(
        '[aria-selected=true], [role=radio][aria-checked=true], :checked[type=radio]',
      );
  const preferred = [...selected, current].filter((stop) => stop && stops.positionOf(stop) !== undefined);
  const nearest = [
    ...(preferred as HTMLElement[]),
    ...all.slice(position),
    ...all.slice(0, position).reverse(),
  ];
  // A group that is hidden or disabled whole still needs a tab stop for when that ends.
  return (
    nearest.find(stops.isStop) ??
    nearest.find(isEnabled) ??
    nearest.find((stop) => !stop.hasAttribute('disabled'))
  );
}

function assignTabIndexes(group: Group): void {
  const { container, stops } = group;
  const all = stops.all();
  const focused = stops.stopAt(activeElementNear(container));
  const current = focused ?? chooseCurrent(group);

  if (current !== group.current) {
    // A media query can hide the tab stop with no change to the DOM.
    group.sizes?.disconnect();
    if (current) group.sizes?.observe(current);
  }
  group.current = current;
  group.position = (current && stops.positionOf(current)) ?? 0;

  // Arrows cannot leave a field, so while one has focus Tab reaches the items on either side.
  const beside =
    focused && isField(focused) ? [-1, 1].map((step) => stops.stepFrom(focused, step, false)) : [];
  const open = group.isReachable ? [current, ...beside].filter((stop) => stop !== undefined) : [];
  for (const stop of group.assigned === all ? [...group.unsettled, ...open] : all) {
    const inner = groupOf(stop);
    const isOpen = open.includes(stop);
    const tabIndex = isOpen ? '0' : '-1';
    if (inner) assignTabIndexes(Object.assign(inner, { isReachable: isOpen }));
    else if (stop.getAttribute('tabindex') !== tabIndex) stop.setAttribute('tabindex', tabIndex);
  }
  group.assigned = all;
  group.unsettled = open;
}

/** Makes `container` one tab stop that remembers its place and outlives its items. Returns a function that ends it. */
export function startRovingFocus(container: HTMLElement, stops: StopList): () => void {
  const page = container.ownerDocument;
  const group: Group = { container, stops, position: 0, isReachable: true, unsettled: [] };
  let focused: HTMLElement | null = null;

  function update() {
    if (groups.get(container) !== group) return;
    for (let one: Group | undefined = group; one; one = outerGroup(one.container)) assignTabIndexes(one);
    if (focused && !takesFocus(focused)) {
      const stranded = isFocusLost(page) || activeElementNear(container) === focused;
      focused = null;
      if (stranded) focusStop(container);
    }
  }

  function onFocusIn({ target }: FocusEvent) {
    if (target === container && group.current && stops.isStop(group.current)) return focusStop(container);
    focused = isOwnedBy(container, target as Element) ? (target as HTMLElement) : null;
    update();
  }

  function onFocusOut({ relatedTarget }: FocusEvent) {
    if (relatedTarget && isOwnedBy(container, relatedTarget as Element)) return;
    // Chromium also sends this for an item that is being removed or disabled, which shows only afterwards.
    queueMicrotask(() => {
      if (focused && takesFocus(focused) && activeElementNear(container) !== focused) focused = null;
      update();
    });
  }

  /** Whether a change calls for a look. Our own `tabindex` does not, and another's is put right. */
  function matters({ target, attributeName }: MutationRecord) {
    const element = target as HTMLElement;
    if (
      attributeName !== 'tabindex' ||
      stops.all() !== group.assigned ||
      stops.positionOf(element) === undefined
    )
      return isOwnedBy(container, element);
    if (element.getAttribute('tabindex') === (group.unsettled.includes(element) ? '0' : '-1')) return false;
    return group.unsettled.push(element);
  }

  const changes = new MutationObserver((records) => records.filter(matters).length > 0 && update());
  if (typeof ResizeObserver !== 'undefined') {
    // On the next frame: observing another element from inside the callback is reported as a loop.
    group.sizes = new ResizeObserver(
      () => group.current && !isVisible(group.current) && requestAnimationFrame(update),
    );
  }
  container.addEventListener('focusin', onFocusIn);
  container.addEventListener('focusout', onFocusOut);
  groups.set(container, group);
  outerGroup(container)?.stops.forget();
  const active = activeElementNear(container);
  if (active && isOwnedBy(container, active)) focused = active;
  update();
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

  return () => {
    groups.delete(container);
    changes.disconnect();
    group.sizes?.disconnect();
    container.removeEventListener('focusin', onFocusIn);
    container.removeEventListener('focusout', onFocusOut);
  };
}
