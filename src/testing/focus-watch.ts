import { deepActiveElement, isFocusLost } from '../a11y/active-element.js';
import { isVisible } from '../a11y/focus-order.js';
import { keyOf } from '../a11y/key-of.js';
import { describeElement } from './describe-element.js';
import { afterFrame, fakeClock } from './real-time.js';

type Cause = 'removed' | 'hidden' | 'disabled' | 'made inert' | 'blurred';

/** A press of the pointer or of Tab, by which a user may take focus away on purpose. */
interface Gesture {
  event: Event;
  from: Element | null;
  isOnEmptySpace: boolean;
}

const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]';

/** The element, and the host of each shadow root around it. */
function withHosts(element: Element): Element[] {
  const root = element.getRootNode();
  return root.nodeType === 11 && 'host' in root ? [element, ...withHosts(root.host as Element)] : [element];
}

/** Why an element cannot hold focus. jsdom leaves focus on such an element, where a browser would drop it. */
function whyUnfit(element: Element): Cause | undefined {
  if (!element.isConnected) return 'removed';
  if (element.matches(':disabled')) return 'disabled';
  const chain = withHosts(element);
  if (chain.some((node) => node.closest('[inert]'))) return 'made inert';
  // A browser's own check covers the hosts, and would take one with `display: contents` for hidden.
  return (typeof element.checkVisibility === 'function' ? [element] : chain).every(isVisible)
    ? undefined
    : 'hidden';
}

/** Follows focus in a document and its open shadow roots, and notes each time that it is lost. */
export class FocusWatch {
  readonly losses: string[] = [];
  sawFocus = false;
  private holder: Element | null = null;
  private gesture?: Gesture;
  private lastInput = '';
  /** Counts changes of focus, so that a wait begun for one loss does not cut short the next one's. */
  private turn = 0;
  private isWaiting = false;
  private readonly roots = new Set<Node>();
  private readonly undo: (() => void)[] = [];

  constructor(private readonly page: Document) {
    this.watchRoot(page);
    for (const type of ['keydown', 'pointerdown']) this.listen(page, type, (event) => this.onInput(event));
    this.listen(page, 'mousedown', (event) => this.beginGesture(event));
    for (const type of ['keyup', 'mouseup']) this.listen(page, type, () => this.endGesture());
    this.follow();
  }

  stop(): void {
    this.turn++;
    for (const undo of this.undo) undo();
  }

  /** Notes a loss if focus is lost now, with no more time to mend it. */
  judge(): void {
    this.follow();
    const cause = this.cause();
    if (!cause) return;
    if (!this.isExcused(cause)) {
      this.losses.push(`${describeElement(this.holder)} was ${cause} while it had focus${this.lastInput}.`);
    }
    this.hold(null);
  }

  private listen(target: Node, type: string, listener: (event: Event) => void) {
    target.addEventListener(type, listener, true);
    this.undo.push(() => target.removeEventListener(type, listener, true));
  }

  // Neither mutations nor moves of focus within a shadow root are heard outside it.
  private watchRoot(root: Node) {
    if (this.roots.has(root)) return;
    this.roots.add(root);
    this.listen(root, 'focus', () => this.follow());
    this.listen(root, 'blur', () => void this.judgeLater());
    const observer = new (this.page.defaultView ?? globalThis).MutationObserver(() => {
      if (this.cause()) void this.judgeLater();
    });
    observer.observe(root, { subtree: true, childList: true, attributes: true });
    this.undo.push(() => observer.disconnect());
  }

  private hold(element: Element | null) {
    this.holder = element;
    this.turn++;
    this.isWaiting = false;
  }

  private follow() {
    const element = deepActiveElement(this.page);
    if (!element || isFocusLost(this.page) || element === this.holder) return;
    // In jsdom, an element whose loss has been noted is still the active one.
    if (!this.holder && this.sawFocus && whyUnfit(element)) return;
    this.hold(element);
    this.sawFocus = true;
    for (const node of withHosts(element)) this.watchRoot(node.getRootNode());
  }

  private cause(): Cause | undefined {
    if (!this.holder) return undefined;
    return whyUnfit(this.holder) ?? (isFocusLost(this.page) ? 'blurred' : undefined);
  }

  private async judgeLater() {
    // While the test holds the clock no frame passes, so the page has until the next input.
    if (this.isWaiting || fakeClock()) return;
    this.isWaiting = true;
    const { turn } = this;
    await afterFrame();
    if (turn !== this.turn) return;
    this.isWaiting = false;
    this.judge();
  }

  private onInput(event: Event) {
    this.judge();
    this.gesture = undefined;
    const key = keyOf(event as KeyboardEvent);
    const target = describeElement(event.composedPath()[0] as Element);
    this.lastInput = key ? `, after the key ${key === ' ' ? 'Space' : key}` : `, after a click on ${target}`;
    if (key === 'Tab' || event.type === 'pointerdown') this.beginGesture(event);
  }

  private beginGesture(event: Event) {
    const isOnControl = event.composedPath().some((node) => (node as Partial<Element>).matches?.(FOCUSABLE));
    this.gesture = { event, from: this.holder, isOnEmptySpace: event.type !== 'keydown' && !isOnControl };
  }

  private endGesture() {
    const cause = this.cause();
    if (cause && this.isExcused(cause)) this.hold(null);
    this.gesture = undefined;
  }

  // Tab may leave the page, and Safari does not focus a button on click: both only blur what had focus.
  private isExcused(cause: Cause): boolean {
    if (!this.gesture || this.gesture.event.defaultPrevented) return false;
    return this.gesture.isOnEmptySpace || (cause === 'blurred' && this.holder === this.gesture.from);
  }
}
