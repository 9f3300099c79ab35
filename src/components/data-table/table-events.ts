import type { KeyboardEvent, MouseEvent } from 'react';
import { isFieldKey, targetOf } from '../../a11y/caret-keys.js';
import { isComposingKey } from '../../a11y/composing-key.js';
import { blockStep, inlineStep } from '../../a11y/direction.js';
import { isOwnedBy } from '../../a11y/focus-order.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { selectionNear, selectionWithin } from '../../a11y/selection-near.js';
import { matchesShortcut } from '../../a11y/shortcut.js';
import { elementAt, isPressOnRow, placeOf, stopsIn, type Row } from '../tree-grid/rows.js';
import { indexOfRow, meanRowHeight } from '../windowing/use-active-row.js';
import type { RowSelection } from '../windowing/use-row-selection.js';
import { arrowStops, rowOf, takesArrows } from './cell-focus.js';

/** What keys and clicks act on. The row of headings has the index -1. */
export interface Grid {
  lastIndex: number;
  reach(index: number): Row | undefined;
  reveal(index: number): void;
  /** The row whose name is being typed. */
  findTyped(event: KeyboardEvent, from: number): number | undefined;
  /** Undefined while nothing can be selected. */
  selection: RowSelection | undefined;
}

/** The row and cell that an event is from, unless that is a layer that opened there. */
function locate({
  currentTarget: table,
  target,
  defaultPrevented,
}: KeyboardEvent<HTMLTableElement> | MouseEvent<HTMLTableElement>) {
  const element = target as HTMLElement;
  const row = !defaultPrevented && isOwnedBy(table, element) ? rowOf(table, element) : undefined;
  const cell = [...(row?.cells ?? [])].find((one) => one.contains(element));
  return row && { row, cell, element, index: indexOfRow(row) };
}

const openerOf = (row: Row) => row.querySelector<HTMLElement>('.quoin-data-table__opener');

function focusStop(element: HTMLElement | undefined) {
  element?.focus(ringAfterKey({ preventScroll: true }));
  // The cell, so that all of its row's height shows. jsdom has no such method.
  element?.closest('td, th')?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
}

/** How many rows the table shows at once, less one to keep the reader's place. */
function countPage(table: HTMLTableElement): number {
  const view = Math.min(
    table.parentElement?.clientHeight ?? 0,
    table.ownerDocument.defaultView?.innerHeight ?? 0,
  );
  const height = meanRowHeight(table);
  return height ? Math.max(Math.floor((view - (table.tHead?.offsetHeight ?? 0)) / height) - 1, 1) : 10;
}

