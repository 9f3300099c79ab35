import { isFocusable, isTabbable } from 'tabbable';
import {
  closest,
  contains,
  current,
  findUsable,
  focused,
  isShown,
  lineage,
  queryAll,
  related,
  styleOf,
  type Scope,
} from './dom.js';
import { isUnseen } from './focus-place.js';
import { handles } from './listeners.js';
import type { Session } from './session.js';

const withRoles = (roles: string) =>
  roles
    .split(' ')
    .map((role) => `[role=${role}]`)
    .join();

const NATIVE = 'a[href], button, input, select, textarea, summary';
const PRESSABLE = withRoles('button link checkbox switch');
const CONTROL = `${NATIVE}, ${PRESSABLE}, ${withRoles('slider spinbutton combobox textbox searchbox')}`;
const COMPOSITE = withRoles('toolbar menu menubar tablist radiogroup listbox grid treegrid tree');
const ITEM = `${CONTROL}, [role^=menuitem], ${withRoles('tab radio option treeitem gridcell')}, td`;

const tabbableOptions = { getShadowRoot: true };
const takesFocus = (element: Element) => isFocusable(element, tabbableOptions);

/** Whether a plain element answers to a click, and looks meant to. */
export function isClickable(element: HTMLElement): boolean {
  const hasHand =
    styleOf(element).cursor === 'pointer' &&
    !(element.parentElement && styleOf(element.parentElement).cursor === 'pointer');
  if (hasHand)
    return [...lineage(element), element.ownerDocument].some((node) =>
      handles(node, ['Click', 'MouseDown', 'MouseUp', 'PointerDown', 'PointerUp']),
    );
  // Without the hand, an empty element is likely a backdrop, and a large one is watching clicks on its contents.
  const text = element.textContent.trim();
  const isSmall = text.length < 100 && element.childElementCount < 4;
  return (
    isSmall && (text !== '' || element.matches('img, svg, :has(img, svg)')) && handles(element, ['Click'])
  );
}

function isPlainTarget(element: HTMLElement): boolean {
  const partOfAControl = `${CONTROL}, ${COMPOSITE}, label, legend, [contenteditable=true], audio, video`;
  if (
    element.matches('html, body, dialog, [role=dialog]') ||
    !isClickable(element) ||
    closest(element, partOfAControl)
  )
    return false;
  const id = element.getAttribute('id');
  const isLabel = id && queryAll(document, `[aria-labelledby~="${CSS.escape(id)}"]`).length > 0;
  const isTabStop = (node: Element) => isTabbable(node, tabbableOptions);
  return !isLabel && !lineage(element).some(isTabStop) && !queryAll(element, '*').some(takesFocus);
}

/** Whether a label is all there is of a control that has been hidden from the keyboard. */
function standsForHiddenInput(element: HTMLElement): boolean {
  const input = element.localName === 'label' ? (element as HTMLLabelElement).control : null;
  if (!input?.matches(':is([type=checkbox], [type=radio], [type=file]):enabled') || isShown(input))
    return false;
  return ![...lineage(element), ...queryAll(element, '*')].some((node) => isTabbable(node, tabbableOptions));
}

/** Everything in a scope that a pointer can operate. A composite widget stands for all its items. */
export function findPointerTargets(scope: Scope): HTMLElement[] {
  return findUsable(scope, '*').filter((element) => {
    if (closest(lineage(element)[1] ?? null, `${COMPOSITE}, ${CONTROL}, [contenteditable=true]`))
      return false;
    if (element.matches(COMPOSITE)) return findUsable(element, ITEM).length > 0;
    return (
      (element.matches(CONTROL) || standsForHiddenInput(element) || isPlainTarget(element)) &&
      !isUnseen(element) &&
      styleOf(element).pointerEvents !== 'none'
    );
  });
}

/** Whether keys do the same job by another way. */
function hasEquivalent(session: Session, target: HTMLElement): boolean {
  const stops = [...session.stops];
  const href = target.getAttribute('href');
  if (
    target.hasAttribute('aria-keyshortcuts') ||
    stops.some((stop) => href && stop.getAttribute('href') === href)
  )
    return true;
  // A list that a field drives, and a button that steps, opens or clears a field.
  const drives = (from: HTMLElement, to: HTMLElement) =>
    [...related(from, 'aria-controls'), ...related(from, 'aria-owns')].some((one) => contains(one, to));
  if (
    stops.some(
      (stop) =>
        stop.matches('input, [role=combobox], [role=textbox]') &&
        (drives(stop, target) || drives(target, stop)),
    )
  )
    return true;
  const fields = '[role=combobox], [role=spinbutton], [role=searchbox], [type=number], [type=search]';
  const near = lineage(target)
    .slice(1, 4)
    .filter((node) => !node.matches('form, main, body, html'));
  return (
    target.matches('button, [role=button], div, span') &&
    near.some((node) => queryAll(node, 'input, [role=combobox]').some((field) => field.matches(fields)))
  );
}

/** Tries the arrows from the nearest tab stops, for a roving group with no composite role. Gives that group. */
async function findRovingGroup(session: Session, target: HTMLElement): Promise<HTMLElement | undefined> {
  const stops = [...session.stops];
  const group = lineage(target).find((outer) => stops.some((stop) => contains(outer, stop)));
  if (!group || !takesFocus(target)) return undefined;
  const listens = (stop: HTMLElement) =>
    [...lineage(stop), document, window].some((node) => handles(node, ['KeyDown', 'KeyUp']));
  for (const stop of stops.filter((one) => contains(group, one) && listens(one)).slice(0, 3)) {
    for (const key of ['ArrowRight', 'ArrowDown', 'ArrowLeft', 'ArrowUp']) {
      await session.returnTo(stop);
      const moved = await session.changes(key, current, 50);
      if (
        moved &&
        contains(group, focused()) &&
        !session.stops.has(focused() as HTMLElement) &&
        !closest(focused(), COMPOSITE)
      )
        return group;
    }
  }
  return undefined;
}

/** Reports the targets that the Tab walk did not reach, and those that it reached but no key can press. */
export async function reportPointerOnly(session: Session, targets: HTMLElement[]): Promise<void> {
  const reached: HTMLElement[] = [];
  for (const target of targets) {
    if (!target.isConnected || reached.some((group) => contains(group, target))) continue;
    // A stop that the walk never came to lies beyond a trap, or in a widget that moves focus its own way.
    const parts = [target, ...queryAll(target, '*')];
    if (
      parts.some(
        (part) =>
          session.stops.has(part) ||
          isTabbable(part, tabbableOptions) ||
          part.matches('[type=radio]:not([tabindex="-1"])'),
      )
    ) {
      const around = [...parts, ...lineage(target), target.ownerDocument, window];
      if (
        target.matches(PRESSABLE) &&
        !parts.some((part) => part.matches(NATIVE)) &&
        !around.some((node) => handles(node, ['KeyDown', 'KeyUp', 'KeyPress']))
      ) {
        await session.returnTo(target);
        session.report('no-key-handler', target, 'It takes focus, but nothing listens for its keys.', [
          ...session.keys,
          target.matches('[role=link]') ? 'Enter' : 'Space',
        ]);
      }
    } else if (!hasEquivalent(session, target)) {
      const group = await findRovingGroup(session, target);
      const tabs = Array<string>(session.result.tabStops.length + 1).fill('Tab');
      reached.push(group ?? target);
      if (!group)
        session.report('pointer-only', target, 'A pointer can use it, but Tab never reaches it.', tabs);
    }
  }
}
