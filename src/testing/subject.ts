import { activeElementNear } from '../a11y/active-element.js';
import { isVisible } from '../a11y/focus-order.js';
import { describeElement } from './describe-element.js';
import { pause, real } from './real-time.js';

export type Direction = 'ltr' | 'rtl';

/** Presses keys written as user-event writes them, such as `{Shift>}{Tab}{/Shift}`. */
export type Keyboard = (keys: string) => Promise<unknown>;

/** One line of a pattern's keyboard table. */
export interface Check {
  name: string;
  /** Whether the ARIA Authoring Practices mark the key as optional. */
  optional?: boolean;
  run(subject: Subject): Promise<void>;
}

const MOST_TABS = 20;

function toKeyboardText(combination: string): string {
  const held = combination.split('+');
  const key = held.pop() ?? '';
  const pressed = key === 'Space' ? ' ' : key.length === 1 ? key.replace(/[{[]/, '$&$&') : `{${key}}`;
  return [...held.map((name) => `{${name}>}`), pressed, ...held.map((name) => `{/${name}}`)].join('');
}

/** A mounted widget, as a check sees it. A button stands on each side, for Tab to come from and go to. */
export class Subject {
  readonly forward: string;
  readonly back: string;
  readonly before: HTMLElement;
  readonly after: HTMLElement;
  private readonly pressed: string[] = [];

  constructor(
    readonly container: Element,
    direction: Direction,
    private readonly keyboard: Keyboard,
    private readonly timeout: number,
  ) {
    [this.forward, this.back] =
      direction === 'rtl' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
    this.before = container.ownerDocument.createElement('button');
    this.after = container.ownerDocument.createElement('button');
    const isBody = container === container.ownerDocument.body;
    container[isBody ? 'prepend' : 'before'](this.before);
    container[isBody ? 'append' : 'after'](this.after);
    this.before.textContent = 'Before the widget';
    this.after.textContent = 'After the widget';
  }

  release(): void {
    this.before.remove();
    this.after.remove();
  }

  private get root() {
    return this.container.getRootNode() as Document | ShadowRoot;
  }

  get focused(): HTMLElement | null {
    return activeElementNear(this.container);
  }

  /** The element that a screen reader is on: the focused one, or its active descendant. */
  get current(): HTMLElement | null {
    return this.related(this.focused, 'aria-activedescendant') ?? this.focused;
  }

  related(element: Element | null | undefined, attribute: string): HTMLElement | null {
    const id = element?.getAttribute(attribute)?.split(' ')[0];
    return id ? this.root.getElementById(id) : null;
  }

  /** Visible matches. By default they are sought in the whole page, since a popup may be in a portal. */
  all(selector: string, within: ParentNode = this.root): HTMLElement[] {
    return [...within.querySelectorAll<HTMLElement>(selector)].filter(isVisible);
  }

  async press(...combinations: string[]): Promise<void> {
    for (const combination of combinations) {
      this.pressed.push(combination);
      await this.keyboard(toKeyboardText(combination));
    }
  }

  /** Waits for `read` to give something, and otherwise fails with the keys that led here. */
  async until<T>(expectation: string, read: () => T): Promise<NonNullable<Exclude<T, false>>> {
    for (const deadline = real('Date').now() + this.timeout; ; await pause(10)) {
      const value = read();
      if (value) return value as NonNullable<Exclude<T, false>>;
      if (real('Date').now() < deadline) continue;
      const keys = this.pressed.join(', ') || 'none';
      throw new Error(
        `Expected ${expectation}. Focus is on ${describeElement(this.current)}. Keys pressed: ${keys}.`,
      );
    }
  }

  async reaches(element: Element | null | undefined): Promise<void> {
    await this.until(`focus on ${describeElement(element)}`, () => element?.contains(this.current));
  }

  /** Tabs into the first element that matches, and gives that element. */
  async enter(selector: string): Promise<HTMLElement> {
    const widget = await this.until(`a visible element inside the container that matches ${selector}`, () =>
      this.all(selector, this.container).find((match) => match !== this.before && match !== this.after),
    );
    if (!widget.contains(this.focused)) this.before.focus();
    for (let count = 0; count < MOST_TABS && !widget.contains(this.focused); count++) await this.press('Tab');
    await this.until(`Tab to reach ${describeElement(widget)}`, () => widget.contains(this.focused));
    return widget;
  }
}
