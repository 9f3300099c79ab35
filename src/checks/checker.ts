import type { BlockRegistry } from '../blocks/block-registry.js';
import type { Block } from '../blocks/block.js';
import { defaultRegistry } from '../blocks/default-registry.js';
import { HtmlElement } from '../blocks/html/nodes.js';
import { messageOf } from '../blocks/message-of.js';
import { toTheme } from '../blocks/theme/create-theme.js';
import type { Theme } from '../blocks/theme/types.js';
import { __ } from '../i18n/translate.js';
import { defaultRules } from './default-rules.js';
import { excerptOf, shorten, textOf } from './elements.js';
import { locate } from './locate.js';
import { selectOwn } from './own-html.js';
import type { CheckedBlock, CheckResult, Finding, Problem, Rule, RuleFailure } from './rule.js';
import { checkRules } from './rule-shape.js';
import { contentElsewhere } from './rules/elsewhere.js';
import { prepareStored, type GetStored } from './stored.js';

export interface CheckOptions {
  /** Default: `defaultRules`. */
  rules?: readonly Rule[];
  /** A theme, or the contents of a `theme.json`, for its colours and sizes. Default: only the standard presets. */
  theme?: Theme | object;
  /** The registry that the blocks were read with. Default: the shared one. */
  registry?: BlockRegistry;
  /** Gives the markup of a reusable block or a menu. Default: none, and they are listed as not checked. */
  getStored?: GetStored;
}

/** Checks a post a step at a time. Given a later version of it, it judges only the blocks that have changed. */
export type Checker = (blocks: readonly Block[]) => Generator<undefined, CheckResult>;

/** Stands for a block's attributes and those of all the blocks round it. */
interface Surroundings {
  outer?: Surroundings;
}

function toFinding(rule: Rule, subject: CheckedBlock, problem: Problem): Finding {
  if (typeof problem?.title !== 'string') throw new TypeError('Each problem needs a "title".');
  const { title, message = '', element, fixes = [], isUnfinished = false, isUnchecked = false } = problem;
  if (!fixes.every((fix) => typeof fix?.label === 'string' && typeof fix.apply === 'function'))
    throw new TypeError('Each fix needs a "label" and an "apply" function.');
  if (element && !(element instanceof HtmlElement))
    throw new TypeError('An "element" must be one that "select" gave.');
  return {
    rule: rule.id,
    wcag: rule.wcag ?? [],
    impact: rule.impact ?? 'moderate',
    block: subject.block,
    title,
    message: String(message),
    excerpt: shorten(String(problem.excerpt ?? (element ? excerptOf(element) : ''))),
    element,
    position: locate(subject, element),
    fixes,
    isUnfinished,
    isUnchecked,
  };
}

/** The findings so far, with those that are not checked among them. */
type Outcome = Omit<CheckResult, 'unchecked'>;

/** What is found in stored content is shown at the block that brings it into the post, and is mended in its record. */
function toHost(finding: Finding, host: CheckedBlock | undefined): Finding {
  if (!host) return finding;
  const where =
    host.block.name === 'core/block'
      ? __('It is inside a reusable block, so edit that to change it.', 'quoin')
      : __('It is inside a stored menu.', 'quoin');
  const message = `${finding.message} ${where}`.trim();
  return {
    ...finding,
    block: host.block,
    position: locate(host, undefined),
    message,
    fixes: [],
    isUnfinished: false,
  };
}

function collect<P extends Problem>(
  result: Outcome,
  rule: Rule,
  run: () => Iterable<P> | undefined,
  subjectOf: (problem: P) => CheckedBlock,
): void {
  try {
    const problems = run() ?? [];
    if (problems instanceof Promise) problems.catch(() => {});
    if (typeof problems[Symbol.iterator] !== 'function')
      throw new TypeError('It must give a list of problems, at once.');
    for (const problem of problems) result.findings.push(toFinding(rule, subjectOf(problem), problem));
  } catch (error) {
    result.failures.push({ rule: rule.id, message: messageOf(error) });
  }
}

