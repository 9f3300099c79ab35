// Dialogs and lightboxes that an ordinary button opens.
import { isSeen } from './changes.js';
import { checkEscape } from './closing.js';
import { selectorOf } from './describe.js';
import { closest, contains, current, focused, isModal, lineage, queryAll, styleOf } from './dom.js';
import { alphaOf } from './focus-place.js';
import { findPointerTargets, reportPointerOnly } from './pointer-only.js';
import type { Press } from './press.js';
import { eventually, type Session } from './session.js';
import { DIALOG, walkDialog } from './tab-walk.js';

export interface Overlay {
  element: HTMLElement;
  /** Whether a pointer can no longer use the page behind it. */
  isModal: boolean;
}

const viewOf = (element: Element) => element.ownerDocument.defaultView ?? window;

/** Whether it takes every click in the window, as a backdrop does. */
function fillsWindow(element: HTMLElement): boolean {
  const { innerWidth, innerHeight } = viewOf(element);
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const gaps = [left / innerWidth, top / innerHeight, 1 - right / innerWidth, 1 - bottom / innerHeight];
  const { position, pointerEvents, zIndex } = styleOf(element);
  return (
    position === 'fixed' && pointerEvents !== 'none' && !(Number(zIndex) < 0) && Math.max(...gaps) < 0.06
  );
}

function isPainted(element: HTMLElement): boolean {
  const { backgroundColor, backgroundImage, backdropFilter } = styleOf(element);
  return alphaOf(backgroundColor) > 0 || backgroundImage !== 'none' || backdropFilter !== 'none';
}

/** Whether it floats over the middle of the window. A toast keeps to an edge, and a popover to its button. */
function floatsInMiddle(element: HTMLElement, opener: HTMLElement): boolean {
  const { innerWidth, innerHeight } = viewOf(element);
  const [box, from] = [element.getBoundingClientRect(), opener.getBoundingClientRect()];
  const gap = Math.max(
    box.left - from.right,
    from.left - box.right,
    box.top - from.bottom,
    from.top - box.bottom,
  );
  return (
    styleOf(element).position === 'fixed' &&
    Math.abs(box.left + box.right - innerWidth) < innerWidth * 0.1 &&
    Math.min(box.top, innerHeight - box.bottom) > innerHeight * 0.15 &&
    box.height >= 80 &&
    (gap < 0 || gap > 24)
  );
}

const OTHER_ROLES =
  '[aria-live], [role=alert], [role=status], [role=log], [role=tooltip], [role=menu], [role=listbox], [popover]';

/** The dialog that a press has opened, or what looks like one. */
export function findOverlay({ control, change }: Press): Overlay | undefined {
  const { shown } = change;
  const parts = shown.flatMap((root) => [root, ...queryAll(root, '*')]);
  const dialog = parts.find((part) => part.matches(DIALOG) && isSeen(part));
  // One that neither is modal nor takes focus is a toast or a banner.
  if (dialog)
    return isModal(dialog) || contains(dialog, focused())
      ? { element: dialog, isModal: isModal(dialog) }
      : undefined;
  // A disclosure, such as a phone's menu, may fill the window. A view that took the button's place is no overlay.
  if (control.matches('[aria-expanded=true], [aria-pressed=true]') || !isSeen(control)) return undefined;

  const fixed = parts.filter(
    (part) => styleOf(part).position === 'fixed' && isSeen(part) && !contains(part, control),
  );
  const hasContent = (part: HTMLElement) =>
    !closest(part, OTHER_ROLES) &&
    !part.querySelector(
      ':scope > [role=menu], :scope > * > [role=menu], [role=listbox], [role=progressbar], progress',
    ) &&
    findPointerTargets(part).length > 0;
  // One that cannot be seen only catches a click outside a dropdown.
  const backdrop = fixed.find((part) => fillsWindow(part) && isPainted(part));
  const element = backdrop
    ? [backdrop, ...fixed, ...shown].find((part) => !contains(part, control) && hasContent(part))
    : fixed.find((part) => floatsInMiddle(part, control) && hasContent(part));
  return element && { element, isModal: Boolean(backdrop) };
}

/** Closes it by its own button, where Escape has failed. */
async function dismiss(element: HTMLElement): Promise<boolean> {
  if (element.matches('dialog')) (element as HTMLDialogElement).close();
  const closes = (one: HTMLElement) =>
    /^\s*[x×✕]\s*$|close|cancel/i.test(`${one.ariaLabel ?? ''}${one.textContent}`);
  if (isSeen(element)) findPointerTargets(element).find(closes)?.click();
  return eventually(() => !isSeen(element), 300);
}

/** Holds an overlay to what a dialog must do. Says whether it could be closed again. */
export async function auditOverlay(session: Session, press: Press, overlay: Overlay): Promise<boolean> {
  const { element } = overlay;
  const selector = selectorOf(element);
  const hasRole = element.matches(DIALOG);
  if (!hasRole)
    session.review('overlay-role', selector, 'It covers the page as a dialog does, but has no such role.');

  // Focus may be on the frame round it.
  const frame = lineage(element).findLast((outer) => press.change.appeared.has(outer)) ?? element;
  const isInside = () => contains(frame, current());
  // A box with no backdrop and no role may or may not be meant to be modal.
  const isDoubtful = !hasRole && !overlay.isModal;
  // One that is not modal may leave focus on its button, if it comes next in the tab order.
  if (!(await eventually(isInside, overlay.isModal ? undefined : 300)) && !overlay.isModal) {
    await session.press('Tab');
    if (isDoubtful && isInside())
      session.review(
        'popup-focus',
        selector,
        'It opens over the page, and focus enters it only on Tab.',
        press.keys,
      );
  }
  if (!isSeen(element)) return true;
  // A click on a backdrop is a short cut, which Escape stands for.
  const targets = findPointerTargets(element).filter((target) => !fillsWindow(target));
  if (isInside()) {
    const wasLeft = await walkDialog(session, element.matches('dialog') ? element : frame, overlay.isModal);
    // It may rightly close as focus leaves it.
    if (!isSeen(element)) return true;
    if (isDoubtful && wasLeft)
      session.review('modal-leaks-focus', selector, 'Tab leaves it while it covers the page.');
  } else
    session.report(
      'popup-focus',
      selector,
      'It opens over the page, but focus stays outside it.',
      press.keys,
    );

  await reportPointerOnly(session, targets);

  // A button that has been hidden or disabled cannot have focus back.
  const opener = press.control.matches(':disabled') || !isSeen(press.control) ? undefined : press.control;
  return (await checkEscape(session, selector, () => isSeen(element), opener)) || dismiss(element);
}
