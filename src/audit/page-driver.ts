import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { BrowserContext, Frame, Page } from 'playwright-core';
import type { PageScript, Request } from './finding.js';

async function serve(page: Page, request: Request): Promise<string | void> {
  if ('press' in request) return page.keyboard.press(request.press);
  return createHash('sha1')
    .update(await page.screenshot({ caret: 'initial' }))
    .digest('hex');
}

/** Call once for a context, before it opens a page: the script must see a page's listeners being added. */
export async function installPageScript(context: BrowserContext): Promise<void> {
  await context.exposeBinding('__quoinAuditRequest', ({ page, frame }, request: Request) =>
    frame === page.mainFrame() ? serve(page, request) : undefined,
  );
  // The build bundles src/audit/page into this file.
  await context.addInitScript(readFileSync(new URL('page-script.js', import.meta.url), 'utf8'));
}

export function callPage<Name extends keyof PageScript>(
  page: Page,
  name: Name,
  ...args: Parameters<PageScript[Name]>
): ReturnType<PageScript[Name]> {
  return page.evaluate(`__quoinAudit.${name}(...${JSON.stringify(args)})`) as ReturnType<PageScript[Name]>;
}

/** Puts axe in every frame that has loaded, under a name of ours, and out of the way of a page's module loader. */
export async function injectAxe(page: Page, source: string): Promise<void> {
  const script = `((define, module, theirs) => {
    ${source}
    ;window.__quoinAxe = window.axe;
    window.axe = theirs;
    __quoinAxe.configure({ allowedOrigins: ['<unsafe_all_origins>'] });
  })(undefined, undefined, window.axe)`;
  const inject = async (frame: Frame) => {
    if (!(await frame.evaluate('"__quoinAxe" in window'))) await frame.evaluate(script);
  };
  // A lazy frame that has not loaded has no URL, and would never answer. Any frame may go away meanwhile.
  const inner = page.frames().filter((frame) => frame !== page.mainFrame() && frame.url());
  await Promise.all([inject(page.mainFrame()), ...inner.map((frame) => inject(frame).catch(() => {}))]);
}
