import { tabbable } from 'tabbable';
import { nameOf, selectorOf } from './describe.js';
import { closest, contains, focused, isModal, lineage } from './dom.js';
import { FocusAppearance } from './focus-appearance.js';
import { addUnrecordedListener } from './listeners.js';
import { isExcluded } from './scopes.js';
import { eventually, type Session } from './session.js';

export const DIALOG = 'dialog, [role=dialog], [role=alertdialog]';

const MOST_STOPS = 300;

/** Presses a key that moves focus. An element with parts of its own, such as a date field, takes several presses. */
async function step(session: Session, key: string): Promise<{ to: HTMLElement | null; dropped?: string }> {
  const from = focused();
  const page = from?.ownerDocument.defaultView ?? window;
  let event: Event | undefined;
  let dropped: string | undefined;
  const listeners = new AbortController();
  const options = { capture: true, signal: listeners.signal };
  addUnrecordedListener.call(page, 'keydown', (pressed) => (event = pressed), options);
  addUnrecordedListener.call(
    page,
    'focus',
    ({ target }) => target instanceof Element && (dropped = selectorOf(target)),
    options,
  );

  const hasParts =
    from?.matches('iframe, embed, object, audio, video, input') || from?.localName.includes('-');
  for (let presses = hasParts ? MOST_STOPS : 1; presses > 0; presses--) {
    event = undefined;
    await session.press(key);
    if (focused() !== from || (event as Event | undefined)?.defaultPrevented || dropped) break;
  }
  // A script that takes over Tab may move focus a moment later.
  if (from && focused() === from) await eventually(() => focused() !== from, 300);
  else if (!focused() && dropped) await eventually(focused, 300);
  listeners.abort();
  return { to: focused(), dropped: focused() ? undefined : dropped };
}

/** Escape may leave a cycle, or free the next Tab, as in a code editor. */
async function escapes(session: Session, key: string, cycle: HTMLElement[]): Promise<boolean> {
  const isOut = () => !cycle.includes(focused() as HTMLElement);
  await session.press('Escape');
  for (
    let presses = 0;
    presses <= cycle.length && !(await eventually(isOut, presses === 0 ? 100 : 0));
    presses++
  )
    await session.press(key);
  return isOut();
}

function commonAncestor(elements: HTMLElement[]): HTMLElement {
  const shared = lineage(elements[0] ?? null).find((outer) =>
    elements.every((element) => contains(outer, element)),
  );
  return shared && contains(document.body, shared) ? shared : document.body;
}

/** Puts focus on the stop beyond an excluded trap, which would otherwise hide the rest of the page. */
async function stepOver(session: Session, trap: HTMLElement, key: string): Promise<boolean> {
  const outer = lineage(trap).find((node) => node.getRootNode() === document) ?? trap;
  const stops = tabbable(document.documentElement).filter((stop) => !isExcluded(stop));
  const follows = (stop: Element) => outer.compareDocumentPosition(stop) & Node.DOCUMENT_POSITION_FOLLOWING;
  const next = key === 'Tab' ? stops.find(follows) : stops.findLast((stop) => !follows(stop));
  if (next) await session.returnTo(next as HTMLElement);
  if (focused() === next) return true;
  session.note('An excluded element holds focus, so the tab stops beyond it were not visited.');
  return false;
}

interface Walk {
  key: string;
  appearance: FocusAppearance;
  /** Whether the walk is round a dialog, which may lack the role. */
  isInDialog?: boolean;
  isEnd(element: HTMLElement | null): boolean;
  onStop?(element: HTMLElement): void;
}

