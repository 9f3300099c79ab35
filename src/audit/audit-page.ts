import type { Page, Request as PageRequest, Response } from 'playwright-core';
import { callPage, injectAxe } from './page-driver.js';
import type { PageReport } from './report.js';
import type { Subject } from './targets.js';
import { applyWaivers } from './waivers.js';

export interface PageOptions {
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

async function load(page: Page, { address, isStory }: Subject, report: PageReport): Promise<void> {
  const response = await page.goto(address).catch(({ message }: Error) => {
    throw new Error(`It did not load: ${/net::\w+/.exec(message)?.[0] ?? message}.`);
  });
  if (response && !response.ok())
    throw new Error(`It did not load: the server answered ${response.status()}.`);
  if (isStory) return;
  const type = await page.evaluate(() => document.contentType);
  if (!type.includes('html')) throw new Error(`It is ${type}, not an HTML page.`);
  if (await page.evaluate(() => '__STORYBOOK_ADDONS_MANAGER' in window))
    throw new Error('It is a Storybook, but its list of stories (index.json) could not be read.');
  if (page.url() !== address && !report.file)
    report.notes.push(`It led to ${page.url()}, which was audited.`);
  report.title = (await page.title()).trim() || report.title;
}

/** Notes what a page lost, since what is audited is then not what its users get. Returns how to stop. */
function watch(page: Page, report: PageReport, onThrow: (message: string) => void): () => void {
  const note = (request: PageRequest) => {
    if (!['script', 'stylesheet'].includes(request.resourceType())) return;
    const text = `The ${request.resourceType()} ${new URL(request.url()).pathname} did not load.`;
    if (!report.notes.includes(text)) report.notes.push(text);
  };
  const onResponse = (response: Response) => response.status() >= 400 && note(response.request());
  const onError = ({ message }: Error) => onThrow(message);
  page.on('requestfailed', note).on('response', onResponse).on('pageerror', onError);
  return () => page.off('requestfailed', note).off('response', onResponse).off('pageerror', onError);
}

/** Fills in `report` step by step, so that what was found is kept if the page then hangs. Throws if it cannot go on. */
export async function auditPage(
  page: Page,
  subject: Subject,
  report: PageReport,
  { axeSource, wantsPictures }: PageOptions,
  isInPlace: boolean,
): Promise<void> {
  const { isStory } = subject;
  let thrown: string | undefined;
  const stopWatching = watch(page, report, (message) => (thrown ??= message));
  try {
    await (isInPlace ? callPage(page, 'switchStory', subject.id) : load(page, subject, report));
    const { error, waivers = '{}' } = isStory ? await callPage(page, 'waitForStory', subject.id) : {};
    if (error) throw new Error(error);

    await injectAxe(page, axeSource);
    report.findings = await callPage(page, 'checkAtRest', { isStory, isNarrow: report.mode === 'narrow' });
    if (wantsPictures) report.picture = await takePicture(page);
    const keyboard = await callPage(page, 'pressKeys');
    if (report.picture) report.picture.tabStops = keyboard.tabStops;

    const { findings, waived, notes } = applyWaivers(
      [...report.findings, ...keyboard.findings],
      JSON.parse(waivers),
    );
    Object.assign(report, { findings, waived });
    report.notes.push(...keyboard.notes, ...notes);
    if (thrown !== undefined && isStory) throw new Error(`The story threw: ${thrown}`);
    if (thrown !== undefined) report.notes.push(`A script on the page threw: ${thrown}`);
  } finally {
    stopWatching();
  }
}
