import type { Browser, Page } from 'playwright-core';
import { auditPage, type PageOptions } from './audit-page.js';
import { openContext } from './modes.js';
import { callPage, installPageScript } from './page-driver.js';
import { blankReport, type Mode, type PageReport } from './report.js';
import { storybookOf, type Subject } from './targets.js';

interface WorkerOptions extends PageOptions {
  getBrowser(): Promise<Browser>;
  timeout: number;
}

function explain({ message }: Error): string {
  if (/Execution context was destroyed/.test(message))
    return 'It went to another page while it was being audited. Give the address where it ends up.';
  if (/crashed/i.test(message)) return "It crashed the browser's tab.";
  return message.replace(/^page\.\w+: /, '').replace(/\n\s+at [^]*/, '');
}

const isSpotless = ({ error, findings, waived, notes }: PageReport) =>
  error === undefined && findings.length + waived.length + notes.length === 0;

/** Audits one page after another in a tab of its own, which it keeps for as long as that is sound. */
export class Worker {
  private tab?: { key: string; page: Page };
  /** The story that the tab shows, if nothing was found in it. */
  private clean?: { subject: Subject; mode: Mode; hasStyles: boolean };

  constructor(private readonly options: WorkerOptions) {}

  private async openTab({ credentials }: Subject, mode: Mode): Promise<Page> {
    const key = JSON.stringify([mode, credentials]);
    if (this.tab?.key === key && !this.tab.page.isClosed()) return this.tab.page;
    await this.close();
    const context = await openContext(await this.options.getBrowser(), mode, credentials);
    await installPageScript(context);
    const page = await context.newPage();
    this.tab = { key, page };
    return page;
  }

  /** So that a result does not depend on which pages came before it. */
  private async forget(page: Page): Promise<void> {
    const { origin } = new URL(page.url());
    // An address that differs only in its fragment would not load afresh.
    if (page.url().includes('#')) await page.goto('about:blank');
    await page.evaluate('try { sessionStorage.clear() } catch {}');
    const session = await page.context().newCDPSession(page);
    const storageTypes = 'cookies,local_storage,indexeddb,service_workers';
    await session.send('Storage.clearDataForOrigin', { origin, storageTypes });
    await session.detach();
  }

  private async attempt(subject: Subject, mode: Mode, isInPlace: boolean): Promise<PageReport> {
    const { url, id, title, file, error } = subject;
    const report = { ...blankReport({ url, id, title, mode, file }), error };
    if (error) return report;

    const page = await this.openTab(subject, mode);
    const { timeout } = this.options;
    const start = performance.now();
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise((_, reject) => {
      const message = `It did not finish within ${timeout} ms. If it is slow and not stuck, raise --timeout.`;
      timer = setTimeout(() => reject(new Error(message)), timeout);
    });
    let hasStyles = true;
    const audit = auditPage(page, subject, report, this.options, isInPlace).then(async () => {
      if (subject.isStory) hasStyles = await callPage(page, 'hasStoryStyles');
      await this.forget(page);
    });
    const failure = await Promise.race([audit, late]).then(() => undefined, explain);
    clearTimeout(timer);
    // A copy, since a page that ran out of time may still be filling in its report.
    const result = structuredClone({
      ...report,
      error: failure,
      durationMs: Math.round(performance.now() - start),
    });
    this.clean = subject.isStory && isSpotless(result) ? { subject, mode, hasStyles } : undefined;
    if (failure !== undefined) await this.close();
    return result;
  }

  /** Another file's styles could hide a story's fault, so it never follows a file that has any. */
  private canFollow(subject: Subject, mode: Mode): boolean {
    const { clean } = this;
    if (!clean || !subject.isStory || clean.mode !== mode) return false;
    if (storybookOf(clean.subject) !== storybookOf(subject)) return false;
    return !clean.hasStyles || (subject.file !== undefined && subject.file === clean.subject.file);
  }

  /**
   * Loading Storybook is most of a story's cost, so a story that follows a clean one takes its place with no reload.
   * Anything found that way is checked again on a fresh page.
   */
  async audit(subject: Subject, mode: Mode): Promise<PageReport> {
    const quick = this.canFollow(subject, mode) ? await this.attempt(subject, mode, true) : undefined;
    return quick && isSpotless(quick) ? quick : this.attempt(subject, mode, false);
  }

  async close(): Promise<void> {
    const context = this.tab?.page.context();
    this.tab = undefined;
    await context?.close().catch(() => {});
  }
}