/** Throws a `TypeError` for a faulty rule or theme. */
export function createChecker(options: CheckOptions = {}): Checker {
  const { rules = defaultRules, registry = defaultRegistry } = options;
  checkRules(rules);
  const theme = toTheme(options.theme ?? { version: 3 });
  const judged = new WeakMap<Block, Outcome & Surroundings>();
  const startStored = prepareStored(registry, options.getStored);
  const surroundings = new WeakMap<object, Surroundings>();

  function toSubject(block: Block, parent?: CheckedBlock): CheckedBlock {
    const select = (selector: string) => selectOwn(subject, selector);
    const subject: CheckedBlock = { block, parent, registry, theme, select, textOf };
    return subject;
  }

  // Typing in a group makes the group a new object too, which must not cost its other blocks their results.
  function surround({ attributes }: Block, outer?: Surroundings): Surroundings {
    let kept = surroundings.get(attributes);
    if (!kept || kept.outer !== outer) surroundings.set(attributes, (kept = { outer }));
    return kept;
  }

  function* judge(subject: CheckedBlock, outer?: Surroundings): Generator<undefined, Outcome> {
    const kept = judged.get(subject.block);
    if (kept && kept.outer === outer) return kept;
    const result = { outer, findings: [], failures: [] };
    for (const rule of rules) {
      collect(
        result,
        rule,
        () => rule.checkBlock?.(subject),
        () => subject,
      );
      // One block may be the whole of a long post.
      yield;
    }
    judged.set(subject.block, result);
    return result;
  }

  return function* (blocks) {
    const order = new Map<Block, number>();
    const hosts = new Map<Block, CheckedBlock>();
    const subjects: CheckedBlock[] = [];
    const result: Outcome = { findings: [], failures: [] };
    const readStored = startStored();

    function* visit(
      list: readonly Block[],
      parent?: CheckedBlock,
      outer?: Surroundings,
      host?: CheckedBlock,
    ): Generator<undefined> {
      for (const block of list) {
        const subject = toSubject(block, parent);
        order.set(block, subjects.push(subject));
        if (host) hosts.set(block, host);
        const { findings, failures } = yield* judge(subject, outer);
        for (const finding of findings) result.findings.push(finding);
        result.failures.push(...failures);
        const stored = readStored(subject);
        if (stored?.problem) {
          Object.assign(subject, { isUnread: true });
          result.findings.push(toFinding(contentElsewhere, subject, stored.problem));
        }
        yield;
        const inner = stored?.blocks ?? block.innerBlocks;
        if (inner.length) yield* visit(inner, subject, surround(block, outer), host ?? (stored && subject));
      }
    }
    yield* visit(blocks);

    for (const rule of rules) {
      collect(
        result,
        rule,
        () => rule.checkPost?.(subjects),
        ({ subject }) => {
          if (order.has(subject?.block)) return subject;
          throw new TypeError('Each problem of "checkPost" needs the "subject" that it is in.');
        },
      );
      yield;
    }

    const place = ({ block }: Finding) => order.get(block) ?? 0;
    const start = ({ element }: Finding) => (element as HtmlElement | undefined)?.start ?? 0;
    result.findings.sort((a, b) => place(a) - place(b) || start(a) - start(b));
    const firsts = new Map<string, RuleFailure>();
    for (const failure of result.failures) if (!firsts.has(failure.rule)) firsts.set(failure.rule, failure);
    const all = result.findings.map((finding) => toHost(finding, hosts.get(finding.block)));
    return {
      findings: all.filter(({ isUnchecked }) => !isUnchecked),
      unchecked: all.filter(({ isUnchecked }) => isUnchecked),
      failures: [...firsts.values()],
    };
  };
}

export function finish(steps: ReturnType<Checker>): CheckResult {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Finds what would keep some readers out of a post. */
export function checkBlocks(blocks: readonly Block[], options?: CheckOptions): CheckResult {
  if (!Array.isArray(blocks))
    throw new TypeError('checkBlocks takes an array of blocks. Read markup with "parse" first.');
  return finish(createChecker(options)(blocks));
}
