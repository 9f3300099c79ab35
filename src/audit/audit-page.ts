import type { Page } from 'playwright-core';
import { checkPage, type PageOptions } from './check-page.js';
import { fastForward, Trail } from './destination.js';
import { hasNavigated } from './explore-page.js';
import { isOwnError, liftGuard } from './guard.js';
import { looksLikeLogout } from './links.js';
import { callPage } from './page-driver.js';
import { addNote, type PageReport } from './report.js';
import { reachState } from './steps.js';
import { applyAddonWaivers, resizeForStory } from './story-settings.js';
import type { Subject } from './targets.js';
import { PATIENCE_MS, Traffic } from './traffic.js';
import { readWaivers, waiversOn } from './waivers.js';

export interface VisitOptions extends PageOptions {
  timeout: number;
  /** For a page whose target has none of its own. */
  waitFor?: string;
}

const MOST_RELOADS = 3;

async function load(page: Page, address: string, trail: Trail): Promise<void> {
  await liftGuard(page, { isLeaving: true });
  const response = await page.goto(address).catch(({ message }: Error) => {
    // A script has sent it on, which its caller finds out.
    if (/interrupted by another navigation/.test(message)) return null;
    trail.checkRequested();
    throw new Error(`It did not load: ${/net::\w+/.exec(message)?.[0] ?? message}.`);
  });
  if (!response || response.ok()) return;
  trail.checkRequested();
  throw new Error(`It did not load: the server answered ${response.status()}.`);
}

/**
 * Throws if a page ends up elsewhere when it is left alone. It takes a tab of its own, since in the audit's a redirect
 * cannot be told from what a key did.
 */
export async function checkStays(page: Page, { address }: Subject, isSignedIn: boolean): Promise<void> {
  const trail = new Trail(page, address);
  const traffic = new Traffic(page, () => {});
  await load(page, address, trail);
  if (isSignedIn) {
    await traffic.settle();
    // Its timers must not end the session that the other pages need, nor spend a token that works once.
    await page.route('**', (route) => {
      const request = route.request();
      const isSafe = request.method() === 'GET' && !looksLikeLogout(new URL(request.url()));
      if (isSafe) return route.fallback();
      // A failure could itself send the page to its login, so the rest get no answer.
      return request.isNavigationRequest() ? route.abort() : undefined;
    });
  }
  await fastForward(page);
  trail.checkShown();
}

/** Throws unless the tab shows a page that is there to be audited. */
async function checkDocument(page: Page): Promise<void> {
  const { type, status, isStorybook } = await page.evaluate(() => ({
    type: document.contentType,
    status:
      (performance.getEntriesByType('navigation') as PerformanceNavigationTiming[])[0]?.responseStatus ?? 0,
    isStorybook:
      '__STORYBOOK_ADDONS_MANAGER' in window ||
      !!document.querySelector('.sb-show-errordisplay, .sb-show-nopreview'),
  }));
  if (status >= 400) throw new Error(`It did not load: the server answered ${status}.`);
  if (!type.includes('html')) throw new Error(`It is ${type}, not an HTML page.`);
  if (isStorybook)
    throw new Error('It is a Storybook, but its list of stories (index.json) could not be read.');
}

/** Loads a page or a story, brings it to its state and audits it. Throws if it cannot go on. */
export async function visitPage(
  page: Page,
  subject: Subject,
  report: PageReport,
  options: VisitOptions,
  isInPlace: boolean,
): Promise<void> {
  const { isStory, address } = subject;
  const storyId = new URL(address).searchParams.get('id') ?? '';
  const { name, steps, waitFor = isStory ? undefined : options.waitFor } = subject.target ?? {};
  const note = (text: string) => addNote(report, text);
  let trail = new Trail(page, address);
  let hasStepped = false;
  const traffic = new Traffic(page, note);
  let thrown: string | undefined;
  const onError = (error: Error) => isOwnError(page, error) && (thrown ??= error.message);
  page.on('pageerror', onError);

  async function checkPlace() {
    // Storybook and a story's router change the address as they please.
    if (!isStory) return trail.checkShown();
    trail.checkRequested();
    const failure = await callPage(page, 'findStoryFailure');
    if (failure) throw new Error(failure);
  }

  async function audit() {
    await page.waitForLoadState();
    if (isStory) trail.checkRequested();
    if (isStory && report.mode !== 'narrow' && (await resizeForStory(page, storyId))) {
      await load(page, address, trail);
      thrown = undefined;
    }
    const { error, waivers = '{}' } = isStory ? await callPage(page, 'waitForStory', storyId) : {};
    if (error) throw new Error(error);
    const { waivers: own, notes } = readWaivers(JSON.parse(waivers));
    const waive = [...own, ...(options.waive ?? [])];
    await traffic.settle();
    if (!isStory) await checkDocument(page);
    if (steps && !hasStepped) {
      await checkPlace();
      hasStepped = true;
      await reachState(page, { steps, waitFor }, options.timeout / 4);
      await traffic.settle();
      await page.waitForLoadState();
      // Steps may lead anywhere.
      trail.stop();
      trail = new Trail(page, page.url());
    } else if (waitFor) {
      await checkPlace();
      await reachState(page, { waitFor }, options.timeout / 2);
      await traffic.settle();
    }
    const whyBlank = waiversOn(report, name, waive).find(({ rule }) => rule === 'blank')?.reason;
    if (whyBlank) note(`It may be blank: ${whyBlank}`);
    const hasContent = whyBlank ?? (await callPage(page, 'waitForContent', isStory, PATIENCE_MS));
    await checkPlace();
    if (!hasContent)
      throw new Error(`It is blank.${thrown === undefined ? '' : ` A script on it threw: ${thrown}`}`);
    const title = isStory ? '' : (await page.title()).trim();
    if (title) report.title = name ? `${title}: ${name}` : title;

    await checkPage(
      page,
      report,
      { ...options, waive },
      {
        isStory,
        name,
        checkPlace,
        settle: () => traffic.settle(),
        onExplore: () => page.off('pageerror', onError),
      },
    );
    if (isStory) await applyAddonWaivers(page, report);
    notes.forEach(note);
    if (thrown !== undefined && isStory) throw new Error(`The story threw: ${thrown}`);
    if (thrown !== undefined) note(`A script on the page threw: ${thrown}`);
  }

  try {
    await (isInPlace ? callPage(page, 'switchStory', storyId) : load(page, address, trail));
    // A page may load itself again, or come back by way of a login.
    for (let reloads = 0; ; reloads++) {
      try {
        return await audit();
      } catch (error) {
        if (!hasNavigated(error)) throw error;
        if (hasStepped)
          throw new Error('It loaded another page after its steps. End them with a waitFor on that page.', {
            cause: error,
          });
        if (reloads === MOST_RELOADS) throw new Error('It keeps loading itself again.', { cause: error });
      }
    }
  } finally {
    trail.stop();
    traffic.stop();
    page.off('pageerror', onError);
  }
}
