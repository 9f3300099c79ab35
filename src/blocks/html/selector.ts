// css-select does this, but brings a serializer and a second table of entities with it: 25 kB gzipped in all.
import { isTraversal, parse, type AttributeSelector, type PseudoSelector, type Selector } from 'css-what';
import { isTag, isText, type Element } from 'domhandler';
import nthCheck from 'nth-check';

/** `anchor` is the element that a relative selector starts from, as in `:has(> img)`. */
export type Matcher = (element: Element, anchor?: Element) => boolean;

const parentOf = ({ parent }: Element) => (parent && isTag(parent) ? parent : undefined);

function siblingOf(element: Element, side: 'prev' | 'next'): Element | undefined {
  let node = element[side];
  while (node && !isTag(node)) node = node[side];
  return node ?? undefined;
}

/** Visits the elements below one, in the order of the markup, until `visit` is satisfied. */
export function someBelow<E extends Element>(scope: E, visit: (element: E) => boolean): boolean {
  // What a template holds is not part of the page.
  return scope.children.some(
    (child) =>
      isTag(child) && (visit(child as E) || (child.name !== 'template' && someBelow(child as E, visit))),
  );
}

/** HTML compares the values of these without regard to case. */
const CASELESS = /^(?:align|dir|lang|hreflang|media|method|rel|scope|target|type|valign)$/;

const comparisons: Record<string, (found: string, wanted: string) => boolean> = {
  exists: () => true,
  equals: (found, wanted) => found === wanted,
  element: (found, wanted) => wanted !== '' && found.includes(wanted) && found.split(/\s+/).includes(wanted),
  hyphen: (found, wanted) => found === wanted || found.startsWith(`${wanted}-`),
  start: (found, wanted) => wanted !== '' && found.startsWith(wanted),
  end: (found, wanted) => wanted !== '' && found.endsWith(wanted),
  any: (found, wanted) => wanted !== '' && found.includes(wanted),
};

function matchAttribute({ name, action, value, ignoreCase }: AttributeSelector): Matcher | undefined {
  const [key, compare] = [name.toLowerCase(), comparisons[action]];
  const isCaseless = ignoreCase === true || (ignoreCase === null && CASELESS.test(key));
  const fold = (text: string) => (isCaseless ? text.toLowerCase() : text);
  const wanted = fold(value);
  return (
    compare && (({ attribs }) => Object.hasOwn(attribs, key) && compare(fold(attribs[key] ?? ''), wanted))
  );
}

function matchPosition(formula: string, side: 'prev' | 'next', isOfType: boolean): Matcher {
  const isWanted = nthCheck(formula);
  return (element) => {
    let index = 0;
    for (let other = siblingOf(element, side); other; other = siblingOf(other, side)) {
      if (!isOfType || other.name === element.name) index++;
      if (index > 0 && formula === '1') return false;
    }
    return isWanted(index);
  };
}

const isLink: Matcher = ({ name, attribs }) =>
  /^(?:a|area|link)$/.test(name) && Object.hasOwn(attribs, 'href');

function matchPseudo({ name, data }: PseudoSelector): Matcher | undefined {
  if (Array.isArray(data)) {
    const matches = matchAny(data, name === 'has');
    if (name === 'is' || name === 'where') return matches;
    if (name === 'not') return (element) => !matches(element);
    if (name !== 'has') return undefined;
    const looksAside = data.some(([first]) => first?.type === 'adjacent' || first?.type === 'sibling');
    return (element) =>
      someBelow((looksAside && parentOf(element)) || element, (one) => matches(one, element));
  }
  const [, which, kind] = /^(first|last|only|nth|nth-last)-(child|of-type)$/.exec(name) ?? [];
  if (which) {
    if (which.startsWith('nth') !== (data !== null)) return undefined;
    const sides =
      which === 'only' ? (['prev', 'next'] as const) : ([which.endsWith('last') ? 'next' : 'prev'] as const);
    return matchAll(sides.map((side) => matchPosition(data ?? '1', side, kind === 'of-type')));
  }
  if (name === 'root' || name === 'scope') return (element) => !parentOf(element);
  if (name === 'empty') return ({ children }) => !children.some((child) => isTag(child) || isText(child));
  if (name === 'link' || name === 'any-link') return isLink;
  return /^(?:hover|active|visited)$/.test(name) ? () => false : undefined;
}

function matchSimple(part: Selector): Matcher | undefined {
  if (part.type === 'attribute') return matchAttribute(part);
  if (part.type === 'pseudo') return matchPseudo(part);
  if (part.type === 'universal') return () => true;
  if (part.type !== 'tag') return undefined;
  const wanted = part.name.toLowerCase();
  return ({ name }) => name === wanted;
}

const matchAll =
  (matchers: Matcher[]): Matcher =>
  (element, anchor) =>
    matchers.every((matches) => matches(element, anchor));

function matchAcross(combinator: string, before: Matcher): Matcher {
  const isUp = combinator === 'descendant' || combinator === 'child';
  const isOneStep = combinator === 'child' || combinator === 'adjacent';
  if (!isUp && !isOneStep && combinator !== 'sibling') throw new SyntaxError('That is not a CSS combinator.');
  const step = (element: Element) => (isUp ? parentOf(element) : siblingOf(element, 'prev'));
  return (element, anchor) => {
    for (let other = step(element); other; other = isOneStep ? undefined : step(other))
      if (before(other, anchor)) return true;
    return false;
  };
}

function matchChain(parts: Selector[], isRelative: boolean): Matcher {
  const isAnchor: Matcher = (element, anchor) => (isRelative ? element === anchor : !parentOf(element));
  const startsAcross = parts[0] !== undefined && isTraversal(parts[0]);
  let compound = startsAcross ? [isAnchor] : isRelative ? [matchAcross('descendant', isAnchor)] : [];
  for (const part of parts) {
    if (isTraversal(part)) compound = [matchAcross(part.type, matchAll(compound))];
    else {
      const matches = matchSimple(part);
      if (!matches)
        throw new SyntaxError(`"${'name' in part ? part.name : part.type}" is not supported in a selector.`);
      // An element's own tests come first, as they are cheaper than a walk to others.
      compound.unshift(matches);
    }
  }
  return matchAll(compound);
}

function matchAny(list: Selector[][], isRelative: boolean): Matcher {
  const chains = list.map((parts) => matchChain(parts, isRelative));
  return (element, anchor) => chains.some((matches) => matches(element, anchor));
}

/** Throws for a selector that is faulty, or that asks for a state or a pseudo-element. */
export const toMatcher = (selector: string): Matcher => matchAny(parse(selector), false);
