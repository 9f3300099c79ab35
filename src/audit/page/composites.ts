import { focusable } from 'tabbable';
import { axisOf, findSkipped, horizontalIn, tryAxis, vertical, type Axis } from './arrows.js';
import { nameOf } from './describe.js';
import { closest, contains, current, findUsable, isEnabled, isShown, keepsArrows } from './dom.js';
import type { RuleId } from './rules.js';
import { eventually, type Session } from './session.js';

/** Operates a widget that has focus, and reports what is wrong with it. */
export type Operate = (session: Session, widget: HTMLElement) => Promise<void>;

export const MENU = '[role=menu], [role=menubar]';

const isAtEnd = (items: HTMLElement[]) => items.slice(-1).some((last) => contains(last, current()));

/** The arrows move along a row or a column, to every item, and Tab does not. Says whether they moved at all. */
async function operateLine(
  session: Session,
  rule: RuleId,
  widget: HTMLElement,
  items: HTMLElement[],
  axis: Axis,
  isDone?: () => boolean,
) {
  if (items.length < 2 || keepsArrows(current())) return false;
  const fault = await tryAxis(session, axis, {
    isAtEnd: isAtEnd(items),
    isDone: () => keepsArrows(current()) || Boolean(isDone?.()),
  });
  if (fault) {
    session.report(rule, widget, fault);
    return false;
  }
  const [skipped] = await findSkipped(session, axis, items);
  if (skipped) session.report(rule, widget, `The arrows never reach "${nameOf(skipped)}".`);
  checkTabStops(session, widget, items);
  return true;
}

function checkTabStops(session: Session, widget: HTMLElement, items: HTMLElement[]) {
  if (items.length > 2 && items.every((item) => session.stops.has(item) && !keepsArrows(item))) {
    session.report('many-tab-stops', widget, `Tab stops at each of its ${items.length} items.`);
  }
}

export const toolbar: Operate = async (session, widget) => {
  const controls = findUsable(
    widget,
    'button, a[href], [role=button], [role=radio], [role=checkbox], [role=switch]',
  );
  const items = [
    ...new Set([...(focusable(widget, { getShadowRoot: true }) as HTMLElement[]), ...controls]),
  ].filter(
    // A nested group may itself be focusable, only to pass focus on.
    (item) =>
      isEnabled(item) && isShown(item) && !controls.some((inner) => inner !== item && contains(item, inner)),
  );
  await operateLine(session, 'toolbar-keys', widget, items, axisOf(widget, 'horizontal'));
};

export const menu: Operate = async (session, widget) => {
  const items = findUsable(widget, '[role^=menuitem]').filter((item) => closest(item, MENU) === widget);
  await operateLine(
    session,
    'menu-keys',
    widget,
    items,
    axisOf(widget, widget.matches('[role=menubar]') ? 'horizontal' : 'vertical'),
  );
};

/** Moves to an item that is not chosen, and says whether arriving there or one of `keys` chooses it. */
async function canChoose(session: Session, axis: Axis, chosen: string, keys: string[]): Promise<boolean> {
  if (!(await session.changes(axis[0], current, 200))) await session.changes(axis[1]);
  const isChosen = () => current()?.matches(`${chosen}, [aria-disabled=true], a[href]:not([href^="#"])`);
  if (await eventually(isChosen, keys.length > 0 ? 50 : undefined)) return true;
  for (const key of keys) {
    await session.press(key);
    if (await eventually(isChosen)) return true;
  }
  return false;
}

export const tabs: Operate = async (session, widget) => {
  const axis = axisOf(widget, 'horizontal');
  if (!(await operateLine(session, 'tabs-keys', widget, findUsable(widget, '[role=tab]'), axis))) return;
  // Twice, since the first move may come to the tab that was selected all along.
  for (let moves = 0; moves < 2; moves++) {
    if (await canChoose(session, axis, '[aria-selected=true]', ['Enter', 'Space'])) continue;
    return session.report(
      'tabs-keys',
      widget,
      'The arrows reach a tab, but neither they, Enter nor Space select it.',
    );
  }
};

/** For a widget that may be laid out either way. Gives the axis that works, or else reports. */
async function eitherAxis(
  session: Session,
  rule: RuleId,
  widget: HTMLElement,
  items: HTMLElement[],
  read?: () => unknown,
) {
  const [first, second] = items.map((item) => item.getBoundingClientRect());
  if (!first || !second) return undefined;
  const axes =
    second.top < first.bottom - 1 ? [horizontalIn(widget), vertical] : [vertical, horizontalIn(widget)];
  let firstFault;
  for (const axis of axes) {
    const fault = await tryAxis(session, axis, { read, isAtEnd: isAtEnd(items) });
    if (!fault) {
      checkTabStops(session, widget, items);
      return axis;
    }
    firstFault ??= { fault, keys: session.keys };
  }
  if (firstFault) session.report(rule, widget, firstFault.fault, firstFault.keys);
  return undefined;
}

