import type { CDPSession, Page } from 'playwright-core';
import { checkPage } from './check-page.js';
import type { Request } from './finding.js';
import { liftGuard } from './guard.js';
import { optionChecks, type AuditOptions } from './options.js';
import { callPage, readPageScript, serve } from './page-driver.js';
import { blankReport, idOf, type PageReport } from './report.js';
import { boolean, objectOf, text, whole } from './schema.js';
import { Secrets } from './secrets.js';
import { loadAxe } from './tools.js';
import { PATIENCE_MS, withinTime } from './traffic.js';

export interface AuditPageOptions extends AuditOptions {
  /** What reports call this state of the page. */
  name?: string;
  /** Whether to take the picture that the HTML report draws the tab order on. Default: false. */
  picture?: boolean;
  /** In milliseconds. Default: 60000. */
  timeout?: number;
}

const checkOptions = objectOf({ ...optionChecks, name: text, picture: boolean, timeout: whole });

type Answer = { value?: unknown; error?: string } | null;

/** Runs in the page. A binding of Playwright's could not be taken away again, so the driver comes for each request. */
function openMailbox() {
  type Letter = { request: Request; resolve(value: unknown): void; reject(error: Error): void };
  const letters: Letter[] = [];
  let wake = () => {};
  let isOpen = true;
  const ask = (request: Request) =>
    new Promise((resolve, reject) => {
      if (!isOpen) return reject(new Error('The audit has ended.'));
      letters.push({ request, resolve, reject });
      wake();
    });
  Object.assign(window, { __quoinAuditRequest: ask });
  return {
    /** Answers the last request, and waits for the next. */
    async next(answer: Answer) {
      const letter = answer && letters.shift();
      if (answer?.error === undefined) letter?.resolve(answer?.value);
      else letter?.reject(new Error(answer.error));
      while (isOpen && letters.length === 0) await new Promise<void>((resolve) => (wake = resolve));
      return isOpen ? letters[0]?.request : undefined;
    },
    close() {
      isOpen = false;
      for (const { reject } of letters.splice(0)) reject(new Error('The audit has ended.'));
      wake();
    },
  };
}

/** Puts the page script in each document that has none yet, and takes it out again. */
class Guest {
  private readonly waiting = new Set<number>();
  private readonly entered = new Set<number>();

  constructor(private readonly session: CDPSession) {
    session.on('Runtime.executionContextCreated', ({ context }) => {
      if (context.auxData?.isDefault) this.waiting.add(context.id);
    });
  }

  private async run(contextIds: Set<number>, expression: string) {
    // Only the console's `getEventListeners` knows of the listeners that were added before the script came.
    const send = (contextId: number) =>
      this.session.send('Runtime.evaluate', { expression, contextId, includeCommandLineAPI: true });
    // A frame may have gone.
    await Promise.allSettled([...contextIds].map(send));
  }

  async enter(): Promise<void> {
    const fresh = new Set(this.waiting);
    this.waiting.clear();
    for (const id of fresh) this.entered.add(id);
    if (fresh.size > 0) await this.run(fresh, readPageScript());
  }

  async leave(): Promise<void> {
    await this.run(this.entered, '__quoinAudit.leave()');
    await this.session.detach().catch(() => {});
  }
}

async function audit(
  page: Page,
  guest: Guest,
  report: PageReport,
  options: AuditPageOptions,
  stop: AbortSignal,
) {
  const axeSource = loadAxe();
  const secrets = new Secrets();
  secrets.addAddress(page.url());
  for (const { name, value } of await page.context().cookies()) secrets.addStored(name, value);
  const stored = await page
    .evaluate(() => [localStorage, sessionStorage].flatMap((storage) => Object.entries<string>(storage)))
    // A page with no origin has no storage.
    .catch(() => []);
  for (const item of stored) secrets.addStored(...item);

  await guest.enter();
  const mailbox = await page.evaluateHandle(openMailbox);
  const close = () => mailbox.evaluate((box) => box.close()).catch(() => {});
  stop.addEventListener('abort', close);
  async function answerAll() {
    const next = (answer: Answer) => mailbox.evaluate((box, last) => box.next(last), answer);
    for (let request = await next(null); request;) {
      const answer = await serve(page, request, axeSource).then(
        (value) => ({ value }),
        ({ message }: Error) => ({ error: message }),
      );
      // A key may have opened a frame.
      await guest.enter();
      request = await next(answer);
    }
  }
  const answering = answerAll().catch(() => {});
  try {
    if (!(await callPage(page, 'waitForContent', false, PATIENCE_MS))) throw new Error('It is blank.');
    report.title = [(await page.title()).trim() || report.url, options.name].filter(Boolean).join(': ');
    await checkPage(
      page,
      report,
      { ...options, axeSource, secrets, wantsPictures: !!options.picture },
      options,
    );
    return secrets.hideIn(report);
  } catch (error) {
    // It has no `cause`, which a test runner would print with nothing hidden.
    throw new Error(secrets.hide(`${report.url} could not be audited. ${(error as Error).message}`));
  } finally {
    await close();
    await answering;
    await mailbox.dispose().catch(() => {});
  }
}

const busy = new WeakSet<Page>();

/**
 * Audits a Playwright page as it stands, with the rules of `quoin audit`. It presses keys, so it closes what is open
 * and may change a value. It throws if the page cannot be audited.
 */
export async function auditPage(page: Page, options: AuditPageOptions = {}): Promise<PageReport> {
  if (typeof page?.mainFrame !== 'function') throw new TypeError('auditPage takes a Playwright page.');
  checkOptions(options, 'options');
  const engine = page.context().browser()?.browserType().name() ?? 'chromium';
  if (engine !== 'chromium')
    throw new Error(`auditPage needs Chromium, not ${engine}. Add test.skip(browserName !== 'chromium').`);
  if (busy.has(page)) throw new Error('This page is already being audited. Await each call of auditPage.');
  busy.add(page);

  const start = performance.now();
  const url = page.url().replace(/^(https?:\/\/)[^/]*@/, '$1');
  const report = blankReport({ url, id: idOf(url, options.name), title: url, mode: 'default' });
  const stop = new AbortController();
  let guest: Guest | undefined;
  async function work() {
    const session = await page.context().newCDPSession(page);
    guest = new Guest(session);
    await session.send('Runtime.enable');
    return audit(page, guest, report, options, stop.signal);
  }
  const working = work();
  try {
    const result = await withinTime(working, options.timeout ?? 60_000, 'the timeout option');
    return { ...result, durationMs: Math.round(performance.now() - start) };
  } finally {
    stop.abort();
    // A page that hangs would never answer.
    const leaving = working
      .catch(() => {})
      .then(() => guest?.leave())
      .then(() => liftGuard(page));
    await withinTime(leaving, PATIENCE_MS).catch(() => {});
    busy.delete(page);
  }
}
