import { tabbable } from 'tabbable';
import { checkEscape } from './closing.js';
import { combobox } from './combobox.js';
import {
  grid,
  listbox,
  MENU,
  menu,
  radioGroup,
  slider,
  tabs,
  toolbar,
  tree,
  type Operate,
} from './composites.js';
import { selectorOf } from './describe.js';
import {
  closest,
  contains,
  current,
  findUsable,
  focused,
  isModal,
  isShown,
  kindOf,
  queryAll,
  related,
  type Scope,
} from './dom.js';
import { finishAnimations } from './focus-place.js';
import { checkOddStops } from './odd-stops.js';
import { findPointerTargets, reportPointerOnly } from './pointer-only.js';
import { isExcluded } from './scopes.js';
import { eventually, type Session } from './session.js';
import { checkTabOrder } from './tab-order.js';
import { DIALOG, walkDialog } from './tab-walk.js';

const LAYER = `${DIALOG}, [role=menu]`;
const MOST_OF_A_KIND = 10;
const DEEPEST_LAYER = 2;

// Tabs come last of all, since changing the tab takes other widgets off the page.
const widgets: [selector: string, operate: Operate][] = [
  ['[role=slider], [type=range]', slider],
  ['[role=combobox], [aria-haspopup=listbox]', combobox],
  ['[role=toolbar]', toolbar],
  [MENU, menu],
  ['[role=listbox]', listbox],
  ['[role=radiogroup]:not([role=toolbar] *)', radioGroup],
  ['[role=grid]', grid],
  ['[role=treegrid], [role=tree]', tree],
];

function limited(session: Session, elements: HTMLElement[]): HTMLElement[] {
  const counts = new Map<string, number>();
  return elements.filter((element) => {
    if (isExcluded(element)) return false;
    const kind = kindOf(element);
    const count = (counts.get(kind) ?? 0) + 1;
    counts.set(kind, count);
    if (count > MOST_OF_A_KIND)
      session.note(`Of widgets that are alike, only the first ${MOST_OF_A_KIND} were operated.`);
    return count <= MOST_OF_A_KIND;
  });
}

async function operateAll(session: Session, scope: Scope, selector: string, operate: Operate) {
  for (const widget of limited(session, findUsable(scope, selector))) {
    const entry = [...session.stops].find((stop) => contains(widget, stop) && isShown(stop));
    if (!entry) continue;
    await session.returnTo(entry);
    if (contains(widget, focused())) await operate(session, widget);
  }
}

/** Only a control that says it opens something is pressed. */
function promisesLayer(element: HTMLElement): boolean {
  if (
    element.matches(
      '[aria-expanded=true], [role=combobox], input:not([type=button]), textarea, a[href]:not([href^="#"]), [role=menu] *',
    )
  )
    return false;
  const targets = ['aria-controls', 'popovertarget'].flatMap((name) => related(element, name));
  return (
    element.matches(
      '[aria-haspopup=true], [aria-haspopup=menu], [aria-haspopup=dialog], [command=show-modal]',
    ) ||
    (element.matches('button, [role=button]') &&
      targets.some((target) => target.matches(LAYER) && !isShown(target)))
  );
}

/** A collapsed button that does not say what it opens. Some libraries give a dialog's button nothing more. */
function mayOpenLayer(element: HTMLElement): boolean {
  const submits = (element as HTMLButtonElement).type === 'submit' && (element as HTMLButtonElement).form;
  const isPlain = element.matches(
    ':is(button, [role=button])[aria-expanded=false]:not([aria-haspopup], [role=combobox])',
  );
  return isPlain && !submits && related(element, 'aria-controls').length === 0;
}

/** Presses a key on an opener, and gives the layer that it brings. A popup with no role of a layer gives `true`. */
async function open(
  session: Session,
  opener: HTMLElement,
  key: string,
  promised: boolean,
): Promise<HTMLElement | boolean> {
  await session.returnTo(opener);
  const layers = () => queryAll(document, LAYER).filter(isShown);
  const before = new Set(layers());
  const added = () => layers().find((layer) => !before.has(layer));
  await session.press(key);
  await eventually(added, promised ? undefined : 150);
  const layer = added();
  if (layer) finishAnimations(layer);
  return layer ?? opener.matches('[aria-expanded=true]');
}

/** The wrapper round a dialog that has taken focus for it, as in some libraries. It holds no other control. */
function focusedWrapper(layer: HTMLElement): HTMLElement | undefined {
  const element = focused();
  if (!element || element.tabIndex >= 0 || !layer.matches(DIALOG) || !contains(element, layer))
    return undefined;
  return findPointerTargets(element).every((target) => contains(layer, target)) ? element : undefined;
}

