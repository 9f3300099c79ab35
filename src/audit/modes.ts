import type { Browser, BrowserContext, BrowserContextOptions } from 'playwright-core';
import type { Mode } from './report.js';

const settings: Record<Mode, BrowserContextOptions> = {
  default: {},
  dark: { colorScheme: 'dark' },
  'forced-colors': { forcedColors: 'active' },
  rtl: {},
  narrow: { viewport: { width: 320, height: 640 } },
};

export const USUAL_VIEWPORT = { width: 1280, height: 800 };

export const MODES = Object.keys(settings) as Mode[];

/** Runs in the page before it has a root element, so that its scripts never see the other direction. */
function turnRightToLeft() {
  const observer = new MutationObserver(() => {
    if (!document.documentElement) return;
    document.documentElement.dir = 'rtl';
    observer.disconnect();
  });
  observer.observe(document, { childList: true });
}

export async function openContext(
  browser: Browser,
  mode: Mode,
  more?: BrowserContextOptions,
): Promise<BrowserContext> {
  const context = await browser.newContext({
    viewport: USUAL_VIEWPORT,
    // Each transition would be waited for, and painted frame by frame.
    reducedMotion: 'reduce',
    acceptDownloads: false,
    ...more,
    ...settings[mode],
  });
  // The audit has one limit, for the whole of a page.
  context.setDefaultTimeout(0);
  if (mode === 'rtl') await context.addInitScript(turnRightToLeft);
  return context;
}
