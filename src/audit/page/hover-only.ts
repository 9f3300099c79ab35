import { nameOf } from './describe.js';
import {
  closest,
  contains,
  findUsable,
  isShown,
  isTextField,
  kindOf,
  lineage,
  queryAll,
  related,
} from './dom.js';
import { ask } from './driver.js';
import { isUnseen } from './focus-place.js';
import { findHoverTriggers } from './hover-triggers.js';
import { handles } from './listeners.js';
import { hasWords, OPERABLE, watchScreen } from './on-screen.js';
import { AT_REST } from './route.js';
import { eventually, type Session } from './session.js';
import { leadsTo } from './timers.js';

const MOST_KINDS = 20;
const MOST_OF_A_KIND = 2;
const MOST_AT_FAULT = 10;

function hover(element: HTMLElement): Promise<unknown> {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const box = element.getClientRects()[0] ?? element.getBoundingClientRect();
  let [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  for (const frame of lineage(element).filter((node) => node !== element && node.localName === 'iframe')) {
    const outer = frame.getBoundingClientRect();
    [x, y] = [x + outer.x + frame.clientLeft, y + outer.y + frame.clientTop];
  }
  return ask({ hover: { x, y } });
}

const leave = () => ask({ hover: { x: -1, y: -1 } });

/** What keys can get to with the pointer away: the tab stops, and the items that arrows move among. */
interface Reach {
  controls: Set<HTMLElement>;
  addresses: Set<string | null>;
}

function findReach(): Reach {
  const roves = (element: HTMLElement) =>
    element.hasAttribute('tabindex') && closest(element, '[role=toolbar], [role=tablist], [role=radiogroup]');
  const controls = findUsable(document, `${OPERABLE}, [tabindex]`).filter(
    (one) => one.tabIndex >= 0 || roves(one),
  );
  return { controls: new Set(controls), addresses: new Set(controls.map((one) => one.getAttribute('href'))) };
}

/** Whether a control is one that Tab reaches anyway, or a pointer's copy of one. */
function isSpare(reach: Reach, element: Element): boolean {
  const control = closest(element, OPERABLE);
  if (!control) return false;
  const href = control.getAttribute('href');
  const isPermalink = href?.startsWith('#') && href.length > 1 && !hasWords(control.textContent);
  return (
    reach.controls.has(control) ||
    Boolean(isPermalink) ||
    control.matches('[aria-hidden=true], [aria-keyshortcuts], [tabindex="-1"]:not([role^=menuitem])') ||
    (href !== null && href !== '#' && reach.addresses.has(href))
  );
}

/** Whether pressing a stop could be what opens it. The pass presses no ordinary button to see. */
function mayOpenByKeys(stop: HTMLElement): boolean {
  // Keys have work of their own in a link or a field, so a listener on the whole page is not for them.
  const isBusy = isTextField(stop) || stop.matches('a[href]:not([href^="#"], [href^="javascript:" i])');
  const around = isBusy
    ? lineage(stop).filter((node) => !node.matches('html, body'))
    : [...lineage(stop), stop.ownerDocument];
  const events = ['KeyDown', 'KeyUp', ...(stop.matches('a, button, input') ? ['Click'] : [])];
  return (
    stop.matches('summary, [type=checkbox], [aria-expanded], [aria-haspopup], [command]') ||
    around.some((node) => handles(node, events))
  );
}

async function tryTrigger(session: Session, reach: Reach, trigger: HTMLElement): Promise<void> {
  const findAdded = watchScreen(trigger);
  const findNew = () =>
    findAdded().filter(([element]) => contains(element, trigger) || !isSpare(reach, element));
  let shown: ReturnType<typeof findNew> = [];
  const shows = () => (shown = findNew()).length > 0;
  const isBack = () => findNew().some(([, text]) => shown.some(([, known]) => known === text));

  if (!(await leadsTo(trigger, () => hover(trigger), shows))) return void (await leave());
  const elements = shown.map(([element]) => element as HTMLElement);
  const controls = elements.filter((element) => element.matches(OPERABLE) && !contains(element, trigger));
  const first = shown.find(([, text]) => text)?.[1] ?? nameOf(elements[0] ?? trigger);
  // What is shown may lie beside the trigger, or at the end of the body.
  const parent = lineage(trigger)[1];
  const isBeside = parent && !parent.matches('body, main, form') && !contains(trigger, elements[0] ?? null);
  const host = isBeside && contains(parent, elements[0] ?? null) ? parent : trigger;
  // A clock or a carousel changes by itself, and does not come and go with the pointer.
  const follows =
    (await leadsTo(trigger, leave, () => !isBack())) &&
    (await leadsTo(trigger, () => hover(trigger), isBack));
  await leadsTo(trigger, leave, () => !isBack());
  if (!follows) return;

  const labelled = (closest(trigger, 'label') as HTMLLabelElement | undefined)?.control;
  const stops = [...reach.controls].filter(
    (stop) =>
      isShown(stop) &&
      (contains(host, stop) ||
        contains(stop, trigger) ||
        stop === labelled ||
        related(stop, 'aria-describedby').some((one) => contains(one, elements[0] ?? null))),
  );
  for (const stop of stops.slice(0, 5)) {
    await session.returnTo(stop);
    // Libraries show nothing on focus until a key says that the pointer is no longer in use.
    await session.press('Tab');
    await leadsTo(trigger, () => session.returnTo(stop), isBack);
    if (await eventually(isBack, 100)) return stop.blur();
  }

  const isMenu = controls.length > 1;
  const mayBeElsewhere =
    stops.length > 0 && !isMenu && (controls.length > 0 || closest(elements[0] ?? null, 'a[href]'));
  // A chart's figures may be in a table too.
  const isChart = closest(trigger, 'svg *, canvas') ?? trigger.querySelector('canvas, svg text');
  const isCertain = !stops.some(mayOpenByKeys) && !mayBeElsewhere && !isChart;
  const what = `${isMenu ? 'a menu, with ' : ''}${first ? `"${first.slice(0, 60)}"` : 'a control'}`;
  session[isCertain ? 'report' : 'review'](
    'hover-only',
    trigger,
    `Hover shows ${what}, but ${stops.length > 0 ? 'focus does not' : 'nothing there takes focus'}.`,
    stops[0] ? session.routeTo(stops[0]) : AT_REST,
  );
}

/** Browsers show a title on hover. On an icon or a field it is often the only place where help is given. */
function reviewTitles(session: Session) {
  for (const element of queryAll(document, '[title]:not(iframe, img, abbr, time, [pattern])')) {
    const { title, labels } = element as HTMLInputElement;
    const isIcon = !hasWords(element.textContent) && !closest(element, OPERABLE) && element.offsetWidth <= 48;
    const isHint =
      element.matches('input, select, textarea') && labels?.length && !handles(element, ['Focus', 'FocusIn']);
    if (!(isIcon || isHint) || title.trim().split(/\s+/).length < 4) continue;
    if (isShown(element) && !isUnseen(element) && !element.parentElement?.innerText?.includes(title))
      session.review('hover-only', element, 'Its title is help that only a mouse is sure to show.', AT_REST);
  }
}

/** Finds menus and tooltips that the pointer brings up, and focus does not. */
export async function checkHover(session: Session): Promise<void> {
  reviewTitles(session);
  const counts = new Map<string, number>();
  const tried: HTMLElement[] = [];
  let reach;
  for (const trigger of findHoverTriggers()) {
    const kind = kindOf(trigger);
    const count = counts.get(kind) ?? 0;
    if (count === MOST_OF_A_KIND || !isShown(trigger) || isUnseen(trigger)) continue;
    if (count === 0 && counts.size === MOST_KINDS)
      return session.note(`Only the first ${MOST_KINDS} kinds of element that answer to hover were tried.`);
    const isKnown = (node: HTMLElement) => session.hasReported(node, 'hover-only', 'pointer-only');
    if ([...lineage(trigger), ...tried.filter((one) => contains(trigger, one))].some(isKnown)) continue;
    tried.push(trigger);
    await tryTrigger(session, (reach ??= findReach()), trigger);
    // While they are at fault, more of a kind are tried.
    if (!isKnown(trigger) || tried.length >= MOST_AT_FAULT) counts.set(kind, count + 1);
  }
}
