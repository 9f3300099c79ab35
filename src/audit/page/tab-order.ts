// Compares the order of the tab stops with the order on the screen.
import { nameOf } from './describe.js';
import { closest, isShown, lineage, queryAll, styleOf } from './dom.js';
import { isUnseen } from './focus-place.js';
import type { Session } from './session.js';

/** The height of a control with its label and hint. Anything taller may be a column. */
const TALLEST_ITEM = 110;
const LANDMARK = 'main, aside, nav, [role=main], [role=complementary], [role=navigation]';

/** A box that holds a tab stop, and is laid out beside other such boxes. */
interface Item {
  element: HTMLElement;
  stop: HTMLElement;
  box: DOMRect;
}

const isNear = (one: number, other: number) => Math.abs(one - other) <= 2;
const isShort = ({ box }: Item) => box.height <= TALLEST_ITEM;
const isRightToLeft = (element: Element) => styleOf(element).direction === 'rtl';

const sharesRow = (a: DOMRect, b: DOMRect) =>
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > Math.min(a.height, b.height) / 2;
const sharesColumn = (a: DOMRect, b: DOMRect) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > Math.min(a.width, b.width) / 2;
const isAbove = (a: DOMRect, b: DOMRect) => a.bottom <= b.top + 2;
const isNearerStart = (a: DOMRect, b: DOMRect, parent: Element) =>
  isRightToLeft(parent) ? a.left >= b.right - 2 : a.right <= b.left + 2;

/** The outermost box of a stop within `parent`. A wrapper of floats, or one with `display: contents`, has none. */
function itemOf(stop: HTMLElement, parent: HTMLElement): Item {
  const around = lineage(stop);
  const element =
    around.slice(0, around.indexOf(parent)).findLast((node) => node.offsetWidth && node.offsetHeight) ?? stop;
  return { element, stop, box: element.getBoundingClientRect() };
}

/** Whether two items are of one series. Columns, sidebars and a close button in a corner may come in any order. */
function areOfASeries(a: Item, b: Item): boolean {
  const styles = [styleOf(a.element), styleOf(b.element)];
  // Text is laid out in the order that it is read in, even where its direction changes.
  if (styles.every(({ display }) => display.startsWith('inline'))) return false;
  if (styles.some(({ position }) => position === 'fixed' || position === 'sticky')) return false;
  const placed = styles.filter(({ position }) => position === 'absolute').length;
  const isLevel = isNear(a.box.top, b.box.top);
  const isInLine = isLevel || isNear(a.box.left, b.box.left) || isNear(a.box.right, b.box.right);
  // The pins on a map are in no line.
  if (placed === 1 || (placed === 2 && !isInLine)) return false;
  if (isShort(a) && isShort(b)) return true;
  const isLandmark = ({ element }: Item) => element.matches(LANDMARK) || element.querySelector(LANDMARK);
  const areCards = isNear(a.box.width, b.box.width) && (isLevel || !sharesRow(a.box, b.box));
  return areCards && !isLandmark(a) && !isLandmark(b);
}

function isShownBefore(a: Item, b: Item, parent: Element): boolean {
  return sharesRow(a.box, b.box)
    ? isNearerStart(a.box, b.box, parent)
    : sharesColumn(a.box, b.box) && isAbove(a.box, b.box);
}

/** A feed of messages, and a stack of notices or actions, grow upwards from the newest or nearest. */
function growsUpwards(parent: HTMLElement): boolean {
  const isPinned = (node: Element) =>
    styleOf(node).position === 'fixed' && !node.matches('dialog, [aria-modal]');
  const { flexDirection, overflowY } = styleOf(parent);
  return (
    Boolean(closest(parent, '[role=log], [role=feed], [aria-live]')) ||
    lineage(parent).slice(0, 2).some(isPinned) ||
    (flexDirection === 'column-reverse' && /auto|scroll/.test(overflowY))
  );
}

function judgeSeries(session: Session, parent: HTMLElement, moves: [from: Item, to: Item][]) {
  const backwards = moves.filter(
    ([from, to]) =>
      isShownBefore(to, from, parent) &&
      areOfASeries(from, to) &&
      (sharesRow(from.box, to.box) || !growsUpwards(parent)),
  );
  const style = styleOf(parent);
  const followsLayout = /^(flex|grid)-/.test(style.getPropertyValue('reading-flow'));
  if (!backwards[0] || followsLayout || style.writingMode !== 'horizontal-tb') return;
  const [from, to] = backwards[0];
  // Tab passed over it, and then came back.
  const wasSkipped = moves.some(
    ([before, next]) =>
      next.element === from.element && areOfASeries(before, to) && isShownBefore(before, to, parent),
  );
  // The digits of a code and a player's buttons rightly run left to right in any language.
  const mayBeUnmirrored = isRightToLeft(parent) && !wasSkipped && styleOf(from.element).float === 'left';
  const isCertain = wasSkipped || (backwards.length > 1 && !mayBeUnmirrored);
  if (!isCertain && !(isShort(from) && isShort(to))) return;
  session[isCertain ? 'report' : 'review'](
    'tab-order',
    parent,
    `Tab goes from "${nameOf(from.stop)}" back to "${nameOf(to.stop)}", which is shown before it.`,
    session.routeTo(to.stop),
  );
}

function checkLayout(session: Session, stops: HTMLElement[]) {
  const series = new Map<HTMLElement, [Item, Item][]>();
  stops.forEach((to, index) => {
    const from = stops[index - 1];
    if (from?.ownerDocument !== to.ownerDocument) return;
    const around = new Set(lineage(from));
    const parent = lineage(to).find((node) => around.has(node));
    if (!parent || parent === from || parent === to || parent.closest('svg')) return;
    series.set(parent, [...(series.get(parent) ?? []), [itemOf(from, parent), itemOf(to, parent)]]);
  });
  for (const [parent, moves] of series) judgeSeries(session, parent, moves);
}

function checkPositiveTabindex(session: Session, stops: HTMLElement[]) {
  if (!stops.some(({ tabIndex }) => tabIndex > 0)) return;
  const places = new Map(queryAll(document, '*').map((element, place) => [element, place]));
  stops.forEach((stop, index) => {
    if (stop.tabIndex <= 0) return;
    const box = stop.getBoundingClientRect();
    const comesFirst = (other: HTMLElement) => {
      if (other.ownerDocument !== stop.ownerDocument || (places.get(other) ?? 0) > (places.get(stop) ?? 0))
        return false;
      const otherBox = other.getBoundingClientRect();
      // To go down one column and then the next is a sound order.
      return sharesRow(otherBox, box)
        ? isNearerStart(otherBox, box, stop)
        : isAbove(otherBox, box) && !isNearerStart(box, otherBox, stop);
    };
    const passed = stops.slice(index + 1).find(comesFirst);
    const problem = passed
      ? `Its tabindex of ${stop.tabIndex} takes Tab to it before "${nameOf(passed)}", which comes first.`
      : 'Its tabindex is above 0, so Tab will come to it before anything that is put ahead of it.';
    session[passed ? 'report' : 'review']('positive-tabindex', stop, problem, session.routeTo(stop));
  });
}

/** `stops` are in the order in which Tab comes to them. */
export function checkTabOrder(session: Session, stops: HTMLElement[]): void {
  const seen = stops.filter((stop) => isShown(stop) && !isUnseen(stop));
  checkPositiveTabindex(session, seen);
  checkLayout(
    session,
    seen.filter(({ tabIndex }) => tabIndex <= 0),
  );
}
