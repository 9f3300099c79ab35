import type Axe from 'axe-core';
import type { AxeResults, NodeResult, PartialResults, Result } from 'axe-core';
import type { Finding, FrameResults, PassResult } from '../finding.js';
import { axeOptions, isAdvice, isEcho } from './axe-rules.js';
import { selectorOf } from './describe.js';
import { isShown, queryAll, styleOf, type Scope } from './dom.js';
import { ask } from './driver.js';
import { alphaOf, finishAnimations } from './focus-place.js';
import { readPaintedColours } from './painted-colours.js';

const reported = new WeakMap<Element, Set<string>>();

export function isNew(verdict: string, element: Element | undefined): boolean {
  if (!element) return true;
  const verdicts = reported.get(element) ?? new Set();
  reported.set(element, verdicts);
  return !verdicts.has(verdict) && Boolean(verdicts.add(verdict));
}

/** The element that a result is about, unless it is in a frame of another origin. */
function elementOf({ element, target }: NodeResult): Element | undefined {
  if (element) return element;
  let found: Element | undefined;
  let root: ParentNode | null | undefined = document;
  for (const selector of target.flat()) {
    found = root?.querySelector(selector) ?? undefined;
    root = found?.shadowRoot ?? (found as HTMLIFrameElement | undefined)?.contentDocument;
  }
  return found;
}

/** axe leaves some contrast to a person though it has measured it. Gives the fault, where there can be no doubt. */
function findCertainFault(
  { id }: Result,
  { any }: NodeResult,
  element: Element | undefined,
): string | undefined {
  if (id !== 'color-contrast') return undefined;
  const { messageKey, contrastRatio, fgColor, bgColor, expectedContrastRatio } = Object(
    any[0]?.data,
  ) as Record<string, unknown>;
  // Where axe could not measure, its key may be left over from another element.
  if (!fgColor || !bgColor) return undefined;
  // Transparent text is hidden on purpose, as under a code editor's coloured copy.
  if (element && alphaOf(styleOf(element).webkitTextFillColor) === 0) return undefined;
  // A lone symbol may be an ornament. A letter or digit may be an icon, but even that needs 3:1.
  const isFaintSign =
    messageKey === 'shortTextContent' &&
    Number(contrastRatio) < 3 &&
    /^[\p{L}\p{N}]$/u.test(element?.textContent.trim() ?? '');
  if (messageKey !== 'equalRatio' && !isFaintSign) return undefined;
  return `Its text is ${fgColor} on ${bgColor}, a contrast of ${contrastRatio}:1, and needs ${expectedContrastRatio}.`;
}

const sentence = (text: string) => text.trim().replace(/(?<![.!?])$/, '.');

function reasonsOf({ any, all, none }: NodeResult): string {
  const either = [...new Set(any.map(({ message }) => message))].join('; or ');
  return [...[...all, ...none].map(({ message }) => message), either].filter(Boolean).map(sentence).join(' ');
}

async function run(scope: Scope): Promise<{ results: AxeResults; notes: string[] }> {
  const axe = (window as unknown as { __quoinAxe: typeof Axe }).__quoinAxe;
  const options = axeOptions(axe, scope === document);
  const frames = queryAll(scope, 'iframe, frame').length > 0 ? axe.utils.getFrameContexts(scope) : [];
  // A run in parts has to spell out every element that passed, which is slow.
  if (frames.length === 0)
    return { results: await axe.run(scope, { ...options, elementRef: true }), notes: [] };
  const own = await axe.runPartial(scope, { ...options });
  const { partials, notes } = (await ask({ frames, options })) as FrameResults;
  return { results: await axe.finishRun([own, ...partials] as PartialResults, options), notes };
}

/** Runs axe, which the driver has put in the page. An element is reported once for a rule. */
export async function runAxe(scope: Scope, keys: string[]): Promise<PassResult> {
  // Text that is still fading in would read as faint.
  finishAnimations(document.documentElement);
  const restore = readPaintedColours();
  const { results, notes } = await run(scope).finally(restore);
  const pass: PassResult = { findings: [], review: [], notes };

  function add(rule: Result, node: NodeResult, isViolation: boolean) {
    const element = elementOf(node);
    if (isViolation && isEcho(rule, node, element, results.violations)) return;
    const fault = isViolation ? reasonsOf(node) : findCertainFault(rule, node, element);
    const list = fault === undefined || isAdvice(rule, element) ? 'review' : 'findings';
    if (!isNew(`${list} ${rule.id}`, element)) return;
    const finding: Finding = {
      source: 'axe',
      rule: rule.id,
      wcag: rule.tags.flatMap((tag) => /^wcag(\d)(\d)(\d+)$/.exec(tag)?.slice(1).join('.') ?? []),
      impact: node.impact ?? rule.impact ?? 'serious',
      // axe's own selectors use ids that change from run to run. Baselines have them for what is in a frame.
      selector: element && node.target.length === 1 ? selectorOf(element) : node.target.flat().join(' >>> '),
      message:
        list === 'review'
          ? (!isViolation && reasonsOf(node)) || sentence(rule.help)
          : `${sentence(rule.help)} To fix: ${fault} ${rule.helpUrl.split('?')[0]}`,
      keys,
    };
    pass[list].push(finding);
  }
  for (const rule of results.violations) for (const node of rule.nodes) add(rule, node, true);
  for (const rule of results.incomplete) for (const node of rule.nodes) add(rule, node, false);
  for (const embed of queryAll(scope, 'object[data]:not([data$=".svg"]), embed[src]:not([src$=".svg"])'))
    if (isShown(embed)) notes.push(`What ${selectorOf(embed)} embeds was not audited.`);
  return pass;
}
