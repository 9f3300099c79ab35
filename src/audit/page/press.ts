import { hasSubstance, type Change } from './changes.js';
import { nameOf, selectorOf } from './describe.js';
import { focused } from './dom.js';
import { ask } from './driver.js';
import { finishAnimations } from './focus-place.js';
import { held } from './held.js';
import { addUnrecordedListener } from './listeners.js';
import type { MessageWatch } from './messages.js';
import { eventually, pause, type Session } from './session.js';

/** A timer that is longer is not part of the press, but something that follows it. */
const LONGEST_DELAY_MS = 500;

const STATES = ['aria-expanded', 'aria-pressed', 'aria-checked', 'aria-selected', 'aria-current'];

/** All that a screen reader could say differently of a control. */
export const stateOf = (control: HTMLElement) =>
  JSON.stringify([
    nameOf(control),
    control.innerText,
    (control as HTMLButtonElement).value,
    control.title,
    [...control.querySelectorAll('[alt], [aria-label]')].map((part) => [
      part.getAttribute('alt'),
      nameOf(part),
    ]),
    STATES.map((name) => control.getAttribute(name)),
  ]);

const countHeld = () => held.request + held.exit;

/** One press of a control, and what came of it. It follows the page until `end`. */
export class Press {
  readonly selector: string;
  readonly change: Change;
  /** The keys that lead to this press, and make it. */
  keys: string[] = [];
  /** The click that a key sends. */
  click?: Event;
  hasThrown = false;
  /** What it hid that has text. */
  hidden: HTMLElement[] = [];
  private readonly before: { state: string; held: number; address: string };
  private readonly listeners = new AbortController();

  constructor(
    private readonly session: Session,
    private readonly messages: MessageWatch,
    readonly control: HTMLElement,
  ) {
    this.selector = selectorOf(control);
    this.change = messages.changes.begin();
    this.before = { state: stateOf(control), held: countHeld(), address: this.view.location.href };
    const options = { capture: true, signal: this.listeners.signal };
    addUnrecordedListener.call(this.view, 'click', (event) => (this.click ??= event), options);
    for (const type of ['error', 'unhandledrejection'])
      addUnrecordedListener.call(this.view, type, () => (this.hasThrown = true), {
        ...options,
        capture: false,
      });
  }

  get view(): Window {
    return this.control.ownerDocument.defaultView ?? window;
  }

  /** Whether the audit stopped something, so that the page is not as a user would find it. */
  get wasHeld(): boolean {
    return countHeld() > this.before.held;
  }

  get hasNewState(): boolean {
    return stateOf(this.control) !== this.before.state;
  }

  get hasNewAddress(): boolean {
    return this.view.location.href !== this.before.address;
  }

  get hasMovedFocus(): boolean {
    return focused() !== this.control;
  }

  get hasEffect(): boolean {
    return this.change.isMutated || this.wasHeld || this.hasNewAddress || this.hasMovedFocus;
  }

  private look() {
    if (this.change.isMutated) finishAnimations(this.control);
    this.messages.changes.update(true);
    this.messages.notice();
  }

  /** Waits for the short timers that the press has started, unless `isDone` first. */
  async outlast(isDone: () => unknown): Promise<void> {
    const { timers } = this.change;
    // A clock or an animation starts one timer after another, for ever.
    const isAtWork = () =>
      timers.slice(0, 8).some(({ isPending, delay }) => isPending && delay <= LONGEST_DELAY_MS);
    while (isAtWork() && !isDone()) {
      const hasEnded = await eventually(() => (this.look(), !isAtWork() || isDone()), 2 * LONGEST_DELAY_MS);
      // What the last one did may be drawn a moment later.
      await pause();
      this.look();
      if (!hasEnded) return;
    }
  }

  /** With no key, it is clicked. */
  async make(key?: string): Promise<this> {
    if (key) await this.session.press(key);
    else {
      this.control.click();
      await pause();
    }
    this.keys = this.session.keys;
    this.look();
    const { change } = this;
    const isDone = () =>
      this.wasHeld || this.hasNewState || change.hasRemoved || change.shown.some(hasSubstance);
    if (!isDone()) await this.outlast(isDone);
    if (!this.wasHeld && !this.hasNewState) await ask({ answers: true }).then(() => this.look());
    if (change.isMutated) this.hidden = this.messages.changes.scan();
    return this;
  }

  end(): void {
    this.listeners.abort();
    this.messages.changes.end(this.change);
  }
}
