import type { Page } from 'playwright-core';
import { anyText, isObject, listOf, objectOf, refuse, text, type Check } from './schema.js';

/** One action. Each selector is Playwright's: CSS, `text=Save` or `role=button[name="Save"]`. */
export type Step =
  | { click: string }
  | { hover: string }
  | { check: string }
  | { fill: string; value: string }
  | { select: string; value: string }
  | { press: string }
  | { waitFor: string };

/** What brings a loaded page to the state that is to be audited. */
export type Steps = Step[] | ((page: Page) => unknown);

// A page often has a hidden twin of a control, for another width.
const shown = (page: Page, selector: string) => page.locator(`${selector} >> visible=true`).first();

const actions: Record<string, (page: Page, subject: string, value: string) => Promise<unknown>> = {
  click: (page, selector) => shown(page, selector).click(),
  hover: (page, selector) => shown(page, selector).hover(),
  check: (page, selector) => shown(page, selector).check(),
  fill: (page, selector, value) => shown(page, selector).fill(value),
  select: (page, selector, value) => shown(page, selector).selectOption(value),
  press: (page, key) => page.keyboard.press(key),
  waitFor: (page, selector) => shown(page, selector).waitFor(),
};

const actionOf = (step: object) => Object.keys(actions).find((name) => name in step);

const checkStep: Check = (step, path) => {
  const action = isObject(step) && actionOf(step);
  if (!action) refuse(path, `an object with one of ${Object.keys(actions).join(', ')}`);
  const checks = { [action]: text, ...(/fill|select/.test(action) && { value: anyText }) };
  objectOf(checks, Object.keys(checks))(step, path);
};

export const checkSteps: Check = (steps, path) => {
  if (typeof steps !== 'function') listOf(checkStep)(steps, path);
};

/** Why a user's script failed. The rest of Playwright's log is left out, since it spells out what was typed. */
export function explainScript(error: unknown): string {
  const [first = '', ...log] = String((error as Error | undefined)?.message ?? error)
    .replace(/\p{Cc}\[\d+m/gu, '')
    .split('\n');
  const awaited = log.flatMap((line) => /^\s*(?:- )?(waiting for .*)/.exec(line)?.[1] ?? [])[0];
  return awaited
    ? `${first} It was ${awaited.replace(/\.(filter\(\{ visible|locator\('visible|visible\().*/, '')}.`
    : first;
}

/** Takes the steps and then waits for `waitFor`, each for at most so many milliseconds. */
export async function reachState(
  page: Page,
  { steps = [], waitFor }: { steps?: Steps; waitFor?: string },
  patience: number,
): Promise<void> {
  async function attempt(failure: string, act: () => unknown) {
    try {
      await act();
    } catch (error) {
      throw new Error(`${failure}: ${explainScript(error)}`, { cause: error });
    }
  }
  page.setDefaultTimeout(patience);
  try {
    if (typeof steps === 'function') await attempt('Its steps failed', () => steps(page));
    else
      for (const [index, step] of steps.entries()) {
        const action = actionOf(step) ?? '';
        const { [action]: subject = '', value = '' } = step as Record<string, string>;
        await attempt(`Step ${index + 1} (${action}) failed`, () => actions[action]?.(page, subject, value));
      }
    if (waitFor) await attempt(`${waitFor} did not appear`, () => shown(page, waitFor).waitFor());
  } finally {
    page.setDefaultTimeout(0);
  }
}
