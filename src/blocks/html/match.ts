import { contentOf, isSameLeaf } from './equivalence.js';
import {
  classesOf,
  innerHtml,
  isElement,
  isHeadingTag,
  isSlot,
  isVoidTag,
  outerHtml,
  type HtmlElement,
  type HtmlNode,
} from './nodes.js';

/** Which nodes of two trees are the same node. */
export interface Matching {
  forward: Map<HtmlNode, HtmlNode>;
  backward: Map<HtmlNode, HtmlNode>;
  /** The nodes of the first tree that have another parent in the second, or have passed a sibling. */
  moved: Set<HtmlNode>;
}

export interface MatchOptions {
  /** Whether a node's content is a value, and so is not matched. */
  isOpaque(node: HtmlNode): boolean;
  /** Whether a node may have another name or another text in the second tree. */
  allowsChange: boolean;
}

/** Past this many pairs, nodes are paired by position, which keeps a very long list linear. */
const MAX_PAIRS = 40_000;

/** How alike two nodes are. Zero means that they cannot be the same one. */
function likeness(a: HtmlNode, b: HtmlNode, allowsChange: boolean): number {
  if (!isElement(a) || !isElement(b)) {
    if (isSameLeaf(a, b)) return 4;
    return allowsChange && a.type === b.type && !isSlot(a) && !isSlot(b) ? 1 : 0;
  }
  const classes = new Set(classesOf(a));
  const shared = classesOf(b).filter((name) => classes.has(name)).length;
  const hasSameContent = a.children.length > 0 && innerHtml(a) === innerHtml(b);
  const sameAttributes = Object.keys(a.attribs).filter((name) => a.attribs[name] === b.attribs[name]).length;
  const evidence = 2 * shared + sameAttributes + (hasSameContent ? 4 : 0);
  if (a.name === b.name || (isHeadingTag(a.name) && isHeadingTag(b.name))) return 2 + evidence;
  if (!allowsChange || isVoidTag(a.name) || isVoidTag(b.name)) return 0;
  const isAlone = (node: HtmlElement) => node.parent?.name === '' && node.parent.children.length === 1;
  return shared || hasSameContent || (isAlone(a) && isAlone(b)) ? 1 + evidence : 0;
}

type Pair = [HtmlNode, HtmlNode];

/** The pairs, in order on both sides, that are most alike in sum. */
function align(as: HtmlNode[], bs: HtmlNode[], score: (a: HtmlNode, b: HtmlNode) => number): Pair[] {
  const pairs: Pair[] = [];
  const isIdentical = (a?: HtmlNode, b?: HtmlNode) => a && b && outerHtml(a) === outerHtml(b);
  let start = 0;
  for (; isIdentical(as[start], bs[start]); start++) pairs.push([as[start], bs[start]] as Pair);
  const [left, right] = [as.slice(start), bs.slice(start)];
  while (isIdentical(left.at(-1), right.at(-1))) pairs.push([left.pop(), right.pop()] as Pair);

  if (left.length * right.length > MAX_PAIRS) {
    const byPosition = left.slice(0, right.length).map((a, index) => [a, right[index]] as Pair);
    return pairs.concat(byPosition.filter((pair) => score(...pair) > 0));
  }

  const width = right.length + 1;
  const totals = new Float64Array((left.length + 1) * width);
  const best = (i: number, j: number) => totals[i * width + j] ?? 0;
  left.forEach((a, i) =>
    right.forEach((b, j) => {
      totals[(i + 1) * width + j + 1] = Math.max(best(i, j + 1), best(i + 1, j), best(i, j) + score(a, b));
    }),
  );
  for (let i = left.length, j = right.length; i > 0 && j > 0;) {
    if (best(i, j) === best(i, j - 1)) j--;
    else if (best(i, j) === best(i - 1, j)) i--;
    else pairs.push([left[--i], right[--j]] as Pair);
  }
  return pairs;
}

export function matchTrees(first: HtmlElement, second: HtmlElement, options: MatchOptions): Matching {
  const matching: Matching = { forward: new Map(), backward: new Map(), moved: new Set() };
  const { forward, backward, moved } = matching;
  const opaque = new Set<HtmlNode>();

  function pair(a: HtmlNode, b: HtmlNode) {
    forward.set(a, b);
    backward.set(b, a);
    if (options.isOpaque(a)) opaque.add(b);
    else if (isElement(a) && isElement(b)) {
      const as = contentOf(a).filter((node) => !forward.has(node));
      const bs = contentOf(b).filter((node) => !backward.has(node));
      for (const found of align(as, bs, (x, y) => likeness(x, y, options.allowsChange))) pair(...found);
    }
  }

  function unmatched(node: HtmlNode, matched: Map<HtmlNode, HtmlNode>, list: HtmlNode[] = []): HtmlNode[] {
    if (!matched.has(node) && (isElement(node) || isSlot(node))) list.push(node);
    if (isElement(node) && !options.isOpaque(node) && !opaque.has(node)) {
      for (const child of node.children) unmatched(child, matched, list);
    }
    return list;
  }

  pair(first, second);

  // What is left may have been wrapped, unwrapped or reordered.
  const [as, bs] = [unmatched(first, forward), unmatched(second, backward)];
  for (const a of as.length * bs.length > MAX_PAIRS ? [] : as) {
    if (forward.has(a)) continue;
    // That both are a `div` is too little to go on, if they have classes and share none.
    const scoreOf = (b: HtmlNode) => {
      const score = backward.has(b) ? 0 : likeness(a, b, false);
      return score === 2 &&
        [a, b].every((node) => isElement(node) && node.attribs.class && node.name === 'div')
        ? 0
        : score;
    };
    const scores = bs.map(scoreOf);
    const top = Math.max(0, ...scores);
    const b = bs[scores.indexOf(top)];
    if (!b || top === 0) continue;
    moved.add(a);
    pair(a, b);
  }
  return matching;
}
