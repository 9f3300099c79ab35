import axe from 'axe-core';
import { expect } from 'vitest';

const wcag22aa = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Runs every WCAG 2.2 A and AA rule of axe. Contrast and target size need layout, so call it in the browser. */
export async function findViolations(element = document.body) {
  const { violations } = await axe.run(element, { runOnly: wcag22aa, resultTypes: ['violations'] });
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
  );
}

export async function expectNoViolations(element = document.body) {
  expect(await findViolations(element)).toEqual([]);
}
