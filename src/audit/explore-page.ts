import type { Page } from 'playwright-core';
import type { KeyboardResult } from './finding.js';
import { isOwnError } from './guard.js';
import { callPage } from './page-driver.js';

export const hasNavigated = (error: unknown) =>
  /Execution context was destroyed/.test((error as Error).message);

/** Adds what exploring finds to the keyboard pass's result. What a button does to the page is never the audit's error. */
export async function explorePage(page: Page, keyboard: KeyboardResult): Promise<KeyboardResult> {
  const notes: string[] = [];
  const onError = (error: Error) =>
    isOwnError(page, error) && (notes[0] ??= `A script threw when a button was pressed: ${error.message}`);
  page.on('pageerror', onError);
  try {
    const result = await callPage(page, 'explore');
    return { ...result, notes: [...result.notes, ...notes] };
  } catch (error) {
    if (!hasNavigated(error)) throw error;
    await page.waitForLoadState();
    return { ...keyboard, notes: [...keyboard.notes, 'A button replaced the page, which ended exploring.'] };
  } finally {
    page.off('pageerror', onError);
  }
}
