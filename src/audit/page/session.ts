import type { KeyboardResult } from '../finding.js';
import { checkContent } from './content/check-content.js';
import { selectorOf } from './describe.js';
import { current, lineage } from './dom.js';
import { ask } from './driver.js';
import { held } from './held.js';
import { Route, type Way } from './route.js';
import { rules, type RuleId } from './rules.js';

/** How long a page has to answer a key before the key counts as doing nothing. */
const PATIENCE_MS = 1000;

// Taken before the page's scripts run, since a story may install fake timers.
const { setTimeout: schedule } = window;
const now = performance.now.bind(performance);

export const pause = (milliseconds = 0) => new Promise((resume) => schedule(resume, milliseconds));

/** Whether something comes to hold. It returns as soon as it does, so only a faulty page is waited for. */
export async function eventually(holds: () => unknown, patience = PATIENCE_MS): Promise<boolean> {
  const deadline = now() + patience;
  // On a busy machine the time can pass with the page never having had a turn, so turns are counted too.
  for (let turns = 0; !holds(); turns++) {
    if (now() > deadline && turns > patience / 50) return false;
    await pause(5);
  }
  return true;
}

/** A bare list starts where the present route does. */
type Keys = string[] | Way;

/** Rules about a key that did not do its job, which a server's answer might have done. */
const NEEDS_ANSWER = /-keys$|^popup-|^escape-|^focus-(not-returned|lost)$/;

/** One page's pass: the keys pressed, and what they found. */
export class Session {
  readonly result: KeyboardResult = { findings: [], review: [], tabStops: [], notes: [] };
  /** What Tab stopped at. */
  readonly stops = new Set<HTMLElement>();
  readonly route = new Route();
  /** Awaited before each key. */
  beforeKey?: () => Promise<void>;
  /** How many requests had been held back before each of the last few keys. */
  private heldBefore: number[] = [];
  /** Has the browser press a key. */
  send = (key: string): Promise<unknown> => ask({ press: key });
  private readonly reported = new Set<string>();
  private readonly subjects = new Map<Element, RuleId[]>();

  /** The keys that lead to where focus is. */
  get keys(): string[] {
    return this.route.keys;
  }

  async press(key: string): Promise<void> {
    await this.beforeKey?.();
    this.heldBefore = [...this.heldBefore.slice(-3), held.request];
    this.route.add(key);
    await this.send(key);
    await pause();
    this.route.noteFocus();
  }

  /** Presses a key, and says whether it changed what `read` gives. */
  async changes(key: string, read: () => unknown = current, patience?: number): Promise<boolean> {
    const before = read();
    await this.press(key);
    return eventually(() => read() !== before, patience);
  }

  /** Whether any key has led to the element. */
  hasReached(element: Element): boolean {
    return this.route.hasReached(element);
  }

  /** The keys that first led to the element, and then `more`. */
  routeTo(element: Element, ...more: string[]): Way {
    const { keys, from } = this.route.wayTo(element);
    return { keys: [...keys, ...more], from };
  }

  /** Whether one of the rules has said something of the element, so that another need not. */
  hasReported(element: Element, ...some: RuleId[]): boolean {
    return some.some((rule) => this.subjects.get(element)?.includes(rule));
  }

  /** Goes straight back to where keys once led. */
  async returnTo(element: HTMLElement): Promise<void> {
    this.route.noteFocus();
    element.focus();
    await pause();
    this.route.jumpTo(element);
  }

  /** `element` may be a selector, for one that has since left the page. */
  report(rule: RuleId, element: Element | string, problem: string, keys: Keys = this.keys): void {
    if (NEEDS_ANSWER.test(rule) && held.request > (this.heldBefore[0] ?? held.request))
      this.review(rule, element, `${problem} It may have waited for a request that the audit blocked.`, keys);
    else this.add('findings', rule, element, problem, keys);
  }

  /** As `report`, for what a person must judge. It fails nothing. */
  review(rule: RuleId, element: Element | string, problem: string, keys: Keys = this.keys): void {
    this.add('review', rule, element, problem, keys);
  }

  private add(
    list: 'findings' | 'review',
    rule: RuleId,
    element: Element | string,
    problem: string,
    keys: Keys,
  ) {
    const selector = typeof element === 'string' ? element : selectorOf(element);
    const key = `${list} ${rule} ${selector}`;
    if (this.reported.has(key)) return;
    this.reported.add(key);
    if (typeof element !== 'string')
      this.subjects.set(element, [...(this.subjects.get(element) ?? []), rule]);
    const { wcag, impact, fix } = rules[rule];
    this.result[list].push({
      source: 'keyboard',
      rule,
      wcag,
      impact,
      selector,
      message: `${problem} ${fix}`,
      ...(Array.isArray(keys) ? { keys, from: this.route.from } : keys),
    });
  }

  /** Runs axe and the content rules on something that keys have opened. */
  async checkLayer(layer: Element): Promise<void> {
    // axe takes only what is in its own document.
    const scope = lineage(layer).find((outer) => outer.ownerDocument === document) ?? layer;
    const { findings, review, notes } = await checkContent(scope, this.keys);
    this.result.findings.push(...findings.map((finding) => ({ ...finding, from: this.route.from })));
    this.result.review.push(...review);
    for (const text of notes) this.note(text);
  }

  note(text: string): void {
    if (!this.result.notes.includes(text)) this.result.notes.push(text);
  }
}
