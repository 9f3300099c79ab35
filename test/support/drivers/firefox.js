// Vitest has no provider for a stock Firefox: Playwright's BiDi mode sends commands that Firefox ESR does not know.
import { launch } from 'puppeteer-core';
import { findFirefox } from '../../../scripts/find-firefox.js';

/** Starts Firefox, driven over WebDriver BiDi. */
export async function launchFirefox({ viewport, headless }) {
  const browser = await launch({
    ...findFirefox(),
    browser: 'firefox',
    headless,
    defaultViewport: viewport,
    // Reporting each module's request costs more than loading it.
    networkEnabled: false,
  });
  return { page: await browser.newPage(), close: () => browser.close() };
}
