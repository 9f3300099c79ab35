import type { Page } from 'playwright-core';
import { explorePage } from './explore-page.js';
import type { PassResult } from './finding.js';
import { injectAxe } from './frames.js';
import { raiseGuard } from './guard.js';
import type { AuditOptions } from './options.js';
import { callPage } from './page-driver.js';
import { addNote, type PageReport } from './report.js';
import type { Secrets } from './secrets.js';
import { judge, waiversOn } from './waivers.js';

export interface PageOptions extends AuditOptions {
  axeSource: string;
  wantsPictures: boolean;
  secrets: Secrets;
}

/** What the command knows of a page that it has loaded itself. */
interface Visit {
  isStory?: boolean;
  /** The name of its state. */
  name?: string;
  /** Waits for what the page is loading. */
  settle?(): Promise<void>;
  /** Throws if the tab has left the page. */
  checkPlace?(): Promise<void>;
  /** From here on, what the page throws is a button's doing. */
  onExplore?(): void;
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

/**
 * Runs every rule on a page as it stands, for the command and for `auditPage` alike. It fills in `report` step by step,
 * so that what was found is kept if the page then hangs. It leaves the guard up.
 */
export async function checkPage(
  page: Page,
  report: PageReport,
  options: PageOptions,
  { isStory = false, name, settle, checkPlace, onExplore }: Visit = {},
): Promise<void> {
  const { exclude = [], failOn, explore = isStory || report.url.startsWith('file:') } = options;
  const waivers = waiversOn(report, name, options.waive);
  const scopes = [...exclude, ...waivers.flatMap(({ selector }) => selector ?? [])];
  Object.assign(report, { findings: [], waived: [], warnings: undefined, review: [] });

  async function record(pass: PassResult) {
    const selectors = [...pass.findings, ...pass.review].map(({ selector }) => selector);
    const { around = [], excluded = [] } =
      scopes.length > 0 ? await callPage(page, 'takeScopes', selectors) : {};
    const scopesAt = new Map(selectors.map((selector, index) => [selector, around[index] ?? []]));
    judge(report, pass, { exclude, waivers, failOn, scopesAt });
    for (const scope of excluded) addNote(report, `${scope} is excluded, so no rule checked it.`);
  }

  const invalid = await callPage(page, 'configure', { exclude, scopes, explore, isStory });
  if (invalid !== undefined) throw new Error(`"${invalid}", in exclude or a waiver, is not a CSS selector.`);
  await injectAxe(page.mainFrame(), options.axeSource);
  await settle?.();
  const atRest = await callPage(page, 'checkAtRest', { isStory, isNarrow: report.mode === 'narrow' });
  await checkPlace?.();
  await record(atRest);
  if (options.wantsPictures) {
    if (await options.secrets.areShownOn(page))
      addNote(report, 'It shows a credential, so it has no picture.');
    else report.picture = await takePicture(page);
  }
  await raiseGuard(page);
  let keyboard = await callPage(page, 'pressKeys');
  if (explore) {
    onExplore?.();
    keyboard = await explorePage(page, keyboard);
  }
  if (report.picture) report.picture.tabStops = keyboard.tabStops;
  if (keyboard.steps) report.speech = { reader: 'Orca', steps: keyboard.steps };
  await record(keyboard);
}
