import { setTimeout as sleep } from 'node:timers/promises';
import type { Page, Request, Response } from 'playwright-core';

/** How long content is waited for. A request may stay open for ever. */
export const PATIENCE_MS = 5000;
/** A reply whose body is never read never ends. */
const BODY_MS = 250;

/** Gives what `work` gives, or throws once so many milliseconds have passed. The work is not stopped. */
export function withinTime<Result>(
  work: Promise<Result>,
  timeout: number,
  option = '--timeout',
): Promise<Result> {
  const message = `It did not finish within ${timeout} ms. If it is slow and not stuck, raise ${option}.`;
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(message)), Math.min(timeout, 2 ** 31 - 1));
  });
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

const PARTS = ['script', 'stylesheet'];
const CONTENT = [...PARTS, 'fetch', 'xhr'];

const pathOf = (request: Request) => new URL(request.url()).pathname;

/** Watches a page's requests, and notes what it lacks, since what is audited is then not what its users get. */
export class Traffic {
  /** Each open request, with the time from which it no longer counts. */
  private readonly open = new Map<Request, number>();

  constructor(
    private readonly page: Page,
    private readonly note: (text: string) => void,
  ) {
    this.listen('on');
  }

  private listen(how: 'on' | 'off') {
    this.page[how]('request', this.onRequest);
    this.page[how]('response', this.onResponse);
    this.page[how]('requestfinished', this.onEnd);
    this.page[how]('requestfailed', this.onFailure);
  }

  private readonly onRequest = (request: Request) => {
    const isPage = request.isNavigationRequest() && !request.frame().parentFrame();
    // What the last document asked for may never be heard of again.
    if (isPage) this.open.clear();
    // No server is asked for these, and a worker's is never said to end.
    if (/^(blob|data):/.test(request.url())) return;
    if (isPage || CONTENT.includes(request.resourceType())) this.open.set(request, Infinity);
  };

  private readonly onEnd = (request: Request) => this.open.delete(request);

  private readonly onFailure = (request: Request) => {
    this.onEnd(request);
    if (PARTS.includes(request.resourceType()))
      this.note(`The ${request.resourceType()} ${pathOf(request)} did not load.`);
  };

  private readonly onResponse = (response: Response) => {
    const request = response.request();
    if (response.status() >= 400) this.onFailure(request);
    if (this.open.has(request) && !PARTS.includes(request.resourceType()))
      this.open.set(request, performance.now() + BODY_MS);
  };

  private get awaited(): Request | undefined {
    return [...this.open].find(([, until]) => until > performance.now())?.[0];
  }

  /** Waits for the page's data, so that it is not its "Loading…" that is audited. */
  async settle(): Promise<void> {
    const deadline = performance.now() + PATIENCE_MS;
    for (let request; (request = this.awaited);) {
      if (performance.now() > deadline) {
        this.open.clear();
        return this.note(`It was audited while it still waited for ${pathOf(request)}.`);
      }
      // Time enough for an answer to be drawn, or to lead to the next request.
      await sleep(50);
      if (!this.awaited) await sleep(50);
    }
  }

  stop(): void {
    this.listen('off');
  }
}
