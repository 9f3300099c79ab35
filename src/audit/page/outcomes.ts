// What a press must not leave undone.
import { isSeen, textOf } from './changes.js';
import { nameOf, selectorOf } from './describe.js';
import { closest, findUsable, focused, isEnabled, kindOf, queryAll } from './dom.js';
import { isLive, isMessage } from './messages.js';
import type { Press } from './press.js';
import { eventually, type Session } from './session.js';

const HEADING = 'h1, h2, [role=heading]';
const headings = () => queryAll(document, HEADING).filter(isSeen).map(textOf);

/** What is needed from before a press, to tell a row that has gone from a view that has given way to another. */
export function noteSurroundings(control: HTMLElement) {
  const kind = kindOf(control);
  const alike = () => findUsable(document, control.localName).filter((one) => kindOf(one) === kind);
  const peers = [...control.ownerDocument.querySelectorAll(control.localName)].filter(
    (one) => kindOf(one) === kind,
  );
  return { alike, names: new Set(peers.map(nameOf)), headings: new Set(headings()) };
}

/** Focus on the body is a fault where there is a plain place for it. Elsewhere a browser's own guess may do. */
export async function checkFocusKept(
  session: Session,
  press: Press,
  before: ReturnType<typeof noteSurroundings>,
) {
  const { control, selector, keys } = press;
  const isKept = () => {
    const element = focused();
    return element && element !== press.view.frameElement && isSeen(element) && !element.matches(':disabled');
  };
  if (isKept()) return;
  // A button may be disabled only while it works.
  await press.outlast(isKept);
  if (await eventually(isKept, 150)) return;
  if (press.wasHeld || press.hasNewAddress || headings().some((text) => !before.headings.has(text))) return;

  const isThere = isSeen(control);
  if (isThere && (!isEnabled(control) || press.change.timers.length > 0 || closest(control, '[inert]')))
    return session.review(
      'focus-dropped',
      selector,
      'Pressing it disables it, or blurs it, and focus falls to the body.',
      keys,
    );
  const isCertain = isThere || before.alike().some((one) => before.names.has(nameOf(one)));
  if (isCertain && (await eventually(isKept))) return;
  const problem = `Pressing it ${isThere ? 'blurs' : 'takes away'} the control, and focus falls to the body.`;
  session[isCertain ? 'report' : 'review']('focus-dropped', selector, problem, keys);
}

/** Whether a press did nothing but show or hide something, with no sign of that on its control. */
export function isMute(press: Press): boolean {
  const { control, change } = press;
  return (
    isSeen(control) &&
    !press.hasMovedFocus &&
    !press.hasNewState &&
    !press.wasHeld &&
    !change.isAnnounced &&
    !control.matches('summary, [popovertarget], [commandfor], [role=checkbox], [role=switch]') &&
    !change.shown.some((element) => isLive(element) || element.matches('[role=tooltip]'))
  );
}

const textShownBy = ({ change }: Press) => change.shown.filter(textOf);
const hides = (press: Press) => press.hidden.length > 0 || press.change.hasRemoved;

/** Whether a second press could show the control to be a disclosure. */
export const mayDisclose = (press: Press) => isMute(press) && textShownBy(press).length > 0 !== hides(press);

/** Reports a control that one press opens and the other closes, with nothing to say which. Says whether it is one. */
export function checkDisclosure(
  session: Session,
  first: Press,
  shown: HTMLElement[],
  second: Press,
): boolean {
  const isBack = (element: HTMLElement) => first.hidden.includes(element);
  const toggles =
    shown.length > 0
      ? textShownBy(second).length === 0 && !shown.some(isSeen)
      : !hides(second) && textShownBy(second).some(isBack);
  if (!toggles || !isMute(second)) return toggles;
  const problem = first.control.hasAttribute('aria-expanded')
    ? 'It shows and hides content, but its aria-expanded never changes.'
    : 'It shows and hides content, but does not say which it is doing.';
  session.report('disclosure-state', first.selector, problem, first.keys);
  return true;
}

/** News that has appeared where there was none, away from focus. */
export async function findSilentMessage(
  press: Press,
): Promise<{ selector: string; text: string } | undefined> {
  const structure = 'li, tr, td, h1, h2, h3, h4, h5, h6, [role=row], [role=listitem], [role=tabpanel], img';
  const isNews = (element: HTMLElement) =>
    isMessage(element) &&
    !element.matches(structure) &&
    queryAll(element, `${structure}, input, select, textarea`).length === 0;
  const shown = textShownBy(press);
  const [message] = shown;
  if (!message || shown.length > 2 || !shown.every(isNews) || hides(press) || !isMute(press))
    return undefined;
  const found = { selector: selectorOf(message), text: textOf(message) };
  // A live region is often filled a moment later.
  await press.outlast(() => !isMute(press));
  return isMute(press) && isSeen(message) ? found : undefined;
}
