import type { KeyboardEvent } from 'react';
import { isFieldKey } from '../../a11y/caret-keys.js';
import { blockStep, inlineStep } from '../../a11y/direction.js';
import { isOwnedBy, isVisible } from '../../a11y/focus-order.js';
import { matchesShortcut } from '../../a11y/shortcut.js';
import {
  controlsIn,
  elementAt,
  focusInRow,
  isSelected,
  parentOf,
  placeOf,
  rowAround,
  rowAway,
  rowsOf,
  stopsIn,
  type Row,
} from './rows.js';

export interface TreeGridEvents {
  /** Called with a collapsed row that the user asks to open. Render its children and set its `isExpanded`. */
  onExpandRow?: (row: HTMLTableRowElement) => void;
  /** Called with an expanded row that the user asks to close. */
  onCollapseRow?: (row: HTMLTableRowElement) => void;
  /** Called after a key has moved focus from one row to another. */
  onFocusRow?: (
    event: KeyboardEvent<HTMLTableElement>,
    startRow: HTMLTableRowElement,
    destinationRow: HTMLTableRowElement,
  ) => void;
  /** Turns on the keys that select rows, and is called with all that should be selected. Set their `isSelected`. */
  onSelectRows?: (rows: HTMLTableRowElement[]) => void;
}

/** What the keys act on. A windowed grid has rows that are not rendered, and renders each that it gives. */
export interface TreeRows extends Omit<TreeGridEvents, 'onSelectRows'> {
  /** The row `count` rows away, or the last one on the way there. */
  rowAway: (row: Row, count: number) => Row | undefined;
  parentOf: (row: Row) => Row | undefined;
  selection?: {
    isMultiple: boolean;
    toggle: (row: Row) => void;
    extend: (from: Row, to: Row) => void;
    selectAll: (row: Row) => void;
  };
}

const PAGE = 10;

export function toggleRow(row: Row, { onExpandRow, onCollapseRow }: TreeGridEvents): void {
  const expanded = row.getAttribute('aria-expanded');
  if (expanded) (expanded === 'true' ? onCollapseRow : onExpandRow)?.(row);
}

/** How many rows a key moves, if it is one that does. */
function countRows({ key, ctrlKey, metaKey }: KeyboardEvent, isOnRow: boolean): number | undefined {
  const toEnd = { Home: -Infinity, End: Infinity }[key];
  if (ctrlKey || metaKey) return toEnd;
  return blockStep(key) ?? { PageUp: -PAGE, PageDown: PAGE }[key] ?? (isOnRow ? toEnd : undefined);
}

/** The selection after Shift has carried focus between two rows: it grows, or shrinks on the way back. */
function extendSelection(rows: Row[], from: Row, to: Row): Row[] {
  const [start, end] = [rows.indexOf(from), rows.indexOf(to)];
  const step = Math.sign(end - start);
  const isSelectedAt = (index: number) => Boolean(rows[index] && isSelected(rows[index]));
  // The far end of the run of selected rows that focus was at the edge of.
  const towards = isSelectedAt(start - step) ? -step : step;
  let anchor = start;
  while (isSelectedAt(anchor) && isSelectedAt(anchor + towards)) anchor += towards;
  const isBetween = (index: number, edge: number) => (index - anchor) * (index - edge) <= 0;
  return rows.filter((row, index) => isBetween(index, end) || (isSelected(row) && !isBetween(index, start)));
}

/** The rows of a grid that renders them all. */
export function renderedTreeRows({ onSelectRows, ...events }: TreeGridEvents): TreeRows {
  const around = (row: Row) => rowsOf(row.parentElement as HTMLTableSectionElement).filter(isVisible);
  return {
    ...events,
    rowAway,
    parentOf,
    selection: onSelectRows && {
      isMultiple: true,
      toggle: (row) => onSelectRows(around(row).filter((other) => isSelected(other) !== (other === row))),
      extend: (from, to) => onSelectRows(extendSelection(around(from), from, to)),
      selectAll: (row) => onSelectRows(around(row)),
    },
  };
}

/** The keyboard table of the ARIA tree grid pattern, in which both rows and cells take focus. */
export function handleTreeGridKey(event: KeyboardEvent<HTMLTableElement>, rows: TreeRows): void {
  const { key, shiftKey } = event;
  const target = event.target as HTMLElement;
  const body = event.currentTarget.tBodies[0];
  const row = body && rowAround(body, target);
  if (!row || event.defaultPrevented || event.nativeEvent.isComposing || event.altKey) return;
  if (!isOwnedBy(body, target) || isFieldKey(event)) return;

  const { onFocusRow, selection } = rows;
  const isOnRow = target === row;
  const isOnControl = !isOnRow && target.parentElement !== row;
  const expanded = row.getAttribute('aria-expanded');
  const stops = () => [...row.cells].flatMap(stopsIn);
  const count = countRows(event, isOnRow);
  const step = inlineStep(key, row);

  const goTo = (destination: Row | undefined) => {
    if (!destination || destination === row) return;
    focusInRow(elementAt(destination, placeOf(row, target)));
    if (shiftKey) selection?.extend(row, destination);
    onFocusRow?.(event, row, destination);
  };

  if (count) {
    goTo(rows.rowAway(row, count));
  } else if (selection?.isMultiple && matchesShortcut(event, 'Mod+A')) {
    selection.selectAll(row);
  } else if (selection && key === ' ' && (shiftKey || event.ctrlKey || !isOnControl)) {
    selection.toggle(row);
  } else if (event.ctrlKey || event.metaKey || shiftKey) {
    return;
  } else if (step && isOnRow && expanded === String(step < 0)) {
    toggleRow(row, rows);
  } else if (step === -1 && isOnRow) {
    goTo(rows.parentOf(row));
  } else if (step) {
    const line = [row, ...stops()];
    focusInRow(line[line.indexOf(target) + step] ?? target);
  } else if (key === 'Home' || key === 'End') {
    focusInRow(stops().at(key === 'Home' ? 0 : -1) ?? row);
  } else if (key === 'Enter' && !isOnControl) {
    const [first] = row.cells;
    if (!first || !(isOnRow || target === first)) return;
    const control = controlsIn(first).find(isVisible);
    if (control) control.click();
    else if (expanded) toggleRow(row, rows);
    else row.click();
  } else {
    return;
  }
  event.preventDefault();
}