export const radioGroup: Operate = async (session, widget) => {
  const radios = findUsable(widget, '[role=radio], [type=radio]');
  const axis = await eitherAxis(session, 'radio-group-keys', widget, radios);
  if (!axis || widget.matches('[aria-readonly=true]')) return;
  // A row of toggle buttons is often given these roles, and works as radios do in a toolbar: Space checks.
  const keys = radios.every((radio) => radio.matches('button')) ? ['Space'] : [];
  // Twice, since the first move may come to the radio that was checked all along.
  for (let moves = 0; moves < 2; moves++) {
    if (await canChoose(session, axis, ':checked, [aria-checked=true]', keys)) continue;
    const problem = keys.length > 0 ? 'neither they nor Space check it' : 'do not check it';
    return session.report('radio-group-keys', widget, `The arrows reach a radio, but ${problem}.`);
  }
};

export const listbox: Operate = async (session, widget) => {
  await eitherAxis(session, 'listbox-keys', widget, findUsable(widget, '[role=option]'));
};

const CELL = '[role=gridcell], [role=columnheader], [role=rowheader], td, th';
const ROW = '[role=row], tr, [role=treeitem]';

export const grid: Operate = async (session, widget) => {
  if (keepsArrows(current())) return;
  const rows = findUsable(widget, ROW).filter((row) => findUsable(row, '[role=gridcell], td').length > 0);
  // With one cell a row it is a list, such as a row of tags.
  if (rows.every((row) => findUsable(row, CELL).length < 2))
    return void (await eitherAxis(session, 'grid-keys', widget, rows));
  for (const axis of rows.length > 1 ? [horizontalIn(widget), vertical] : [horizontalIn(widget)]) {
    const fault =
      !keepsArrows(current()) && (await tryAxis(session, axis, { isDone: () => keepsArrows(current()) }));
    if (fault) return session.report('grid-keys', widget, fault);
  }
};

export const tree: Operate = async (session, widget) => {
  const rows = findUsable(widget, ROW).filter((row) => !row.closest('thead'));
  const fault =
    rows.length > 1 &&
    !keepsArrows(current()) &&
    (await tryAxis(session, vertical, { isAtEnd: isAtEnd(rows) }));
  if (fault) return session.report('tree-keys', widget, fault);

  const state = () => {
    const row = closest(current(), ROW);
    return (
      row?.matches('[role=treeitem], [aria-expanded]')
        ? row
        : row?.querySelector('[role=gridcell][aria-expanded]')
    )?.getAttribute('aria-expanded');
  };
  if (!rows.some((row) => row.matches('[aria-expanded], :has(> [aria-expanded])'))) return;
  for (const key of vertical) {
    for (let count = 0; !state() && count < 30 && (await session.changes(key, current, 200)); count++);
  }
  if (!state()) return;
  const [on, back] = horizontalIn(widget);
  const row = closest(current(), ROW);
  const read = () => row?.getAttribute('aria-expanded') ?? state();
  async function toggles() {
    const [key, swapped] = read() === 'true' ? [back, on] : [on, back];
    // From a cell, the first presses only travel along the row. A widget that does not mirror has the keys swapped.
    for (const one of [key, key, key, ...(on === 'ArrowLeft' ? [swapped, swapped, swapped, swapped] : [])]) {
      if (await session.changes(one, read, 400)) return true;
    }
    return false;
  }
  if ((await toggles()) && (await toggles())) return;
  const verb = read() === 'true' ? 'collapse' : 'expand';
  session.report('tree-keys', widget, `Right and Left do not ${verb} a row.`);
};

export const slider: Operate = async (session, widget) => {
  if (widget.matches('[aria-readonly=true]')) return;
  // One thumb's Home or End may move another thumb.
  const thumbs = findUsable(document, '[role=slider], [type=range]').concat(widget) as HTMLInputElement[];
  const read = () => thumbs.map((thumb) => [thumb.value, thumb.ariaValueNow, thumb.ariaValueText]).join();
  const { value, max, ariaValueNow, ariaValueMax } = widget as HTMLInputElement;
  const isFull = Number(ariaValueNow ?? value) >= Number(ariaValueMax ?? (max || 100));
  const axes: Axis[] = [horizontalIn(widget), ['ArrowUp', 'ArrowDown'], ['End', 'Home']];
  for (const axis of axes) {
    const fault = await tryAxis(session, axis, { read, isAtEnd: isFull, isDone: () => axis[0] === 'End' });
    if (fault) return session.report('slider-keys', widget, fault);
  }
};
