import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { BrowserContext, Page } from 'playwright-core';
import type { PageScript, Request } from './finding.js';
import { auditFrames } from './frames.js';
import { waitForAnswers } from './guard.js';
import { earsOf, prepareIfHeard } from './listen/heard-pages.js';

export async function serve(page: Page, request: Request, axeSource: string): Promise<unknown> {
  if ('hover' in request) return page.mouse.move(request.hover.x, request.hover.y);
  // A tab that follows its window's size could not be given that back.
  if ('resize' in request) return page.viewportSize() && page.setViewportSize(request.resize);
  if ('press' in request) return (earsOf(page) ?? page.keyboard).press(request.press);
  if ('listen' in request) return earsOf(page)?.listen(request.listen);
  if ('answers' in request) return waitForAnswers(page);
  if ('frames' in request) return auditFrames(page.mainFrame(), request.frames, request.options, axeSource);
  return createHash('sha1')
    .update(await page.screenshot({ caret: 'initial' }))
    .digest('hex');
}

/** The build bundles src/audit/page into this file. The path holds from the CommonJS build too. */
export const readPageScript = (): string =>
  readFileSync(createRequire(import.meta.url).resolve('../audit/page-script.js'), 'utf8');

/** Call once for a context, before it opens a page: the script must see a page's listeners being added. */
export async function installPageScript(context: BrowserContext, axeSource: string): Promise<void> {
  await prepareIfHeard(context);
  await context.exposeBinding('__quoinAuditRequest', ({ page, frame }, request: Request) =>
    frame === page.mainFrame() ? serve(page, request, axeSource) : undefined,
  );
  await context.addInitScript(readPageScript());
}

export function callPage<Name extends keyof PageScript>(
  page: Page,
  name: Name,
  ...args: Parameters<PageScript[Name]>
): ReturnType<PageScript[Name]> {
  return page.evaluate(`__quoinAudit.${name}(...${JSON.stringify(args)})`) as ReturnType<PageScript[Name]>;
}
