import type { Result } from 'axe-core';
import { isVisible } from '../a11y/focus-order.js';
import { globalDocument, refuseUnknownOptions, toElement, type Rendered } from './arguments.js';
import { runAxe } from './run-axe.js';

export interface AccessibleOptions {
  /** The axe rules to leave out, each with the reason: `{ 'color-contrast': 'The logo is exempt.' }`. */
  waive?: Record<string, string>;
}

function readWaivers({ waive = {} }: AccessibleOptions): string[] {
  const example = `waive: { 'rule-id': 'Why it does not apply here.' }`;
  if (typeof waive !== 'object' || waive === null || Array.isArray(waive)) {
    throw new TypeError(`Each waived rule needs a written reason, as in ${example}`);
  }
  for (const [rule, reason] of Object.entries(waive)) {
    if (typeof reason === 'string' && reason.trim()) continue;
    throw new TypeError(`Waiving "${rule}" needs a written reason, as in ${example}`);
  }
  return Object.keys(waive);
}

/** axe passes whatever it cannot see. */
function refuseUnseen(element: Element): void {
  if (element.ownerDocument !== globalDocument('expectAccessible')) {
    throw new Error('The element is in another document, such as an iframe, where axe cannot check it.');
  }
  const isBare = element.matches('body, div:not([role], [tabindex])') && !element.shadowRoot;
  if (isBare && element.childElementCount === 0 && !element.textContent.trim()) {
    throw new Error(
      'The element is empty, so there is nothing to check. Render first; for content in a portal, check document.body.',
    );
  }
  if (![element, ...element.querySelectorAll('*')].some(isVisible)) {
    throw new Error('The element is hidden, so there is nothing to check. Show it first.');
  }
}

function describeViolation({ id, help, helpUrl, nodes }: Result): string {
  const places = nodes.map(({ target, html, failureSummary = '' }) =>
    [target.flat().join(' >>> '), html.replace(/\s+/g, ' '), ...failureSummary.split(/\n+/)]
      .map((line, index) => (index === 0 ? '  ' : '    ') + line)
      .join('\n'),
  );
  return [`${id}: ${help}`, ...places, `  ${helpUrl}`].join('\n');
}

/**
 * Rejects, with each rule, element and fix, if the element breaks one of axe's WCAG 2.2 A and AA rules. By
 * default it checks `document.body`. Rules that need layout run only in a real browser.
 */
export async function expectAccessible(
  rendered: Rendered = globalDocument('expectAccessible').body,
  options: AccessibleOptions = {},
): Promise<void> {
  const element = toElement(rendered, 'The first argument of expectAccessible');
  refuseUnknownOptions('expectAccessible', options, ['waive']);
  const waived = readWaivers(options);
  refuseUnseen(element);

  const violations = await runAxe(element, waived);
  const count = violations.flatMap(({ nodes }) => nodes).length;
  if (count === 0) return;
  const heading = `Found ${count} accessibility ${count === 1 ? 'violation' : 'violations'}.`;
  throw new Error([heading, ...violations.map(describeViolation)].join('\n\n'));
}
