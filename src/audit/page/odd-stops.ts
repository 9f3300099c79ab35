// Tab stops that are not what they seem.
import { closest, isShown, kindOf, lineage, queryAll, styleOf } from './dom.js';
import { isUnseen } from './focus-place.js';
import { handles } from './listeners.js';
import { OPERABLE, watchScreen } from './on-screen.js';
import { isClickable } from './pointer-only.js';
import { AT_REST } from './route.js';
import type { Session } from './session.js';
import { leadsTo } from './timers.js';

const PLAIN =
  ':is(p, div, span, h1, h2, h3, h4, h5, h6, ul, ol, li, dt, dd, td, th, b, i, em, strong, small, label, blockquote, img, a:not([href]))' +
  ':is(:not([role]), [role=none], [role=presentation], [role=heading], [role=paragraph])';

/** A name, a description or a hint says that someone meant it to be stopped at. */
const MEANT =
  '[aria-label], [aria-labelledby], [aria-describedby], [aria-haspopup], [aria-expanded], [aria-live], [aria-keyshortcuts], ' +
  '[title], [interestfor], [draggable=true], :has(:disabled, [aria-disabled=true], pre, table, canvas, video)';

const IN_A_WIDGET =
  'pre, [contenteditable], [role=grid], [role=treegrid], [role=tree], [role=listbox], [role=feed], [role=application]';

const KEYS = ['KeyDown', 'KeyUp', 'KeyPress'];
const FOCUS = ['Focus', 'FocusIn'];

/** A box that can scroll needs a stop, even if at this width all of it fits. */
const mayScroll = (element: Element) =>
  styleOf(element).overflow !== 'visible' && element.localName !== 'img';

async function checkPlainStop(session: Session, stop: HTMLElement, showsMore: Map<string, boolean>) {
  if (!stop.matches(PLAIN) || stop.matches(MEANT) || closest(stop, IN_A_WIDGET) || stop.shadowRoot) return;
  // An empty one guards the edge of a focus trap.
  if (isUnseen(stop) || mayScroll(stop) || (!stop.textContent.trim() && !stop.matches('img, :has(img, svg)')))
    return;
  const around = lineage(stop).filter((node) => !node.matches('html, body'));
  if (handles(stop, FOCUS) || around.some((node) => handles(node, KEYS))) return;
  if ([stop, ...queryAll(stop, '*')].some((node) => session.hasReported(node, 'hover-only'))) return;

  const { body, documentElement } = stop.ownerDocument;
  // Most pages listen for some shortcut. That is not for a paragraph with nothing to know it by.
  const isProse = stop.matches('p') && Object.keys(stop.dataset).length === 0;
  const wholePage = isProse && !isClickable(stop) ? [] : [body, documentElement, stop.ownerDocument, window];
  const mayBeHeard = [...around, ...wholePage].some((node) => handles(node, [...KEYS, ...FOCUS]));
  const verdict = mayBeHeard ? 'review' : 'report';
  const keys = session.routeTo(stop);
  if (isClickable(stop)) {
    const problem = 'It answers to a click and takes focus, but has no listener for keys.';
    if (!stop.querySelector(OPERABLE))
      session[verdict]('no-key-handler', stop, problem, session.routeTo(stop, 'Enter'));
    return;
  }
  const kind = kindOf(stop);
  if (!showsMore.has(kind)) {
    (stop.ownerDocument.activeElement as HTMLElement | null)?.blur();
    const findAdded = watchScreen(stop);
    const hasAdded = () => findAdded().length > 0;
    showsMore.set(kind, await leadsTo(stop, () => session.returnTo(stop), hasAdded));
  }
  if (!showsMore.get(kind))
    session[verdict](
      'empty-tab-stop',
      stop,
      'Tab stops at it, but it is no control and shows nothing more.',
      keys,
    );
}

function checkLink(session: Session, link: HTMLElement) {
  const href = link.getAttribute('href')?.trim() ?? '';
  const isScripted = /^javascript:/i.test(href) || (/^#!?$/.test(href) && handles(link, ['Click']));
  if (isScripted && link.matches('a:not([role], [aria-current])') && !closest(link, 'nav, [role=navigation]'))
    session.review(
      'link-as-button',
      link,
      'It is announced as a link and ignores Space, but runs a script and has no address.',
      session.routeTo(link),
    );
}

export function checkAccessKeys(session: Session): void {
  const elements = queryAll(document, '[accesskey]:not([accesskey=""])').filter(isShown);
  const keyOf = ({ accessKey }: HTMLElement) => accessKey.toLowerCase();
  // axe reports a key that two elements have.
  const counts = new Map<string, number>();
  for (const key of elements.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  for (const element of elements)
    if (counts.get(keyOf(element)) === 1 && !element.matches('[aria-keyshortcuts], [title]'))
      session.review(
        'access-key',
        element,
        "Its accesskey may take a browser's or a screen reader's shortcut.",
        AT_REST,
      );
}

export async function checkOddStops(session: Session, stops: HTMLElement[]): Promise<void> {
  const showsMore = new Map<string, boolean>();
  for (const stop of stops.filter(isShown)) {
    checkLink(session, stop);
    if (stop.hasAttribute('tabindex')) await checkPlainStop(session, stop, showsMore);
  }
}
