import { align, MAX_PAIRS } from './align.js';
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
interface Matching {
  forward: Map<HtmlNode, HtmlNode>;
  backward: Map<HtmlNode, HtmlNode>;
  /** The nodes of the first tree that have another parent in the second, or have passed a sibling. */
  moved: Set<HtmlNode>;
}

interface MatchOptions {
  /** Whether a node's content is a value, and so is not matched. */
  isOpaque(node: HtmlNode): boolean;
  /** Whether a node may have another name or another text in the second tree. */
  allowsChange: boolean;
  /** Nodes of the first tree whose counterpart in the second is known, however alike others look. */
  known?: ReadonlyMap<HtmlNode, HtmlNode>;
}

const OVERLAP_SAMPLE = 16;

/** How much two texts share at their ends, as less than 1: enough to tell an edited item from a new one beside it. */
function overlap(a: string, b: string): number {
  const limit = Math.min(a.length, b.length, OVERLAP_SAMPLE);
  let [head, tail] = [0, 0];
  while (head < limit && a[head] === b[head]) head++;
  while (tail < limit && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  return (head + tail) / (4 * OVERLAP_SAMPLE);
}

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
  if (a.name === b.name || (isHeadingTag(a.name) && isHeadingTag(b.name)))
    return 2 + evidence + overlap(innerHtml(a), innerHtml(b));
  if (!allowsChange || isVoidTag(a.name) || isVoidTag(b.name)) return 0;
  const isAlone = (node: HtmlElement) => node.parent?.name === '' && node.parent.children.length === 1;
  return shared || hasSameContent || (isAlone(a) && isAlone(b)) ? 1 + evidence : 0;
}

export function matchTrees(first: HtmlElement, second: HtmlElement, options: MatchOptions): Matching {
  const matching: Matching = { forward: new Map(), backward: new Map(), moved: new Set() };
  const { forward, backward, moved } = matching;
  const opaque = new Set<HtmlNode>();
  const { known = new Map<HtmlNode, HtmlNode>() } = options;
  const ids = new Map([...known].flatMap((both, id) => both.map((node) => [node, `\0${id}`] as const)));
  const keyOf = (node: HtmlNode) => ids.get(node) ?? outerHtml(node);

  function pair(a: HtmlNode, b: HtmlNode) {
    forward.set(a, b);
    backward.set(b, a);
    if (options.isOpaque(a)) opaque.add(b);
    else if (isElement(a) && isElement(b)) {
      const as = contentOf(a).filter((node) => !forward.has(node));
      const bs = contentOf(b).filter((node) => !backward.has(node));
      const aligned = align(as.map(keyOf), bs.map(keyOf), (i, j) => {
        const [was, is] = [as[i], bs[j]] as [HtmlNode, HtmlNode];
        return ids.has(was) || ids.has(is) ? 0 : likeness(was, is, options.allowsChange);
      });
      for (const [i] of aligned.moved) moved.add(as[i] as HtmlNode);
      for (const [i, j] of [...aligned.inOrder, ...aligned.moved]) pair(as[i] as HtmlNode, bs[j] as HtmlNode);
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

  for (const [a, b] of known) {
    if (forward.has(a) || backward.has(b)) continue;
    moved.add(a);
    pair(a, b);
  }

  // What is left may have been wrapped, unwrapped or reordered.
  const twins = new Map<string, HtmlNode[]>();
  for (const b of unmatched(second, backward).reverse()) {
    const list = twins.get(outerHtml(b)) ?? [];
    twins.set(outerHtml(b), list);
    list.push(b);
  }
  for (const a of twins.size ? unmatched(first, forward) : []) {
    const list = forward.has(a) ? [] : (twins.get(outerHtml(a)) ?? []);
    let b = list.pop();
    while (b && backward.has(b)) b = list.pop();
    if (!b) continue;
    moved.add(a);
    pair(a, b);
  }

  const [as, bs] = [unmatched(first, forward), unmatched(second, backward)];
  for (const a of as.length * bs.length > MAX_PAIRS ? [] : as) {
    if (forward.has(a)) continue;
    // That both are a `div` is too little to go on, if they have classes and share none.
    const scoreOf = (b: HtmlNode) => {
      const score = backward.has(b) ? 0 : likeness(a, b, false);
      return score < 3 && [a, b].every((node) => isElement(node) && node.attribs.class && node.name === 'div')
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
