const PAUSE_MS = 3000;
const AT_LEAST_EVERY_MS = 30_000;
const FIRST_RETRY_MS = 10_000;
const LAST_RETRY_MS = 300_000;

/** Says when to autosave: after a pause, now and then while there is none, and ever more rarely while it fails. */
export class AutosaveTimer {
  private timer?: ReturnType<typeof setTimeout>;
  private longest?: ReturnType<typeof setTimeout>;
  private failures = 0;

  constructor(private readonly run: () => void) {}

  private readonly fire = () => {
    this.stop();
    this.run();
  };

  /** Call it at each change. */
  start(): void {
    if (this.failures > 0) {
      this.longest ??= setTimeout(
        this.fire,
        Math.min(FIRST_RETRY_MS * 2 ** (this.failures - 1), LAST_RETRY_MS),
      );
      return;
    }
    clearTimeout(this.timer);
    this.timer = setTimeout(this.fire, PAUSE_MS);
    this.longest ??= setTimeout(this.fire, AT_LEAST_EVERY_MS);
  }

  stop(): void {
    clearTimeout(this.timer);
    clearTimeout(this.longest);
    this.timer = this.longest = undefined;
  }

  /** Takes note of how a request went. */
  settle(hasFailed: boolean): void {
    if (hasFailed || this.failures > 0) this.stop();
    this.failures = hasFailed ? this.failures + 1 : 0;
  }
}
