// A change of context that the user did not ask for: WCAG's "On Focus" and "On Input".
import { nameOf } from './describe.js';
import { closest, contains, focused, isShown, kindOf, lineage, queryAll } from './dom.js';
import { handles } from './listeners.js';
import { isExcluded } from './scopes.js';
import type { Session } from './session.js';
import { departures, type Departure } from './stay-on-page.js';
import { leadsTo } from './timers.js';

const MOST_OF_A_KIND = 10;
/** A field of this length or less may be one part of a code, a date or a number. */
const LONGEST_PART = 6;
/** In words, with the label. */
const SHORTEST_WARNING = 7;

const TYPED =
  'textarea, input:is(:not([type]), [type=text], [type=search], [type=tel], [type=number], [type=email], [type=url])';
const CHOSEN = 'select, input[type=radio]';

/** A form whose script takes the submission may only be bringing a list up to date. */
const leavesPage = ({ form }: Departure) =>
  !form || ![...lineage(form), form.ownerDocument, window].some((node) => handles(node, ['Submit']));

/** Gives the attempt to leave that an action causes. */
async function departureOn(
  element: Element,
  act: () => unknown,
  isOver?: () => unknown,
): Promise<Departure | undefined> {
  const known = departures.length;
  const find = () => departures.slice(known).find(leavesPage);
  await leadsTo(element, act, () => find() ?? isOver?.());
  return find();
}

/** Something tried to leave as Tab went by. A timer may have, so the stops there are visited again. */
export async function checkChangeOnFocus(session: Session, stops: HTMLElement[]): Promise<void> {
  const near = new Set(departures.filter(leavesPage).flatMap(({ recent }) => recent));
  const suspects = stops.filter((stop) => near.has(stop) && isShown(stop));
  for (const stop of suspects.slice(0, 30)) {
    await departureOn(stop, () => focused()?.blur());
    const keys = session.routeTo(stop);
    const onFocus = await departureOn(stop, () => session.returnTo(stop));
    const onBlur = onFocus ? undefined : await departureOn(stop, () => stop.blur());
    if (onFocus) session.report('change-on-focus', stop, `As it takes focus, it ${onFocus.what}.`, keys);
    else if (onBlur)
      session.report(
        'change-on-focus',
        stop,
        `As focus leaves it, it ${onBlur.what}.`,
        session.routeTo(stop, 'Tab'),
      );
  }
}

/** WCAG allows the change if users are told beforehand. Whether the words there do so is for a person to say. */
function mayWarn(field: HTMLInputElement): boolean {
  const box = field.closest('fieldset') ?? field.closest(':not(label, input, select, textarea)');
  const isOwn =
    box &&
    !box.matches('body, main') &&
    queryAll(box, 'select, textarea, input:not([type=radio])').length < 2;
  const count = (node: Node): number =>
    (node as Partial<Element>).matches?.('select, button, label:has([type=radio]), [type=radio] + label')
      ? 0
      : [...node.childNodes].reduce(
          (sum, child) => sum + count(child),
          node.nodeValue?.match(/\S+/g)?.length ?? 0,
        );
  const texts = isOwn ? [box] : [...(field.labels ?? [])];
  return field.hasAttribute('aria-describedby') || texts.some((one) => count(one) >= SHORTEST_WARNING);
}

/** The keys that change a field's value, and those that put it back. */
function keysFor(field: HTMLInputElement): [change: string[], undo: string[]] {
  if (field.matches(TYPED)) {
    const length = field.maxLength > 0 && field.maxLength <= LONGEST_PART ? field.maxLength : 1;
    return [Array<string>(length).fill('1'), Array<string>(length).fill('Backspace')];
  }
  const isAtEnd = [...field.querySelectorAll('option:enabled')].at(-1)?.matches(':checked');
  return isAtEnd ? [['ArrowUp'], ['ArrowDown']] : [['ArrowDown'], ['ArrowUp']];
}

async function tryField(session: Session, field: HTMLInputElement) {
  await session.returnTo(field);
  if (focused() !== field) return;
  const [change, undo] = keysFor(field);
  const { value, name, id } = field;
  const hasMoved = () => {
    const now = focused() as HTMLInputElement | null;
    // The next radio, or the same field drawn afresh.
    const isSame =
      now?.type === field.type && (field.type === 'radio' || !field.isConnected) && now.name === name;
    return !contains(field, now) && !isSame && !(id && now?.id === id);
  };
  const pressAll = async (keys: string[]) => {
    for (const key of keys) if (!hasMoved()) await session.press(key);
  };
  const isTyped = field.matches(TYPED);
  // A search field waits for more typing, and that wait would be paid on every sound page.
  const departure = await departureOn(
    field,
    () => pressAll(change),
    () => hasMoved() || (isTyped && !field.form),
  );
  const now = focused();
  const what = departure?.what ?? (hasMoved() && `moves focus to ${now ? `"${nameOf(now)}"` : 'the body'}`);
  if (what) {
    // Going on to the next part of a code is common, and wanted by many.
    const isCertain = !mayWarn(field) && (departure || !isTyped);
    const cause = isTyped ? 'Typing in it' : 'An arrow key changes its value, which';
    session[isCertain ? 'report' : 'review']('change-on-input', field, `${cause} ${what}.`);
  }
  if (hasMoved()) await session.returnTo(field);
  if (field.value !== value || field.type === 'radio') await pressAll(undo);
}

/** Changes each field that a script listens to, and puts it back. */
export async function checkChangeOnInput(session: Session, stops: HTMLElement[]): Promise<void> {
  // The arrows of tabs and sliders have been tried already.
  for (const { what, arrow } of departures.filter(leavesPage))
    if (arrow && !arrow.on.matches(CHOSEN))
      session.report(
        'change-on-input',
        arrow.on,
        `An arrow key on it ${what}.`,
        session.routeTo(arrow.on, arrow.key),
      );

  const counts = new Map<string, number>();
  for (const field of stops as HTMLInputElement[]) {
    const isEmpty =
      field.matches(TYPED) && !field.matches('[readonly], [role=combobox]') && field.value === '';
    if (!(isEmpty || field.matches(CHOSEN)) || !isShown(field) || isExcluded(field)) continue;
    // There the arrows are meant to move focus.
    if (closest(field, '[role=toolbar], [role=menu], [role=grid], [role=treegrid]')) continue;
    const listeners = isEmpty ? [field, field.form ?? field] : [...lineage(field), field.ownerDocument];
    if (!listeners.some((node) => handles(node, ['Change', 'Input', 'KeyUp', 'Click']))) continue;
    const count = counts.get(kindOf(field)) ?? 0;
    counts.set(kindOf(field), count + 1);
    if (count < (isEmpty ? 2 : MOST_OF_A_KIND)) await tryField(session, field);
  }
}
