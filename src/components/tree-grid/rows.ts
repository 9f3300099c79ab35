import type { KeyboardEvent } from 'react';
import { activeElementNear } from '../../a11y/active-element.js';
import { blockStep } from '../../a11y/direction.js';
import { isOwnedBy, isVisible } from '../../a11y/focus-order.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';

export type Row = HTMLTableRowElement;

export const levelOf = (row: Row) => Number(row.getAttribute('aria-level'));

export const isSelected = (row: Row) => row.getAttribute('aria-selected') === 'true';

export const rowsOf = (body: HTMLTableSectionElement) =>
  [...body.children].filter((row) => !row.matches('.quoin-row-spacer')) as Row[];

/** The row of `body` that holds a node, though another table or a layer may lie between them. */
export function rowAround(body: Element, node: Node | null): Row | undefined {
  while (node && node.parentNode !== body) node = node.parentNode;
  return (node ?? undefined) as Row | undefined;
}

/** The next row that shows, downwards for 1 and upwards for -1. */
function rowBeside(row: Row, step: number): Row | undefined {
  let next: Element | null = row;
  do next = step > 0 ? next.nextElementSibling : next.previousElementSibling;
  while (next && !isVisible(next));
  return (next ?? undefined) as Row | undefined;
}

/** The row `count` rows away, or the last one on the way there. */
export function rowAway(row: Row, count: number): Row {
  for (let left = Math.abs(count); left > 0; left--) {
    const next = rowBeside(row, count);
    if (!next) break;
    row = next;
  }
  return row;
}

export function parentOf(row: Row): Row | undefined {
  let above = rowBeside(row, -1);
  while (above && levelOf(above) >= levelOf(row)) above = rowBeside(above, -1);
  return above;
}

/** Where the arrows stop in a cell: on each of its controls, or on the cell if it has none. */
export function stopsIn(cell: HTMLElement): HTMLElement[] {
  const controls = controlsIn(cell).filter(isVisible);
  return controls.length > 0 ? controls : [cell].filter(isVisible);
}

/** A place in a row: a cell and a stop in it, or with a column of -1 the row itself. */
export interface Place {
  column: number;
  stop: number;
}

export function placeOf(row: Row, element: Element, stopsOf = stopsIn): Place {
  const column = [...row.cells].findIndex((cell) => cell.contains(element));
  const cell = row.cells[column];
  return { column, stop: cell ? Math.max(stopsOf(cell).indexOf(element as HTMLElement), 0) : 0 };
}

/** What stands at a place in a row, or nearest to it. */
export function elementAt(row: Row, { column, stop }: Place, stopsOf = stopsIn): HTMLElement {
  const cell = row.cells[Math.min(column, row.cells.length - 1)];
  const stops = cell ? stopsOf(cell) : [];
  return stops[stop] ?? stops.at(-1) ?? row;
}

const CONTROLS =
  'a[href], button, input:not([type=hidden]), select, textarea, summary, audio[controls], video[controls], ' +
  '[contenteditable]:not([contenteditable=false]), [tabindex]';

const isEnabled = (control: Element) => !control.matches(':disabled, [inert], [inert] *');

/** The enabled controls in a row or a cell. Their order is the DOM's, so this needs nothing of `tabbable`. */
export const controlsIn = (holder: Element) =>
  [...holder.querySelectorAll<HTMLElement>(CONTROLS)].filter(
    (one) => isEnabled(one) && isOwnedBy(holder, one),
  );

/** Whether an element that had focus can still hold it. */
export const canKeepFocus = (element: Element) => isVisible(element) && isEnabled(element);

/** Whether a press is on a row or a cell, and not on a control in it. */
export const isPressOnRow = (target: Element) =>
  Boolean(target.closest(`${CONTROLS}, label`)?.matches('tr, td, th'));

/** A column of menu buttons could not be crossed if the arrows opened each, so a grid takes these first. */
export const isMenuButtonArrow = ({ target, key }: KeyboardEvent) =>
  Boolean(blockStep(key)) && (target as Element).matches('button[aria-haspopup]:not([aria-expanded=true])');

/** A cell takes focus only while the keys have put it there, so that a click on it goes to its row. */
export function focusInRow(element: HTMLElement): void {
  if (element.matches('td:not([tabindex])')) {
    element.tabIndex = -1;
    element.addEventListener('focusout', function release() {
      // Leaving the window also sends this, and the cell keeps focus then.
      if (activeElementNear(element) === element) return;
      element.removeEventListener('focusout', release);
      element.removeAttribute('tabindex');
    });
  }
  element.focus(ringAfterKey());
}
