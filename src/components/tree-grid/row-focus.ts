import { activeElementNear, hasFocusWithin, isFocusLost } from '../../a11y/active-element.js';
import { isOwnedBy, isVisible } from '../../a11y/focus-order.js';
import {
  canKeepFocus,
  controlsIn,
  elementAt,
  focusInRow,
  isSelected,
  levelOf,
  placeOf,
  rowAround,
  rowsOf,
  type Place,
  type Row,
} from './rows.js';

/** Who takes over from a row that has gone: the next at its level, else the one above, which may have collapsed. */
function findHeir(rows: Row[], gone: Row): Row | undefined {
  const index = rows.indexOf(gone);
  const below = rows.slice(index + 1).find(isVisible);
  if (below && levelOf(below) >= levelOf(gone)) return below;
  return rows.slice(0, index).reverse().find(isVisible) ?? below;
}

/**
 * Keeps one row of a table's body in the tab order, with its controls while focus is in it, and hands focus on when it
 * goes. `startRovingFocus` visits every item at each move, which is too slow for a thousand rows: this visits only the
 * rows that change.
 */
export function startRowFocus(body: HTMLTableSectionElement) {
  let rows = rowsOf(body);
  let current: Row | undefined;
  let focused: HTMLElement | undefined;
  let place: Place = { column: -1, stop: 0 };

  function assign(row: Row | undefined) {
    if (!row || row.matches('.quoin-row-spacer')) return;
    row.tabIndex = row === current ? 0 : -1;
    for (const control of controlsIn(row)) {
      if (control.parentElement !== row) control.tabIndex = row === current && focused ? 0 : -1;
    }
  }

  function setCurrent(row: Row | undefined) {
    const previous = current;
    current = row;
    if (previous !== row) assign(previous);
    assign(row);
  }

  function update(records: MutationRecord[]) {
    const before = rows;
    if (records.some(({ target }) => target === body)) rows = rowsOf(body);
    const touched = records.flatMap(({ target, addedNodes }) => (target === body ? [...addedNodes] : target));
    new Set(touched.map((node) => rowAround(body, node))).forEach(assign);

    // A grid that is hidden whole still needs a tab stop for when it is shown.
    const isShown = (row: Row) => row.parentNode === body && (isVisible(row) || !isVisible(body));
    let next = current && (isShown(current) ? current : findHeir(before, current));
    if (!focused && !(next && isSelected(next)))
      next = rows.find((row) => isSelected(row) && isShown(row)) ?? next;
    setCurrent(next ?? rows.find(isShown));

    // A hidden or disabled element has focus until the next frame.
    const isStranded =
      isFocusLost(body.ownerDocument) || (activeElementNear(body) === focused && !canKeepFocus(focused));
    if (!focused || !isStranded) return;
    focused = undefined;
    if (current) focusInRow(elementAt(current, place));
    else body.parentElement?.focus();
  }

  function onFocusIn() {
    focused = activeElementNear(body) ?? undefined;
    if (!focused) return;
    setCurrent(rowAround(body, focused));
    if (current && isOwnedBy(body, focused)) place = placeOf(current, focused);
  }

  function onFocusOut({ relatedTarget }: FocusEvent) {
    if (body.contains(relatedTarget as Node | null)) return;
    // Chromium also sends this for an element that is being removed, which shows only afterwards.
    queueMicrotask(() => {
      if (!focused || hasFocusWithin(body) || (!relatedTarget && !canKeepFocus(focused))) return;
      focused = undefined;
      assign(current);
    });
  }

  const changes = new MutationObserver(update);
  changes.observe(body, {
    subtree: true,
    childList: true,
    attributeFilter: ['aria-selected', 'class', 'disabled', 'hidden', 'href', 'style'],
  });
  body.addEventListener('focusin', onFocusIn);
  body.addEventListener('focusout', onFocusOut);
  rows.forEach(assign);
  update([]);
  if (hasFocusWithin(body)) onFocusIn();

  return {
    /** Catches up at once, so that a dialog that closes in the same render finds a tab stop to go back to. */
    flush: () => update(changes.takeRecords()),
    stop() {
      changes.disconnect();
      body.removeEventListener('focusin', onFocusIn);
      body.removeEventListener('focusout', onFocusOut);
    },
  };
}
