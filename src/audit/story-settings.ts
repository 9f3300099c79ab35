import type { Page } from 'playwright-core';
import { USUAL_VIEWPORT } from './modes.js';
import { callPage } from './page-driver.js';
import type { PageReport } from './report.js';

/** Gives the window the size that the story asks for. If that changed it, the story has begun in the wrong one. */
export async function resizeForStory(page: Page, id: string): Promise<boolean> {
  const wanted = await callPage(page, 'findViewport', id, USUAL_VIEWPORT);
  const { width, height } = page.viewportSize() ?? wanted;
  if (width === wanted.width && height === wanted.height) return false;
  await page.setViewportSize(wanted);
  return true;
}

/** Moves what the story's `parameters.a11y` waives from its `findings` to its `waived`, and out of its `review`. */
export async function applyAddonWaivers(page: Page, report: PageReport): Promise<void> {
  const { findings, review = [] } = report;
  if (findings.length + review.length === 0) return;
  const reasons = await callPage(page, 'findAddonWaivers', [...findings, ...review]);
  report.findings = findings.filter((_, at) => !reasons[at]);
  report.review = review.filter((_, at) => !reasons[findings.length + at]);
  for (const [at, finding] of findings.entries()) {
    const reason = reasons[at];
    if (reason) report.waived.push({ ...finding, reason });
  }
}
