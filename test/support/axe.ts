import { expect } from 'vitest';
import { readPaintedColours } from '../../src/audit/page/painted-colours.js';
import { runAxe } from '../../src/testing/run-axe.js';

/** Runs every WCAG 2.2 A and AA rule of axe. Contrast and target size need layout, so call it in the browser. */
export async function findViolations(element = document.body) {
  const restore = typeof matchMedia === 'function' ? readPaintedColours() : undefined;
  return (await runAxe(element).finally(restore)).flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
  );
}

export async function expectNoViolations(element = document.body) {
  expect(await findViolations(element)).toEqual([]);
}
