import type { Browser, BrowserType, LaunchOptions } from 'playwright-core';
import type { Finding } from '../finding.js';
import type { PageReport } from '../report.js';
import type { Secrets } from '../secrets.js';
import { launchHeard } from './heard-pages.js';
import { startOrca, type Orca } from './orca.js';

/** A key takes about ten times as long through Orca. */
export const SLOWDOWN = 10;

const isOfSilence = ({ rule }: Finding) => rule.startsWith('silent-');

/**
 * Takes the speech and the silences from a page's second pass, and no other finding: Orca's own use of the keyboard, and
 * the time that it takes, must not fail a page.
 */
function addHeard(page: PageReport, heard: PageReport, reader: string): void {
  if (heard.error !== undefined) {
    page.error = `With Orca listening: ${heard.error}`;
    return;
  }
  page.speech = { reader, steps: heard.speech?.steps ?? [] };
  const faulty = new Set(
    [...page.findings, ...page.waived, ...(page.warnings ?? [])].map(({ selector }) => selector),
  );
  const isNew = (finding: Finding) => isOfSilence(finding) && !faulty.has(finding.selector);
  const findings = heard.findings.filter(isNew);
  page.findings.push(...findings);
  page.waived.push(...heard.waived.filter(isNew));
  for (const warning of heard.warnings?.filter(isNew) ?? []) (page.warnings ??= []).push(warning);
  // Orca has settled what the first pass could only suspect.
  const review = (page.review ?? []).filter(
    ({ selector }) => !findings.some((one) => one.selector === selector),
  );
  const isUnasked = (finding: Finding) =>
    isNew(finding) && !review.some(({ selector }) => selector === finding.selector);
  page.review = [...review, ...(heard.review ?? []).filter(isUnasked)];
}

/** Orca spaces out the punctuation of code, so that a credential no longer looks like itself. */
function hideSpelledOut(text: string, secrets: Secrets): string {
  const joined = secrets.hide(text).replace(/ *([^\p{L}\p{N} ]) */gu, '$1');
  return secrets.hide(joined) === joined ? text : secrets.hide(joined);
}

/** Orca's part in an audit. It has one keyboard, so it hears one page at a time. */
export class Listening {
  private readonly earlier: Orca[] = [];
  private browser?: Browser;
  private queue: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly chromium: BrowserType,
    private orca: Orca,
  ) {}

  static async start(chromium: BrowserType): Promise<Listening> {
    return new Listening(chromium, await startOrca(chromium, { isForAudit: true }));
  }

  /** Starts the ordinary browser, so that it too is cleared away if the command is killed. */
  launch(options: LaunchOptions = {}): Promise<Browser> {
    return this.orca.launchPlain(options);
  }

  /** The browser that Orca hears. A page can bring either down, and the rest must still be heard. */
  async getBrowser(prepare: (browser: Browser) => Promise<void>): Promise<Browser> {
    if (this.orca.hasEnded()) {
      await this.browser?.close().catch(() => {});
      this.earlier.push(this.orca);
      this.orca = await startOrca(this.chromium, { isForAudit: true });
    }
    if (!this.browser?.isConnected()) await prepare((this.browser = await launchHeard(this.orca)));
    return this.browser;
  }

  /** Adds to a page's report what Orca said in `audit`, which uses its browser. */
  async hear(page: PageReport, secrets: Secrets, audit: () => Promise<PageReport>): Promise<void> {
    if (page.mode !== 'default' || page.error !== undefined) return;
    const heard = this.queue.then(audit);
    this.queue = heard.catch(() => {});
    addHeard(page, await heard, `Orca ${parseInt(this.orca.version)}`);
    for (const step of page.speech?.steps ?? [])
      step.said = step.said.map((text) => hideSpelledOut(text, secrets));
  }

  async stop(): Promise<void> {
    await this.browser?.close().catch(() => {});
    await Promise.all([...this.earlier, this.orca].map((orca) => orca.stop()));
  }
}
