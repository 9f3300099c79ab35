import type { BrowserContext, Page } from 'playwright-core';
import { liftGuard } from './guard.js';
import type { Login } from './login.js';
import { withOwn } from './options.js';
import { callPage, installPageScript } from './page-driver.js';
import { blankReport, type Mode, type PageReport } from './report.js';
import { learnPasswords } from './setup.js';
import { storybookOf, type Subject } from './targets.js';
import { withinTime } from './traffic.js';
import { checkStays, visitPage, type VisitOptions } from './audit-page.js';

interface WorkerOptions extends VisitOptions {
  newContext(subject: Subject, mode: Mode): Promise<BrowserContext>;
  login: Login;
  isolates: boolean;
}

function explain({ message }: Error): string {
  if (/crashed/i.test(message)) return "It crashed the browser's tab.";
  return message.replace(/^page\.\w+: /, '').replace(/\n\s+at [^]*/, '');
}

const isSpotless = ({ error, findings, waived, warnings }: PageReport) =>
  error === undefined && findings.length + waived.length === 0 && !warnings;

/** Audits one page after another in a tab of its own, which it keeps for as long as that is sound. */
export class Worker {
  private tab?: { key: string; page: Page };
  /** The story that the tab shows, if nothing was found in it. */
  private clean?: { subject: Subject; mode: Mode; hasFileEffects: boolean };

  constructor(private readonly options: WorkerOptions) {}

  private async openTab(subject: Subject, mode: Mode): Promise<{ page: Page; isUsed: boolean }> {
    const key = JSON.stringify([
      mode,
      subject.credentials,
      subject.target?.signedOut,
      new URL(subject.address).origin,
    ]);
    // Steps are taken once, so never in a tab whose result might be thrown away.
    if (this.tab?.key === key && !this.tab.page.isClosed() && !subject.target?.steps)
      return { page: this.tab.page, isUsed: true };
    await this.close();
    const context = await this.options.newContext(subject, mode);
    await installPageScript(context, this.options.axeSource);
    const page = await context.newPage();
    this.tab = { key, page };
    return { page, isUsed: false };
  }

  /** Gives nothing if the result may owe something to the pages that came before it. */
  private async attempt(subject: Subject, mode: Mode, isInPlace: boolean): Promise<PageReport | undefined> {
    const { url, id, title, file, error, isStory } = subject;
    const report = { ...blankReport({ url, id, title, mode, file }), review: [], error };
    if (error) return report;

    const { page, isUsed } = await this.openTab(subject, mode);
    const scout = isStory ? undefined : await this.options.newContext(subject, mode);
    const { timeout, login } = this.options;
    const learn = subject.target?.steps && (await learnPasswords(page.context(), login.secrets));
    const start = performance.now();
    let [hasFileEffects, hasStored] = [true, false];
    const audit = async () => {
      if (scout) {
        await checkStays(await scout.newPage(), subject, login.isSignedIn);
        await login.readCookies(scout);
        await scout.close();
        await login.refresh(page.context());
      }
      // An address that differs only in its fragment would not load afresh.
      if (subject.address.includes('#'))
        await liftGuard(page, { isLeaving: true }).then(() => page.goto('about:blank'));
      await visitPage(page, subject, report, withOwn(this.options, subject.target), isInPlace);
      if (isStory) hasFileEffects = await callPage(page, 'hasFileEffects');
      // A page may have cleared the login's storage.
      hasStored =
        (await login.readCookies(page.context())) || login.hasStorage || (await callPage(page, 'hasStored'));
    };
    const failure = await withinTime(audit(), timeout).then(() => undefined, explain);
    learn?.();
    // A copy, since a page that ran out of time may still be filling in its report.
    const result = structuredClone({
      ...report,
      error: failure,
      durationMs: Math.round(performance.now() - start),
    });
    await scout?.close().catch(() => {});
    // A worker would go on holding back the next story's requests, with nothing to show for it.
    this.clean =
      isStory && isSpotless(result) && page.workers().length === 0
        ? { subject, mode, hasFileEffects }
        : undefined;
    // What is stored cannot be cleared under a running page: a mock's service worker is registered once for a load.
    if (failure !== undefined || hasStored || this.options.isolates || subject.target?.steps)
      await this.close();
    // The page before may have stored it as it went.
    return (isUsed && hasStored) || (isInPlace && !isSpotless(result)) ? undefined : result;
  }

  /** Another file's styles or mocks could hide a story's fault, so it never follows a file that has any. */
  private canFollow(subject: Subject, mode: Mode): boolean {
    const { clean } = this;
    if (!clean || !subject.isStory || clean.mode !== mode) return false;
    if (subject.target?.steps) return false;
    if (storybookOf(clean.subject) !== storybookOf(subject)) return false;
    return !clean.hasFileEffects || (subject.file !== undefined && subject.file === clean.subject.file);
  }

  /**
   * Loading Storybook is most of a story's cost, so a story that follows a clean one takes its place with no reload.
   * Anything found that way is checked again on a fresh page.
   */
  async audit(subject: Subject, mode: Mode): Promise<PageReport> {
    for (;;) {
      const result = await this.attempt(subject, mode, this.canFollow(subject, mode));
      if (result) return result;
    }
  }

  async close(): Promise<void> {
    const context = this.tab?.page.context();
    this.tab = this.clean = undefined;
    await context?.close().catch(() => {});
  }
}
