import { selectorOf } from './describe.js';
import { current, focused } from './dom.js';

export interface Way {
  keys: string[];
  from?: string;
}

/** For a fault that is there before any key is pressed. */
export const AT_REST: Way = { keys: [] };

const MOVES = /^(Arrow\w+|Home|End)$/;

/** The fewest keys that are known to bring the page to where it is. */
export class Route implements Way {
  keys: string[] = [];
  /** Where they start, if that is not the top of the page. */
  from?: string;
  private readonly firstWays = new Map<Element, Way>();
  /** The places that arrows have only passed through, with the keys to each. */
  private passed: { place: Element | null; keys: string[] }[] = [];

  startAtTop(): void {
    this.take(AT_REST);
  }

  private take({ keys, from }: Way) {
    Object.assign(this, { keys, from, passed: [] });
  }

  /** Call it just before the key is pressed. */
  add(key: string): void {
    this.noteFocus();
    const place = current();
    // An arrow that stayed in place may have changed a value or opened a branch, so it cannot be left out.
    if (this.passed.at(-1)?.place === place) this.passed = [];
    const again = this.passed.findIndex((step) => step.place === place);
    this.keys = (again < 0 ? undefined : this.passed.splice(again)[0]?.keys) ?? this.keys;
    this.passed = MOVES.test(key) ? [...this.passed, { place, keys: this.keys }] : [];
    this.keys = [...this.keys, key];
  }

  noteFocus(): void {
    const element = focused();
    if (element && !this.firstWays.has(element))
      this.firstWays.set(element, { keys: this.keys, from: this.from });
  }

  /** Whether any key has led to the element. */
  hasReached(element: Element): boolean {
    this.noteFocus();
    return this.firstWays.has(element);
  }

  /** How keys first came to the element. */
  wayTo(element: Element): Way {
    return this.firstWays.get(element) ?? { keys: [], from: selectorOf(element) };
  }

  /** Call it when a script has put focus on the element. */
  jumpTo(element: Element): void {
    this.take(this.wayTo(element));
  }
}
