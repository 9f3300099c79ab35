import { keysOfEither } from '../json-value.js';
import { collapseSpace, isBlank } from '../white-space.js';
import { classesOf, isElement, isSlot, type HtmlElement, type HtmlNode } from './nodes.js';
import { normalizeValue, readStyle } from './style.js';
import { sourceOf, tokensOf, type Token } from './tokens.js';

/** The first place where two pieces of HTML differ. A side that has nothing there is an empty string. */
export interface HtmlDifference {
  /** The element of the actual HTML in or on which it lies. */
  element: HtmlElement;
  /** The attribute that differs, if it is one. */
  attribute?: string;
  expected: string;
  found: string;
}

const BOOLEAN =
  /^(?:allowfullscreen|async|autofocus|autoplay|checked|controls|default|defer|disabled|download|formnovalidate|hidden|ismap|itemscope|loop|multiple|muted|nomodule|novalidate|open|playsinline|readonly|required|reversed|selected)$/;

/** WordPress counts an empty attribute as a missing one, but for these. */
const MEANINGFUL_WHEN_EMPTY =
  /^(?:data-.*|autocapitalize|autocomplete|charset|contenteditable|crossorigin|decoding|dir|draggable|enctype|formenctype|formmethod|http-equiv|inputmode|kind|method|preload|scope|shape|spellcheck|translate|type|wrap)$/;

/** The children that mean something: all but white space. */
export const contentOf = (element: HtmlElement) =>
  element.children.filter((node) => isElement(node) || !isBlank(node.data));

export function isSameLeaf(a: HtmlNode, b: HtmlNode): boolean {
  return (
    !isElement(a) && !isElement(b) && a.type === b.type && collapseSpace(a.data) === collapseSpace(b.data)
  );
}

function hasSameAttribute(name: string, actual: HtmlElement, expected: HtmlElement, allowsClasses: boolean) {
  if (actual.attribs[name] === expected.attribs[name]) return true;
  if (name === 'class') {
    const [found, wanted] = [new Set(classesOf(actual)), new Set(classesOf(expected))];
    return [...wanted].every((item) => found.has(item)) && (allowsClasses || found.size === wanted.size);
  }
  if (name === 'style') {
    const [found, wanted] = [readStyle(actual.attribs.style), readStyle(expected.attribs.style)];
    return (
      found.size === wanted.size &&
      [...wanted].every(([key, value]) => normalizeValue(found.get(key) ?? '') === normalizeValue(value))
    );
  }
  if (BOOLEAN.test(name)) return name in actual.attribs === name in expected.attribs;
  return !MEANINGFUL_WHEN_EMPTY.test(name) && !actual.attribs[name] && !expected.attribs[name];
}

function isMeaningful({ kind, node }: Token): boolean {
  return isElement(node) || kind === 'comment' || !(isSlot(node) || isBlank(node.data));
}

const endTagName = (token: Token | undefined) =>
  token?.kind === 'close' || token?.kind === 'stray' ? sourceOf(token).toLowerCase().replace(/\s/g, '') : '';

/** WordPress does not compare the names of end tags. */
const isEndTag = (token: Token) => endTagName(token).startsWith('</');

/** WordPress overlooks even a no-break space at either end of a text. */
function wordsOf(token: Token): string {
  const text = isElement(token.node) ? sourceOf(token) : token.node.data;
  return collapseSpace((token.kind === 'comment' ? text.replace(/^<!--|-->$/g, '') : text).trim());
}

/** Whether `next` is the end tag that a tag such as `<path/>` stands for. */
const standsFor = (token: Token, next: Token | undefined) =>
  sourceOf(token).endsWith('/>') && endTagName(next) === `</${(token.node as HtmlElement).name}>`;

function showAttribute({ attribs }: HtmlElement, name: string): string {
  return name in attribs ? `${name}="${attribs[name]}"` : '';
}

/**
 * Compares tag by tag, as WordPress does, so a missing or stray end tag counts. Spelling does not: entities, white
 * space, self-closing tags, and the order of attributes, classes and styles.
 */
export function findDifference(
  actual: HtmlElement,
  expected: HtmlElement,
  allowsWrapperClasses: boolean,
): HtmlDifference | undefined {
  if (actual.html === expected.html) return undefined;
  const found = tokensOf(actual).filter(isMeaningful);
  const wanted = tokensOf(expected).filter(isMeaningful);
  const wrapper = actual.children.find(isElement);

  for (let i = 0, j = 0; i < found.length || j < wanted.length; i++, j++) {
    const [a, b] = [found[i], wanted[j]];
    if (a?.kind === 'open' && b?.kind === 'open') {
      const [element, model] = [a.node, b.node] as [HtmlElement, HtmlElement];
      if (element.name === model.name) {
        const attribute = keysOfEither(model.attribs, element.attribs).find(
          (name) => !hasSameAttribute(name, element, model, allowsWrapperClasses && element === wrapper),
        );
        if (attribute !== undefined) {
          const [is, shouldBe] = [showAttribute(element, attribute), showAttribute(model, attribute)];
          return { element, attribute, expected: shouldBe, found: is };
        }
        if (standsFor(a, wanted[j + 1]) && !standsFor(b, found[i + 1])) j++;
        else if (standsFor(b, found[i + 1]) && !standsFor(a, wanted[j + 1])) i++;
        continue;
      }
    } else if (a && b && (isEndTag(a) ? isEndTag(b) : a.kind === b.kind && wordsOf(a) === wordsOf(b))) {
      continue;
    }
    const element = (a && isEndTag(a) ? a.node : a?.node.parent) ?? actual;
    return { element: element as HtmlElement, expected: b ? sourceOf(b) : '', found: a ? sourceOf(a) : '' };
  }
  return undefined;
}
