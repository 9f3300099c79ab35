import type { Page } from 'playwright-core';
import { fastForward, Trail } from './destination.js';
import { injectAxe } from './frames.js';
import type { AuditOptions } from './options.js';
import { callPage } from './page-driver.js';
import type { PageReport } from './report.js';
import { applyAddonWaivers, resizeForStory } from './story-settings.js';
import type { Subject } from './targets.js';
import { PATIENCE_MS, Traffic } from './traffic.js';
import { applyWaivers, readWaivers } from './waivers.js';

export interface PageOptions extends AuditOptions {
  axeSource: string;
  wantsPictures: boolean;
}

const TALLEST_PICTURE = 4000;

async function takePicture(page: Page): Promise<NonNullable<PageReport['picture']>> {
  const { width, height } = await page.evaluate(() => {
    const { scrollWidth, scrollHeight } = document.documentElement;
    return { width: scrollWidth, height: scrollHeight };
  });
  const size = { width: Math.min(width, TALLEST_PICTURE), height: Math.min(height, TALLEST_PICTURE) };
  const clip = { x: 0, y: 0, ...size };
  const jpeg = await page.screenshot({ type: 'jpeg', quality: 70, fullPage: true, clip });
  return { jpegBase64: jpeg.toString('base64'), ...size, tabStops: [] };
}

const MOST_RELOADS = 3;

const hasNavigated = (error: unknown) => /Execution context was destroyed/.test((error as Error).message);

async function load(page: Page, address: string, trail: Trail): Promise<void> {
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
export async function checkStays(page: Page, { address }: Subject): Promise<void> {
  const trail = new Trail(page, address);
  await load(page, address, trail);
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

/** Fills in `report` step by step, so that what was found is kept if the page then hangs. Throws if it cannot go on. */
export async function auditPage(
  page: Page,
  subject: Subject,
  report: PageReport,
  options: PageOptions,
  isInPlace: boolean,
): Promise<void> {
  const { axeSource, wantsPictures } = options;
  const { isStory, id, address } = subject;
  const note = (text: string) => void (report.notes.includes(text) || report.notes.push(text));
  const trail = new Trail(page, address);
  const traffic = new Traffic(page, note);
  let thrown: string | undefined;
  const onError = ({ message }: Error) => (thrown ??= message);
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
    if (isStory && report.mode !== 'narrow' && (await resizeForStory(page, id))) {
      await load(page, address, trail);
      thrown = undefined;
    }
    const { error, waivers = '{}' } = isStory ? await callPage(page, 'waitForStory', id) : {};
    if (error) throw new Error(error);
    const { reasons, notes } = readWaivers(JSON.parse(waivers));
    await traffic.settle();
    if (!isStory) await checkDocument(page);
    const whyBlank = reasons.get('blank');
    if (whyBlank) note(`It may be blank: ${whyBlank}`);
    const hasContent = whyBlank ?? (await callPage(page, 'waitForContent', isStory, PATIENCE_MS));
    await checkPlace();
    if (!hasContent)
      throw new Error(`It is blank.${thrown === undefined ? '' : ` A script on it threw: ${thrown}`}`);
    if (!isStory) report.title = (await page.title()).trim() || report.title;

    const { exclude = [], explore = isStory || subject.url.startsWith('file:') } = options;
    await callPage(page, 'configure', { exclude, explore });
    await injectAxe(page.mainFrame(), axeSource);
    await traffic.settle();
    const atRest = await callPage(page, 'checkAtRest', { isStory, isNarrow: report.mode === 'narrow' });
    await checkPlace();
    report.findings = atRest.findings;
    if (wantsPictures) report.picture = await takePicture(page);
    const keyboard = await callPage(page, 'pressKeys');
    if (report.picture) report.picture.tabStops = keyboard.tabStops;

    const findings = [...atRest.findings, ...keyboard.findings];
    const review = [...atRest.review, ...keyboard.review];
    Object.assign(report, applyWaivers({ findings, review }, reasons));
    if (isStory) await applyAddonWaivers(page, report);
    [...atRest.notes, ...keyboard.notes, ...notes].forEach(note);
    if (thrown !== undefined && isStory) throw new Error(`The story threw: ${thrown}`);
    if (thrown !== undefined) note(`A script on the page threw: ${thrown}`);
  }

  try {
    await (isInPlace ? callPage(page, 'switchStory', id) : load(page, address, trail));
    // A page may load itself again, or come back by way of a login.
    for (let reloads = 0; ; reloads++) {
      try {
        return await audit();
      } catch (error) {
        if (!hasNavigated(error)) throw error;
        if (reloads === MOST_RELOADS) throw new Error('It keeps loading itself again.', { cause: error });
      }
    }
  } finally {
    trail.stop();
    traffic.stop();
    page.off('pageerror', onError);
  }
}
