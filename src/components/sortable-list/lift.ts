/** An item that has been picked up, and the place where it would be dropped. The DOM keeps its order until then. */
export function lift(list: HTMLElement, from: number) {
  const items = [...list.children] as HTMLElement[];
  // From the top of the list, which is their offset parent, so that scrolling does not change them.
  const boxes = items.map(({ offsetTop: top, offsetHeight: height }) => ({ top, bottom: top + height }));
  const boxAt = (index: number) => boxes[index] ?? { top: 0, bottom: 0 };
  const own = boxAt(from);
  const gap = boxes.length > 1 ? boxAt(1).top - boxAt(0).bottom : 0;
  const room = own.bottom - own.top + gap;
  let to = from;

  const shift = (index: number, distance: number) =>
    items[index]?.style.setProperty('translate', distance ? `0 ${distance}px` : '');
  /** How far the item travels to stand at a place. */
  const distanceTo = (index: number) =>
    index > from ? boxAt(index).bottom - own.bottom : boxAt(index).top - own.top;

  /** Moves aside only the items between the old place and the new, so a step costs the same in any list. */
  function moveTo(wanted: number) {
    const next = Math.min(Math.max(wanted, 0), items.length - 1);
    for (let at = Math.min(to, next); at <= Math.max(to, next); at++)
      shift(at, at > from && at <= next ? -room : at < from && at >= next ? room : 0);
    to = next;
    shift(from, distanceTo(to));
  }

  return {
    from,
    item: items[from] as HTMLElement,
    get to() {
      return to;
    },
    moveTo,
    /** Shows the item `distance` from where it was, within the list, and makes room for it at the nearest place. */
    dragBy(distance: number) {
      const kept = Math.min(Math.max(distance, distanceTo(0)), distanceTo(items.length - 1));
      const isNearer = (one: number, other: number) =>
        one >= 0 &&
        one < items.length &&
        Math.abs(distanceTo(one) - kept) < Math.abs(distanceTo(other) - kept);
      let next = to;
      while (isNearer(next + 1, next)) next++;
      while (isNearer(next - 1, next)) next--;
      moveTo(next);
      shift(from, kept);
    },
    /** Takes away all that it did to the DOM. */
    release: () => moveTo(from),
  };
}

export type Lift = ReturnType<typeof lift>;
