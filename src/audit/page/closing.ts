import { nameOf } from './describe.js';
import { contains, focused, isShown, isTextField, lineage } from './dom.js';
import { eventually, type Session } from './session.js';

/** Whether it is a field that the button may be about, as a calendar's or a "Discard" button is. */
function isFieldBeside(element: HTMLElement | null, button: HTMLElement): boolean {
  if (!element || !isTextField(element) || !isShown(element)) return false;
  return lineage(button)
    .slice(1, 3)
    .some((group) => !group.matches('main, body, html') && contains(group, element));
}

/** Checks that Escape closes a popup and that focus goes back to `opener`. Says whether it closed. */
export async function checkEscape(
  session: Session,
  selector: string,
  isOpen: () => unknown,
  opener?: HTMLElement,
): Promise<boolean> {
  // The first Escape may rightly go to a tooltip, or clear a search field.
  for (const patience of [500, undefined]) {
    if (isOpen()) await session.press('Escape');
    if (await eventually(() => !isOpen(), patience)) break;
  }
  if (isOpen()) {
    session.report(
      'escape-does-not-close',
      selector,
      'It stays open after Escape.',
      session.keys.slice(0, -1),
    );
    return false;
  }
  // A form opened from an editor's toolbar rightly goes back to the text that it is about.
  const isBack = (button: Element) => contains(button, focused()) || focused()?.isContentEditable;
  if (opener && !(await eventually(() => (opener.isConnected ? isBack(opener) : focused())))) {
    const element = focused();
    session[isFieldBeside(element, opener) ? 'review' : 'report'](
      'focus-not-returned',
      opener.isConnected ? opener : selector,
      `After Escape, focus is on ${element ? `"${nameOf(element)}"` : 'the body'}.`,
    );
  }
  return true;
}
