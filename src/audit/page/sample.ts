// Which controls are pressed, and in what order.
import { saysLogout } from '../links.js';
import { nameOf } from './describe.js';
import { closest, findUsable, kindOf } from './dom.js';
import { fragmentOf, targetOf } from './in-page-links.js';
import { isExcluded } from './scopes.js';
import type { Session } from './session.js';

export const CUSTOM =
  ':is([role=button], [role=checkbox], [role=switch], [role=link]):not(button, input, summary)';

export const CHECKABLE = '[role=checkbox], [role=switch]';

const PRESSABLE = `button, summary, input:is([type=button], [type=submit], [type=image]), a[href], ${CUSTOM}`;

/** The keyboard pass has operated these. */
const OPERATED = [
  '[aria-haspopup]:not([aria-haspopup=false]), [command=show-modal], [aria-readonly=true]',
  ':is([role=combobox], [role=tab], [role=radio], [role=option], [role=slider], [role^=menuitem])',
].join();

function isWorthPressing(session: Session, control: HTMLElement): boolean {
  if (
    control.matches(OPERATED) ||
    closest(control, '[role=menu], [role=listbox]') ||
    control.isContentEditable
  )
    return false;
  if (
    control.matches('a[href]:not([role=button], [href^="javascript:"])') &&
    fragmentOf(control) === undefined
  )
    return false;
  // What keys cannot reach has been reported as that.
  if (control.tabIndex < 0 && !session.hasReached(control)) return false;
  // Logging out is often a GET, which nothing blocks, and would end the session of every page after this.
  return ![nameOf(control), control.id].some(saysLogout);
}

/** Controls that differ only in a number, as in rows of a table, do one job. */
const jobOf = (control: HTMLElement) =>
  [kindOf(control), nameOf(control).replace(/\d+/g, ''), control.id.replace(/\d+/g, '')].join();

/** Gives controls that are unlike those pressed so far first, so that a limit on presses leaves out the least. */
export class Sample {
  private readonly jobs = new Set<string>();
  private readonly pressed = new WeakSet<Element>();
  private readonly counts = new Map<string, number>();
  /** Whether a control with a job of its own was passed over. */
  hasLeftAny = false;

  constructor(
    private readonly session: Session,
    private readonly mostOfAKind: number,
  ) {}

  /** The page is read afresh each time, since a press may have changed it. */
  next(): HTMLElement | undefined {
    let best: { control: HTMLElement; kind: string; rank: number } | undefined;
    this.hasLeftAny = false;
    for (const control of findUsable(document, PRESSABLE)) {
      if (this.pressed.has(control) || isExcluded(control) || !isWorthPressing(this.session, control))
        continue;
      const leadsNowhere = fragmentOf(control) && !targetOf(control);
      const kind = `${kindOf(control)} ${Boolean(leadsNowhere)}`;
      const count = this.counts.get(kind) ?? 0;
      const rank = count + (control.matches(CUSTOM) ? 0 : 0.5);
      if ((best && rank >= best.rank) || this.jobs.has(jobOf(control))) continue;
      if (count < this.mostOfAKind) best = { control, kind, rank };
      else this.hasLeftAny = true;
    }
    if (!best) return undefined;
    this.pressed.add(best.control);
    this.jobs.add(jobOf(best.control));
    this.counts.set(best.kind, (this.counts.get(best.kind) ?? 0) + 1);
    return best.control;
  }
}
