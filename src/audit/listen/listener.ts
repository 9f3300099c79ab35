import type { Page } from 'playwright-core';
import { keysymsOf } from './key-names.js';
import type { Orca } from './orca.js';
import { settlePage } from './settling.js';

/** Chromium holds back changes to the accessibility tree, other than of focus and values, for up to 150 ms. */
const BATCH_MS = 160;
/** A page with a clock or a progress bar is never quiet. */
const MOST_ROUNDS = 8;
const MOST_ROUNDS_FOR_A_KEY = 150;

/** Presses real keys on a page, and gives what Orca says to each, an utterance a string. */
export class Listener {
  constructor(
    private readonly orca: Orca,
    readonly page: Page,
  ) {}

  /** What has been said since the last key or action began. */
  get said(): string[] {
    return this.orca.speech.utterances.map(({ text }) => text);
  }

  /** The part of `said` that Orca went on to interrupt. */
  get cutOff(): string[] {
    return this.orca.speech.utterances.filter(({ isCutOff }) => isCutOff).map(({ text }) => text);
  }

  /** Each step waits for the one before it, from the page through the browser to Orca, so load only slows it. */
  private async round(wait: number) {
    await settlePage(this.page, wait);
    return this.orca.idle();
  }

  /** Waits until a whole batch of the browser's has brought Orca nothing. */
  async settle(): Promise<string[]> {
    let before = await this.round(0);
    for (let rounds = 0; rounds < MOST_ROUNDS; rounds++) {
      const after = await this.round(BATCH_MS);
      if (after.events === before.events && after.keys === before.keys) break;
      before = after;
    }
    return this.said;
  }

  /** Gives what is said to anything that is not a key. */
  async after(action: () => unknown): Promise<string[]> {
    this.orca.speech.utterances = [];
    await action();
    return this.settle();
  }

  private async send(count: number, ...command: string[]) {
    const { keys } = await this.orca.idle();
    await this.orca.xdotool(...command);
    // Orca hears of each key twice: as it goes down, and as it comes up. The browser may keep the second.
    for (let rounds = 0; (await this.orca.idle()).keys < keys + 2 * count - 1; rounds++) {
      if (rounds === MOST_ROUNDS_FOR_A_KEY) throw new Error(`Orca did not get the key ${command.at(-1)}.`);
      await settlePage(this.page, 5);
    }
  }

  /** Takes Playwright's names, such as "Shift+Tab". */
  press(key: string): Promise<string[]> {
    return this.after(() => this.send(1, 'key', '--delay', '0', keysymsOf(key).join('+')));
  }

  type(text: string): Promise<string[]> {
    return this.after(() => this.send([...text].length, 'type', '--delay', '30', '--', text));
  }

  /** Whether `said` comes to pass a test within so many milliseconds. */
  async until(test: (said: string[]) => boolean, timeout: number): Promise<boolean> {
    for (const deadline = performance.now() + timeout; !test(this.said); await this.round(50)) {
      if (performance.now() > deadline) return false;
    }
    await this.settle();
    return true;
  }

  /** Gives `said` once some of it matches, for an announcement that comes late. */
  async waitFor(pattern: RegExp | string, timeout = 10_000): Promise<string[]> {
    const matches = (text: string) =>
      typeof pattern === 'string' ? text.includes(pattern) : text.search(pattern) >= 0;
    if (await this.until((said) => said.some(matches), timeout)) return this.said;
    throw new Error(`Orca did not say ${String(pattern)}. It said: ${JSON.stringify(this.said)}`);
  }

  /** Takes focus from the browser's own controls, where a new window has it and Tab can take it. */
  focusPage(): Promise<string[]> {
    return this.after(() => this.page.bringToFront());
  }

  /** Loads a page, and leaves focus in it. */
  open(url: string): Promise<string[]> {
    return this.after(async () => {
      await this.page.goto(url);
      await this.page.bringToFront();
    });
  }
}
