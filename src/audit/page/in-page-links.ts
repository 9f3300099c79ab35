import { isSeen } from './changes.js';
import { nameOf } from './describe.js';
import { contains, focused, isShown } from './dom.js';
import type { Press } from './press.js';
import { eventually, type Session } from './session.js';
import { settings } from './settings.js';

/** The fragment of a link that stays in its page. A router's `#/path` is another page. */
export function fragmentOf(element: HTMLElement): string | undefined {
  if (!element.matches('a[href*="#"]')) return undefined;
  const [address, fragment = ''] = String((element as HTMLAnchorElement).href).split(/#(.*)/);
  const isHere = address === element.ownerDocument.URL.split('#')[0];
  return isHere && !/^!|[/=]|^:~:/.test(fragment) ? fragment : undefined;
}

export function targetOf(link: HTMLElement): HTMLElement | undefined {
  const page = link.ownerDocument;
  const fragment = fragmentOf(link) ?? '';
  const decoded = new URLSearchParams(`id=${fragment.replace(/[+&]/g, encodeURIComponent)}`).get('id') ?? '';
  const named = [fragment, decoded].map(
    (id) => page.getElementById(id) ?? page.querySelector<HTMLElement>(`a[name="${CSS.escape(id)}"]`),
  );
  return named.find(Boolean) ?? (/^(top)?$/i.test(fragment) ? page.body : undefined);
}

/** It is at the start of the page, and says so or shows only with focus. */
function isSkipLink(session: Session, link: HTMLElement): boolean {
  const place = [...session.stops].indexOf(link);
  if (place < 0 || place > 4) return false;
  return (
    /^(skip|jump) (to|past|over|nav|main)/i.test(nameOf(link)) || /skip/i.test(`${link.className} ${link.id}`)
  );
}

/** Checks that a link which has been pressed took the keyboard where it says. `top` is where its target was before. */
export async function checkLink(session: Session, press: Press, top: number | undefined): Promise<void> {
  const { control: link, change } = press;
  const fragment = fragmentOf(link);
  const isSkip = isSkipLink(session, link);
  if (!fragment || (link.matches('[role], [aria-controls], [aria-expanded]') && !isSkip)) return;
  const target = targetOf(link);
  const isScripted = press.click?.defaultPrevented;
  const isElsewhere = () => Boolean(focused()) && press.hasMovedFocus;

  if (!target || !(isShown(target) || target.closest('details, [hidden=until-found]'))) {
    // What a story's link points at is in the page that will hold it.
    if (settings.isStory && !target) return;
    await press.outlast(isElsewhere);
    if (isElsewhere() || change.shown.length > 0 || (!isSkip && (isScripted || change.isMutated))) return;
    const problem = `It points at #${fragment}, which is ${target ? 'hidden' : 'not in the page'}.`;
    return session[isSkip ? 'report' : 'review']('link-leads-nowhere', link, problem, press.keys);
  }
  if (!isScripted || target === link.ownerDocument.body || contains(target, link)) return;

  // A script that only switches a tab or a slide has no need to move focus.
  const hasScrolled = () => Math.abs(target.getBoundingClientRect().top - (top ?? 0)) > 40;
  if (!isSkip && (change.shown.length > 0 || press.hidden.length > 0)) return;
  if (!(await eventually(() => isSkip || press.hasMovedFocus || hasScrolled(), 200))) return;
  // It may move focus when its scrolling ends.
  if (await eventually(() => press.hasMovedFocus || press.hasNewAddress, 1500)) return;
  if (isSeen(link))
    session.report(
      'link-leaves-focus',
      link,
      `Focus stays on it, and does not go to #${fragment}.`,
      press.keys,
    );
}
