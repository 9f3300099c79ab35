import { Changes, isSeen, LIVE, textOf, type Change } from './changes.js';
import { selectorOf } from './describe.js';
import { closest, contains, focused, lineage, queryAll } from './dom.js';
import { isUnseen } from './focus-place.js';
import { handles } from './listeners.js';
import { eventually, type Session } from './session.js';

/** 300 words a minute, which is faster than most people read. */
const MS_A_WORD = 200;
/** "Copied" is taken in at a glance. */
const FEWEST_WORDS = 4;
const LONGEST_WATCH_MS = 3000;

const CONTROL = 'a[href], button, input, select, textarea, [role=button], [contenteditable=true]';
const PROGRESS = 'progress, [role=progressbar], [aria-busy=true]';

const countWords = (text: string) =>
  [...new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text)].filter((part) => part.isWordLike)
    .length;

const isOrHas = (element: Element, selector: string) =>
  Boolean(closest(element, selector)) || queryAll(element, selector).length > 0;

export const isLive = (element: Element) => isOrHas(element, LIVE);

/** Whether it is a few sentences of news, and not a control's label, a tooltip or a sign of waiting. */
export function isMessage(element: HTMLElement): boolean {
  const text = textOf(element);
  return (
    /\p{L}/u.test(text) &&
    text.length < 300 &&
    !/(\.\.\.|…)$/.test(text) &&
    !closest(element, CONTROL) &&
    !isOrHas(element, `${PROGRESS}, [role=tooltip], [role=menu], [role=listbox]`) &&
    !contains(element, focused()) &&
    !isUnseen(element)
  );
}

/** Finds messages that a timer takes away too soon. The timer must have been started with the message. */
export class MessageWatch {
  readonly changes = new Changes(() => this.nextTurn());
  private turn: Change;
  private readonly waits: Promise<unknown>[] = [];

  constructor(private readonly session: Session) {
    this.changes.scan();
    this.turn = this.changes.begin();
    session.beforeKey = () => this.finish();
  }

  private nextTurn() {
    this.changes.end(this.turn);
    this.notice();
    this.turn = this.changes.begin();
  }

  /** Starts to follow the messages that this turn has shown so far. */
  notice(): void {
    const { turn } = this;
    if (turn.timers.some(({ isPending }) => isPending))
      for (const element of turn.shown.slice(0, 3).filter(isMessage)) this.follow(element, turn);
  }

  private follow(message: HTMLElement, turn: Change) {
    const text = textOf(message);
    const words = countWords(text);
    const needed = Math.min(words * MS_A_WORD, LONGEST_WATCH_MS);
    const timers = turn.timers.filter(
      ({ isPending, delay, onFiring }) => isPending && !onFiring && delay >= 100 && delay < needed,
    );
    if (words < FEWEST_WORDS || timers.length === 0) return;
    const { session, changes } = this;
    const [selector, { keys }] = [selectorOf(message), session];
    const canPause = [...lineage(message).slice(0, 3), ...queryAll(message, '*')].some((node) =>
      handles(node, ['MouseEnter', 'MouseOver', 'PointerEnter', 'PointerOver', 'PointerMove']),
    );
    const since = changes.begin();
    const wasExcused = turn.isAnnounced || canPause || isLive(message);
    // A live region is often filled a moment later.
    const isExcused = () => wasExcused || since.isAnnounced;
    const isThere = () => isSeen(message) && textOf(message) !== '';

    const watches = timers.map(async (timer) => {
      let after: Change | undefined;
      let firedIn: Change | undefined;
      timer.onFiring = () => void (isThere() && ([after, firedIn] = [changes.begin(), this.turn]));
      await eventually(() => !timer.isPending, LONGEST_WATCH_MS);
      if (!after) return;
      // It may fade out. Once another key has come, that may be why it went.
      const patience = message.getAnimations().length > 0 ? 600 : 50;
      await eventually(() => !isThere() || this.turn !== firedIn, patience);
      changes.end(after);
      // What gives way to something else was a placeholder.
      if (isThere() || this.turn !== firedIn || after.shown.some(textOf)) return;
      const problem = `“${text.slice(0, 60)}” goes after ${timer.delay / 1000} s, too soon to read.`;
      session[isExcused() ? 'review' : 'report']('message-vanishes', selector, problem, keys);
    });
    let isOver = false;
    void Promise.all(watches).then(() => {
      isOver = true;
      changes.end(since);
    });
    this.waits.push(eventually(() => isOver || isExcused(), 2 * LONGEST_WATCH_MS));
  }

  /** Waits for the fate of any message that may be about to go unread. */
  async finish(): Promise<void> {
    this.nextTurn();
    await Promise.all(this.waits.splice(0));
  }
}