/** The keyboard table of the ARIA grid pattern. */
export function handleTableKey(event: KeyboardEvent<HTMLTableElement>, grid: Grid): void {
  const at = locate(event);
  if (!at?.cell || event.altKey || isComposingKey(event.nativeEvent)) return;
  const { row, cell, element, index } = at;
  const { key, shiftKey } = event;
  const { selection, lastIndex } = grid;
  const hasMod = event.ctrlKey || event.metaKey;
  const isOnCell = element === cell;
  const isInField = takesArrows(targetOf(event));
  const isEntered = !isOnCell && (isInField || arrowStops(cell)[0] === cell);
  const line = () => [...row.cells].flatMap(arrowStops);
  const isEnd = key === 'Home' || key === 'End';
  const step = inlineStep(key, row);

  function goTo(wanted: number, place = placeOf(row, element, arrowStops), selects = shiftKey && index >= 0) {
    const to = Math.max(Math.min(wanted, lastIndex), selects ? 0 : -1);
    const destination = grid.reach(to);
    if (!destination) return;
    grid.reveal(Math.max(to, 0));
    focusStop(elementAt(destination, place, arrowStops));
    if (selects && to !== index) selection?.extend(to, index);
  }

  const typed = index < 0 || isEntered ? undefined : grid.findTyped(event, index);

  if (typed !== undefined) {
    goTo(typed, undefined, false);
  } else if (isEntered && (key === 'Escape' || key === 'F2')) {
    focusStop(cell);
  } else if (isEntered && key === 'Tab') {
    const stops = [...row.cells].flatMap(stopsIn);
    const next = stops[stops.indexOf(element) + (shiftKey ? -1 : 1)];
    if (!next) return;
    focusStop(next);
  } else if (isInField && isFieldKey(event)) {
    return;
  } else if (isEnd && hasMod) {
    if (key === 'End') goTo(lastIndex, shiftKey ? undefined : { column: Infinity, stop: Infinity });
    else goTo(-1, shiftKey ? undefined : { column: 0, stop: 0 });
  } else if (selection?.isMultiple && matchesShortcut(event, 'Mod+A')) {
    selection.toggleAll();
  } else if (hasMod && key !== 'Enter') {
    return;
  } else if (blockStep(key)) {
    goTo(index + (blockStep(key) ?? 0));
  } else if (key === 'PageDown' || key === 'PageUp') {
    const page = countPage(event.currentTarget);
    goTo(key === 'PageDown' ? index + page : Math.max(index - page, Math.min(index, 0)));
  } else if (step || isEnd) {
    const stops = line();
    const from = stops.includes(element) ? element : (arrowStops(cell)[0] ?? cell);
    grid.reveal(index);
    focusStop(step ? (stops[stops.indexOf(from) + step] ?? from) : stops.at(key === 'Home' ? 0 : -1));
  } else if (isOnCell && (key === 'Enter' || key === 'F2') && stopsIn(cell)[0] !== cell) {
    focusStop(stopsIn(cell)[0]);
  } else if (key === 'Enter' && (isOnCell || element.matches('.quoin-data-table__choice'))) {
    const { ctrlKey, metaKey } = event;
    const View = row.ownerDocument.defaultView ?? window;
    openerOf(row)?.dispatchEvent(
      new View.MouseEvent('click', { bubbles: true, cancelable: true, ctrlKey, metaKey }),
    );
  } else if (
    key === ' ' &&
    index >= 0 &&
    selection &&
    (isOnCell || element.matches('a, .quoin-data-table__opener, .quoin-data-table__choice'))
  ) {
    if (shiftKey) selection.extend(index);
    else if (!event.repeat) selection.toggle(index);
  } else if (key !== ' ' || !isOnCell) {
    return;
  }
  event.preventDefault();
}

/** Whether a press is for its row, and not for a control that a cell holds. */
const isForRow = (element: Element) =>
  isPressOnRow(element) || Boolean(element.closest('.quoin-data-table__opener, .quoin-data-table__choice'));

/** Whether Shift is held to select a range, and so must neither select text nor open a link in a new window. */
export function isRangePress(event: MouseEvent<HTMLTableElement>, { selection }: Grid): boolean {
  const at = event.shiftKey && selection?.isMultiple ? locate(event) : undefined;
  return at !== undefined && at.index >= 0 && isForRow(at.element);
}

/** A click on a row opens it if it can be opened, and otherwise selects it. Call it while capturing, before a router does. */
export function handleTableClick(event: MouseEvent<HTMLTableElement>, grid: Grid): void {
  const at = locate(event);
  if (!at || at.index < 0 || !isForRow(at.element)) return;
  const { row, cell, element, index } = at;
  const opener = openerOf(row);
  const selects = cell?.matches('.quoin-data-table__select');
  if (isRangePress(event, grid)) {
    if (opener?.contains(element)) event.preventDefault();
    focusStop(cell && arrowStops(cell)[0]);
    grid.selection?.extend(index);
  } else if (selects) {
    grid.selection?.toggle(index);
  } else if (!opener?.contains(element)) {
    // The end of a drag over some text is no click.
    if (selectionNear(row)?.type === 'Range' && selectionWithin(row)) return;
    if (opener) opener.click();
    else grid.selection?.toggle(index);
  }
}
