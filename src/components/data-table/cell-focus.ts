import { activeElementNear, hasFocusWithin, isFocusLost } from '../../a11y/active-element.js';
import { isField } from '../../a11y/caret-keys.js';
import { isOwnedBy } from '../../a11y/focus-order.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import {
  canKeepFocus,
  controlsIn,
  elementAt,
  placeOf,
  rowAround,
  stopsIn,
  type Place,
  type Row,
} from '../tree-grid/rows.js';
import { findRow, indexOfRow } from '../windowing/use-active-row.js';

/** Whether an element has its own use for the arrows. The radio button that selects a row has none. */
export const takesArrows = (element: Element) =>
  isField(element) && !element.matches('.quoin-data-table__choice');

/** Where the arrows stop in a cell. They stay outside one with a field, so that they can cross it. */
export function arrowStops(cell: HTMLElement): HTMLElement[] {
  const stops = stopsIn(cell);
  return stops.some(takesArrows) ? [cell] : stops;
}

export function rowOf(table: HTMLTableElement, node: Node): Row | undefined {
  const [body] = table.tBodies;
  return (body && rowAround(body, node)) ?? (table.tHead ? rowAround(table.tHead, node) : undefined);
}

/** Keeps one cell or control of a table in the tab order, and hands focus on when it goes. It visits only rows that change. */
export function startCellFocus(table: HTMLTableElement, activeIndex: () => number) {
  let stop: HTMLElement | undefined;
  let focused: HTMLElement | undefined;
  let place: Place = { column: 0, stop: 0 };

  function setStop(next: HTMLElement | undefined) {
    if (stop && stop !== next) stop.tabIndex = -1;
    stop = next;
    if (stop && stop.getAttribute('tabindex') !== '0') stop.tabIndex = 0;
  }

  function withdraw(row: Row | undefined) {
    for (const control of row ? controlsIn(row) : [])
      if (control !== stop && control.getAttribute('tabindex') !== '-1') control.tabIndex = -1;
  }

  function update(records: MutationRecord[]) {
    const touched = records.flatMap(({ target, addedNodes }) =>
      target.parentNode === table ? [...addedNodes] : target,
    );
    new Set(touched.map((node) => rowOf(table, node))).forEach(withdraw);

    const isGone = !stop || !table.contains(stop) || stop.matches(':disabled');
    // Until the table has had focus, its tab stop is in whichever row is first.
    if (isGone || (!focused && stop && !isInRow(stop, activeIndex()))) {
      const row = findRow(table, activeIndex()) ?? table.rows[0];
      const next = row && elementAt(row, place, arrowStops);
      // In a table that is hidden, nothing shows to be chosen.
      setStop(next === row ? row?.cells[0] : next);
    }
    // A disabled element has focus until the next frame.
    if (
      focused &&
      (isFocusLost(table.ownerDocument) || (activeElementNear(table) === focused && !canKeepFocus(focused)))
    )
      stop?.focus(ringAfterKey());
  }

  const isInRow = (element: Element, index: number) => {
    const row = rowOf(table, element);
    return row !== undefined && indexOfRow(row) === index;
  };

  function onFocusIn() {
    const element = activeElementNear(table);
    if (element === table) return stop?.focus(ringAfterKey());
    const row = element && rowOf(table, element);
    if (!row) return;
    if (element === row) return row.cells[0]?.focus(ringAfterKey());
    focused = element;
    if (!isOwnedBy(table, element)) return;
    place = placeOf(row, element, arrowStops);
    setStop(element);
  }

  function onFocusOut({ relatedTarget }: FocusEvent) {
    if (table.contains(relatedTarget as Node | null)) return;
    // Chromium also sends this for an element that is being removed, which shows only afterwards.
    queueMicrotask(() => {
      if (focused && !hasFocusWithin(table) && (relatedTarget || canKeepFocus(focused))) focused = undefined;
    });
  }

  const changes = new MutationObserver(update);
  changes.observe(table, {
    subtree: true,
    childList: true,
    attributeFilter: ['disabled', 'href'],
  });
  table.addEventListener('focusin', onFocusIn);
  table.addEventListener('focusout', onFocusOut);
  [...table.rows].forEach(withdraw);
  if (hasFocusWithin(table)) onFocusIn();

  return {
    /** Catches up at once, so that a menu that closes in the same render finds a tab stop to go back to. */
    flush: () => update(changes.takeRecords()),
    stop() {
      changes.disconnect();
      table.removeEventListener('focusin', onFocusIn);
      table.removeEventListener('focusout', onFocusOut);
    },
  };
}