async function walk(
  session: Session,
  { key, appearance, isInDialog, isEnd, onStop }: Walk,
): Promise<'ended' | 'trapped'> {
  const seen: HTMLElement[] = [];
  const tried = new Set<HTMLElement>();
  for (let count = 0, isMoved = false; count < MOST_STOPS; count++) {
    const { to, dropped } = isMoved ? { to: focused(), dropped: undefined } : await step(session, key);
    isMoved = false;
    if (dropped) {
      session.report('focus-lost', dropped, `${key} reaches it, and then focus falls to the body.`);
      if (count > seen.length + 5) return 'ended';
    } else if (!to || isEnd(to)) return 'ended';
    else if (seen.includes(to)) {
      const cycle = seen.slice(seen.indexOf(to));
      const holder = commonAncestor(cycle);
      // Tab is meant to cycle in a dialog. Whether Escape leaves it is checked with the dialog.
      if (isInDialog || closest(holder, DIALOG)) return 'ended';
      const keys = session.keys;
      // Escape may have led on to something before the cycle, from where the walk comes round again.
      if (tried.has(to)) return 'ended';
      tried.add(to);
      isMoved = await (isExcluded(holder) ? stepOver(session, holder, key) : escapes(session, key, cycle));
      if (isMoved && seen.includes(focused() as HTMLElement)) return 'ended';
      if (isMoved) continue;
      session.report('keyboard-trap', holder, `${key} cannot leave it, and nor can Escape.`, keys);
      return 'trapped';
    } else {
      seen.push(to);
      if (to.parentElement === document.documentElement) continue;
      await appearance.check(to);
      onStop?.(to);
    }
  }
  session.note(`Only the first and last ${MOST_STOPS} tab stops were visited.`);
  return 'trapped';
}

/** An unseen tab stop at one end of the page, since what Tab does past the end depends on the browser's own interface. */
function addEdge(where: 'prepend' | 'append'): HTMLElement {
  const edge = document.createElement('span');
  edge.tabIndex = where === 'prepend' ? 1 : 0;
  edge.style.cssText = 'position: fixed; top: 0; left: 0; outline: 0';
  document.documentElement[where](edge);
  return edge;
}

/** Tabs from the top of the page to the bottom, and back. Gives the stops on the way down, in order. */
export async function walkPage(session: Session): Promise<HTMLElement[]> {
  const stops: HTMLElement[] = [];
  const edges = [addEdge('prepend'), addEdge('append')] as const;
  const appearance = new FocusAppearance(session);

  edges[0].focus();
  session.route.startAtTop();
  const outcome = await walk(session, {
    key: 'Tab',
    appearance,
    isEnd: (element) => element === edges[1],
    onStop(element) {
      session.stops.add(element);
      stops.push(element);
      const frames = lineage(element).filter((node) => node !== element && node.localName === 'iframe');
      const { width, height } = element.getBoundingClientRect();
      const corners = [element, ...frames].map((node) => node.getBoundingClientRect());
      const [x, y] = [
        corners.reduce((sum, box) => sum + box.x, scrollX),
        corners.reduce((sum, box) => sum + box.y, scrollY),
      ];
      session.result.tabStops.push({ name: nameOf(element), x, y, width, height });
    },
  });

  // From the end, a trap that holds in both directions would be reported twice.
  if (outcome === 'ended' || session.result.notes.length > 0) {
    edges[1].focus();
    await walk(session, {
      key: 'Shift+Tab',
      appearance,
      isEnd: (element) => element === edges[0],
      onStop: (element) => session.stops.add(element),
    });
  }
  edges.forEach((edge) => edge.remove());
  await appearance.compare();
  return stops;
}

/** Tabs round a dialog that has focus, in each direction. Says whether Tab left it. */
export async function walkDialog(
  session: Session,
  dialog: HTMLElement,
  wasModal = isModal(dialog),
): Promise<boolean> {
  const appearance = new FocusAppearance(session);
  const start = focused();
  const name = selectorOf(dialog);
  const isOutside = (element: HTMLElement | null) => !contains(dialog, element);
  if (start && start !== dialog) session.stops.add(start);

  let wasLeft = false;
  for (const key of ['Tab', 'Shift+Tab']) {
    if (!start?.isConnected) break;
    await session.returnTo(start);
    await walk(session, {
      key,
      appearance,
      isInDialog: true,
      isEnd: isOutside,
      onStop: (element) => session.stops.add(element),
    });
    // From a native modal dialog, Tab goes on to the browser's own interface, which leaves the body focused.
    const hasLeft = () => isOutside(focused()) && !dialog.matches(':modal');
    wasLeft ||= hasLeft();
    if (!wasModal || (await eventually(() => !hasLeft(), 200))) continue;
    // With nothing focusable after it, the next press shows where Tab comes round to.
    if (!focused()) await session.press(key);
    if (focused() && hasLeft())
      session.report('modal-leaks-focus', name, `It is modal, but ${key} moves focus to the page behind it.`);
  }
  await appearance.compare();
  if (start && isOutside(focused())) await session.returnTo(start);
  return wasLeft;
}
