import type { AxeResults, NodeResult, Result } from 'axe-core';
import type { Finding } from '../finding.js';
import { selectorOf } from './describe.js';
import { finishAnimations } from './focus-place.js';
import { readPaintedColours } from './painted-colours.js';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

const reported = new WeakMap<Element, Set<string>>();

function isNew({ id }: Result, { element }: NodeResult): boolean {
  if (!element) return true;
  const rules = reported.get(element) ?? new Set();
  reported.set(element, rules);
  return !rules.has(id) && Boolean(rules.add(id));
}

function toFinding(rule: Result, node: NodeResult, keys: string[]): Finding {
  const sentence = (text: string) => text.trim().replace(/(?<![.!?])$/, '.');
  const either = node.any.map(({ message }) => message).join('; or ');
  const faults = [...[...node.all, ...node.none].map(({ message }) => message), either].filter(Boolean);
  return {
    source: 'axe',
    rule: rule.id,
    wcag: rule.tags.flatMap((tag) => /^wcag(\d)(\d)(\d+)$/.exec(tag)?.slice(1).join('.') ?? []),
    impact: node.impact ?? rule.impact ?? 'serious',
    // axe's own selectors use ids that change from run to run. It gives no element for a node in an iframe.
    selector: node.element ? selectorOf(node.element) : node.target.flat().join(' >>> '),
    message: `${sentence(rule.help)} To fix: ${faults.map(sentence).join(' ')} ${rule.helpUrl.split('?')[0]}`,
    keys,
  };
}

/** Runs axe, which the driver has put in each frame. An element is reported once for a rule. */
export async function runAxe(scope: Document | Element, keys: string[]): Promise<Finding[]> {
  const axe = (window as unknown as { __quoinAxe: { run(...all: unknown[]): Promise<AxeResults> } })
    .__quoinAxe;
  // Text that is still fading in would read as faint.
  finishAnimations(document.documentElement);
  const restore = readPaintedColours();
  try {
    const options = { runOnly: WCAG_22_AA, resultTypes: ['violations'], elementRef: true };
    const { violations } = await axe.run(scope, options);
    return violations.flatMap((rule) =>
      rule.nodes.filter((node) => isNew(rule, node)).map((node) => toFinding(rule, node, keys)),
    );
  } finally {
    restore();
  }
}
