import { closest, isElement, isShown, lineage } from './dom.js';
import { addUnrecordedListener } from './listeners.js';
import { hearTimers, type Timer } from './schedule.js';

export const LIVE =
  '[aria-live]:not([aria-live=off]), [role=alert], [role=status], [role=log], [role=alertdialog], output';

const PARTS = 'img, input, button, select, textarea, iframe';

export const textOf = (node: Node) => (node.textContent ?? '').replace(/\s+/g, ' ').trim();

export const isSeen = (element: Element) =>
  isShown(element) && (element.checkVisibility({ opacityProperty: true }) || !element.checkVisibility());

/** Whether there is anything to read or use in it, as there is not in a backdrop. */
export const hasSubstance = (element: HTMLElement) =>
  textOf(element) !== '' || element.matches(`${PARTS}, :has(${PARTS})`);

/** The elements that are not inside another of them. */
export function outermost(elements: Iterable<HTMLElement>): HTMLElement[] {
  const all = new Set(elements);
  return [...all].filter((element) => !lineage(element).some((outer) => outer !== element && all.has(outer)));
}

/** What a page has done since some moment. */
export class Change {
  isMutated = false;
  /** Whether a live region has something new to say. */
  isAnnounced = false;
  /** Whether any text was taken out of the page. */
  hasRemoved = false;
  readonly timers: Timer[] = [];
  readonly appeared = new Set<HTMLElement>();

  /** What has appeared and is still there. */
  get shown(): HTMLElement[] {
    return outermost([...this.appeared].filter(isSeen));
  }
}

/** Follows what appears in a page, its shadow roots and its frames. */
export class Changes {
  private readonly open = new Set<Change>();
  /** The outermost elements that cannot be seen. Any that appears is one of these, or is new. */
  private readonly unseen = new Set<HTMLElement>();
  private readonly observer = new MutationObserver((records) => this.read(records));
  private readonly views = new Set<Window>();
  private readonly listeners = new AbortController();
  private isStale = false;

  /** `onTurn` is called as each key goes down, and as focus or the pointer leaves anything. */
  constructor(private readonly onTurn: () => void) {}

  /** Looks at the whole page afresh. Gives the elements with something in them that have been hidden since the last look. */
  scan(): HTMLElement[] {
    this.update();
    const before = new Set(this.unseen);
    this.unseen.clear();
    this.enter(document);
    return [...this.unseen].filter((element) => !before.has(element) && textOf(element));
  }

  private enter(root: Document | ShadowRoot) {
    this.observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
    const view = (root as Document).defaultView;
    if (view && !this.views.has(view)) {
      this.views.add(view);
      hearTimers(view, (timer) => this.open.forEach(({ timers }) => timers.push(timer)));
      const options = { capture: true, signal: this.listeners.signal };
      for (const type of ['keydown', 'focusout', 'pointerout'])
        addUnrecordedListener.call(view, type, this.onTurn, options);
    }
    this.descend(root);
  }

  private descend(parent: ParentNode) {
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
      if (child.matches('head, script, style, template, svg, option')) continue;
      if (!isSeen(child)) this.unseen.add(child as HTMLElement);
      else {
        const inner = child.shadowRoot ?? (child as HTMLIFrameElement).contentDocument;
        if (inner) this.enter(inner);
        this.descend(child);
      }
    }
  }

  private read(records: MutationRecord[]) {
    if (records.length === 0) return;
    this.isStale = true;
    const removed = new Set(records.flatMap(({ removedNodes }) => [...removedNodes].map(textOf)));
    removed.delete('');
    let [isAnnounced, hasRemoved] = [false, removed.size > 0];
    for (const { type, target, addedNodes } of records) {
      if (type === 'attributes') continue;
      const parent = isElement(target) ? target : target.parentElement;
      hasRemoved ||= type === 'characterData';
      const news = type === 'characterData' ? [target] : [...addedNodes];
      isAnnounced ||= news.some(textOf) && Boolean(closest(parent, LIVE));
      for (const node of news) {
        const element = isElement(node) ? node : textOf(node) && parent;
        // What is only moved, or drawn again, is not new.
        if (element && !removed.has(textOf(node))) this.unseen.add(element);
      }
    }
    for (const change of this.open) {
      change.isMutated = true;
      change.isAnnounced ||= isAnnounced;
      change.hasRemoved ||= hasRemoved;
    }
  }

  /** Brings the open changes up to date. CSS can show an element with no mutation, which only `isThorough` finds. */
  update(isThorough = false): void {
    this.read(this.observer.takeRecords());
    if (!this.isStale && !isThorough) return;
    this.isStale = false;
    for (const element of this.unseen) {
      if (element.isConnected && !isSeen(element)) continue;
      this.unseen.delete(element);
      if (element.isConnected) for (const { appeared } of this.open) appeared.add(element);
    }
  }

  begin(): Change {
    this.update();
    const change = new Change();
    this.open.add(change);
    return change;
  }

  end(change: Change): void {
    this.update();
    this.open.delete(change);
  }

  stop(): void {
    this.observer.disconnect();
    this.listeners.abort();
    for (const view of this.views) {
      try {
        hearTimers(view);
      } catch {
        // The frame has gone on to another origin.
      }
    }
  }
}