async function explore(session: Session, layer: HTMLElement, depth: number) {
  if (layer.matches(MENU)) return menu(session, layer);
  const start = focused();
  const targets = findPointerTargets(layer);
  await walkDialog(session, focusedWrapper(layer) ?? layer, isModal(layer));
  if (!isShown(layer)) return;
  await reportPointerOnly(session, targets);
  // The walk began wherever focus was, and came round.
  const stops = (tabbable(layer, { getShadowRoot: true }) as HTMLElement[]).filter((one) =>
    session.stops.has(one),
  );
  checkTabOrder(session, stops);
  await checkOddStops(session, stops);
  if (depth < DEEPEST_LAYER) await auditScope(session, layer, depth + 1);
  if (start) await session.returnTo(start);
}

async function entersLayer(session: Session, layer: HTMLElement): Promise<boolean> {
  const isInside = () => contains(focusedWrapper(layer) ?? layer, current());
  const mayWait = !layer.matches(MENU) && !isModal(layer);
  // A dialog that is not modal may leave focus on its button, if it comes next in the tab order.
  if ((await eventually(isInside, mayWait ? 300 : undefined)) || !mayWait) return isInside();
  await session.press('Tab');
  return isInside();
}

async function auditOpener(session: Session, opener: HTMLElement, depth: number) {
  const promised = promisesLayer(opener);
  for (const key of opener.matches('a:not([role])') ? ['Enter'] : ['Enter', 'Space']) {
    // A button that shows only for a moment may have gone with its popup.
    if (!opener.isConnected) return;
    const layer = await open(session, opener, key, promised);
    if (typeof layer === 'boolean' && !promised) return layer ? session.press(key) : undefined;
    if (!layer)
      return session.report(
        'popup-does-not-open',
        opener,
        `It says that it opens a popup, but ${key} opens none.`,
      );
    const popup = layer === true ? related(opener, 'aria-controls')[0] : layer;
    if (key === 'Enter' && popup) await session.checkLayer(popup);
    if (layer === true)
      return void (await checkEscape(
        session,
        selectorOf(opener),
        () => opener.matches('[aria-expanded=true]'),
        opener,
      ));

    const selector = selectorOf(layer);
    if (!(await entersLayer(session, layer)))
      session.report('popup-focus', selector, 'It opens, but focus stays outside it.');
    // Exploring may close a dialog that is not modal, so Escape is checked on a first, untouched opening.
    else if (key === 'Space' || opener.matches('a:not([role])')) await explore(session, layer, depth);
    if (isShown(layer) && !(await checkEscape(session, selector, () => isShown(layer), opener))) {
      return void (layer as Partial<HTMLDialogElement>).close?.();
    }
  }
}

/** Operates the widgets in a page or a dialog, and opens what can be opened there. */
export async function auditScope(session: Session, scope: Scope, depth: number): Promise<void> {
  for (const [selector, operate] of widgets) await operateAll(session, scope, selector, operate);
  const openers = findUsable(
    scope,
    '[aria-haspopup], [aria-expanded], [aria-controls], [command], [popovertarget]',
  ).filter((element) => promisesLayer(element) || mayOpenLayer(element));
  for (const opener of limited(session, openers)) {
    // One that keys never reached has been reported as that, and one behind a stuck dialog cannot be tried.
    await session.returnTo(opener);
    if (focused() === opener) await auditOpener(session, opener, depth);
  }
  await operateAll(session, scope, '[role=tablist]', tabs);
}

/** Audits and closes what a page or a play function left open, from the inside out. */
export async function auditOpenLayers(session: Session): Promise<void> {
  for (let depth = 0; depth < 4; depth++) {
    const modal = queryAll(document, DIALOG).findLast((dialog) => isModal(dialog) && isShown(dialog));
    const layer = closest(focused(), LAYER) ?? modal;
    if (!layer) return;
    const opener = queryAll(document, '[aria-expanded=true]').find((one) =>
      related(one, 'aria-controls').includes(layer),
    );
    // A menu or a dialog that nothing opened may be a standing part of the page.
    if (!opener && !isModal(layer)) return;
    const selector = selectorOf(layer);
    if (contains(focusedWrapper(layer) ?? layer, focused())) await explore(session, layer, 1);
    else session.report('popup-focus', selector, 'It is modal, but focus is outside it.');
    if (isShown(layer) && !(await checkEscape(session, selector, () => isShown(layer), opener))) return;
  }
}
