import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { BrowserContext, Page } from 'playwright-core';
import type { KeyboardResult, Request } from './finding.js';

/** Called while a menu or a dialog is open, with the keys that opened it. */
export type OnLayer = (keys: string[]) => Promise<void>;

const running = new WeakMap<Page, OnLayer>();

async function serve(page: Page, request: Request): Promise<string | void> {
  const onLayer = running.get(page);
  if (!onLayer) return;
  if ('press' in request) return page.keyboard.press(request.press);
  if ('layerOpenedBy' in request) return onLayer(request.layerOpenedBy);
  return createHash('sha1')
    .update(await page.screenshot({ caret: 'initial' }))
    .digest('hex');
}

/** Call once for a context, before it opens a page: the pass must see a page's listeners being added. */
export async function prepareKeyboardPass(context: BrowserContext): Promise<void> {
  await context.exposeBinding('__quoinAuditRequest', ({ page }, request: Request) => serve(page, request));
  // The build bundles src/audit/page into this file.
  await context.addInitScript(readFileSync(new URL('page-script.js', import.meta.url), 'utf8'));
}

/** Presses keys on a loaded page. It leaves the page changed, so take screenshots and run axe first. */
export async function runKeyboardPass(page: Page, onLayer: OnLayer): Promise<KeyboardResult> {
  running.set(page, onLayer);
  try {
    return await page.evaluate<KeyboardResult>('__quoinAudit()');
  } finally {
    running.delete(page);
  }
}
