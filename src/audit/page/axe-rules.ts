import type Axe from 'axe-core';
import type { RunOptions } from 'axe-core';
import { isModal } from './dom.js';
import { settings } from './settings.js';

const TAGS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];

/** The audit's own rules that stand in for one of axe's. */
export const AXE_NAMES = new Map([
  ['heading-empty', 'empty-heading'],
  ['heading-skipped', 'heading-order'],
  ['positive-tabindex', 'tabindex'],
]);
/** A page's notes name the frames that were not tested. */
const COVERED = [...AXE_NAMES.values(), 'frame-tested'];
/** What only a whole page can get right. */
const OF_PAGES = /^(landmark-.*|region|page-has-heading-one|skip-link|meta-viewport-large)$/;
/** The experimental rules that are worth a look. */
const EXPERIMENTAL = /^(table-fake-caption|td-has-header|label-content-name-mismatch)$/;
/** The best practices that no sound page breaks. */
const CERTAIN = /^(aria-treeitem-name|landmark-no-duplicate-main)$/;

/** Which of axe's rules to run. It refuses an id that its version lacks, so they are picked from those that it has. */
export function axeOptions(axe: typeof Axe, isPage: boolean): RunOptions {
  const rules: RunOptions['rules'] = {};
  for (const { ruleId: id } of axe.getRules()) {
    // Exploring follows a skip link, which is the better test.
    const isCovered = COVERED.includes(id) || (id === 'skip-link' && settings.explore);
    if (isCovered || (!isPage && OF_PAGES.test(id))) rules[id] = { enabled: false };
    if (EXPERIMENTAL.test(id)) rules[id] = { enabled: true };
  }
  return { runOnly: TAGS, rules, resultTypes: ['violations', 'incomplete'] };
}

/** Whether a native control is as the browser sizes it, which WCAG exempts from the least size of a target. */
function hasDefaultSize(element: Element): boolean {
  if (!element.matches('button, input, select')) return false;
  const page = element.ownerDocument;
  const twin = page.createElement(element.localName);
  twin.setAttribute('type', element.getAttribute('type') ?? '');
  twin.textContent = element.textContent;
  // No rule of the page reaches into a shadow root.
  const host = page.createElement('div');
  host.style.cssText = 'all: initial; position: fixed; visibility: hidden';
  host.attachShadow({ mode: 'closed' }).append(twin);
  page.documentElement.append(host);
  const [own, plain] = [element.getBoundingClientRect(), twin.getBoundingClientRect()];
  host.remove();
  return Math.abs(own.height - plain.height) < 0.5 && own.width > Math.min(plain.width, 24) - 0.5;
}

/** Whether breaking a rule is only a matter for review. */
export function isAdvice({ id, tags }: Axe.Result, element: Element | undefined): boolean {
  // A popover is often a dialog that its button names well enough.
  if (id === 'aria-dialog-name') return !element || !isModal(element);
  if (id === 'target-size') return element !== undefined && hasDefaultSize(element);
  return !CERTAIN.test(id) && (tags.includes('best-practice') || tags.includes('experimental'));
}

/** Whether a violation only repeats another, or a content rule's result. */
export function isEcho(
  { id, nodes }: Axe.Result,
  node: Axe.NodeResult,
  element: Element | undefined,
  violations: Axe.Result[],
): boolean {
  // One missing wrapper leaves many things outside the landmarks.
  if (id === 'region') return node !== nodes[0] || violations.some((rule) => rule.id === 'landmark-one-main');
  if (id === 'td-has-header') return Boolean(element?.matches(':not(:has(th)), :has(th:empty)'));
  return id === 'aria-allowed-role' && Boolean(element?.matches('img:is([role=none], [role=presentation])'));
}
