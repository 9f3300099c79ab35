import { tryAxis, vertical } from './arrows.js';
import { checkEscape } from './closing.js';
import type { Operate } from './composites.js';
import { selectorOf } from './describe.js';
import {
  contains,
  current,
  findUsable,
  focused,
  isShown,
  isTextField,
  lineage,
  queryAll,
  related,
  styleOf,
} from './dom.js';
import { eventually, type Session } from './session.js';

const OPTION = '[role=option], [role=row], [role=treeitem]';

/** Gives what is wrong with moving through an open list, or undefined. */
async function tryOptions(session: Session, options: HTMLElement[]): Promise<string | undefined> {
  if (options.length > 1) return tryAxis(session, vertical, { isAtEnd: options.at(-1) === current() });
  // Typing may leave one option. Without an id it was never meant to be reached, like "No results".
  const [only] = options;
  if (!only?.id || contains(only, current()) || (await session.changes('ArrowDown'))) return undefined;
  return 'Down does not reach its option.';
}

/** Operates a combobox, or a button that opens a listbox. */
export const combobox: Operate = async (session, widget) => {
  const field = focused();
  if (!field || field.matches('select, [list], [readonly], [aria-readonly=true]')) return;
  const selector = selectorOf(widget);
  const popups = () =>
    [widget, field].flatMap((owner) => [...related(owner, 'aria-controls'), ...related(owner, 'aria-owns')]);
  const options = () => [...new Set(popups())].flatMap((popup) => findUsable(popup, OPTION));
  const isOpen = () => widget.matches('[aria-expanded=true]') || options().length > 0;
  const isEditable = isTextField(field);
  // A list that is always there, as in a command palette, does not float apart from its field.
  const floats = (popup: Element) =>
    lineage(popup).some((node) => !contains(node, field) && /absolute|fixed/.test(styleOf(node).position));
  const isStanding = options().length > 0 && !popups().some(floats);

  const waiting = popups().flatMap((popup) => queryAll(popup, OPTION));
  const letter = /[a-z0-9]/i.exec(waiting[0]?.textContent ?? '')?.[0] ?? 'a';
  // A field that suggests from a server may have nothing to say to one letter.
  const mustOpen = !isEditable || waiting.length > 0;
  let typed = false;
  for (const key of ['ArrowDown', 'Alt+ArrowDown', isEditable ? letter : 'Enter']) {
    if (isOpen()) break;
    typed = key === letter;
    await session.changes(key, isOpen, mustOpen && key !== 'Alt+ArrowDown' ? undefined : typed ? 400 : 100);
  }

  if (!isOpen()) {
    if (mustOpen) session.report('combobox-keys', selector, 'No key opens its list.');
  } else {
    await eventually(
      () =>
        options().length > 0 || popups().some((popup) => isShown(popup) && !popup.matches('[role=listbox]')),
    );
    if (!isStanding) for (const popup of popups().filter(isShown)) await session.checkLayer(popup);
    const fault = await tryOptions(session, options());
    if (fault) session.report('combobox-keys', selector, `With its list open, ${fault}`);
    if (!isStanding) await checkEscape(session, selector, isOpen, field);
  }
  if (typed && focused() === field) {
    await session.press('Backspace');
    if (isOpen() && !isStanding) await session.press('Escape');
  }
};
