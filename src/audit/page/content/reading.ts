import { isElement, closest, related, styleOf, type Scope } from '../dom.js';

/** The text of one block, without that of the blocks inside it. */
export interface Passage {
  element: HTMLElement;
  /** Its pieces, each with the element that styles it. */
  runs: { element: HTMLElement; text: string }[];
  /** A `<br>` is a line feed, and other space is collapsed. */
  text: string;
}

/** What a screen reader meets in a page or a part of one, in its order. */
export interface Reading {
  /** Whether it is a whole page, and not a story or a layer. */
  isPage: boolean;
  all(selector: string): HTMLElement[];
  passages: Passage[];
  /** The passage that an inline element is part of. */
  passageOf: Map<Element, Passage>;
}

export const HEADING = ':is(h1, h2, h3, h4, h5, h6):not([role]), [role=heading]';
export const LINK = 'a[href]:not([role]), [role=link]';

// Every browser that can run the audit has it, though not every one that the kit supports.
export const { groupBy } = Map as unknown as {
  groupBy: <Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key) => Map<Key, Item[]>;
};

export const collapse = (text: string | null | undefined) =>
  (text ?? '').replace(/[\s\u200b\u2060]+/g, ' ').trim();

export const attributeOf = (element: Element, name: string) => collapse(element.getAttribute(name));

export const quoted = (text: string) => `“${collapse(text).replace(/^(.{40}).+/u, '$1…')}”`;

export const isBold = (element: Element) => Number(styleOf(element).fontWeight) >= 600;

export const fontSizeOf = (element: Element) => parseFloat(styleOf(element).fontSize);

/** Code, and what a user is writing, follow no rule of prose. */
export const isProse = (element: Element) =>
  !(element as HTMLElement).isContentEditable &&
  !closest(element, 'pre, code, kbd, samp') &&
  !/monospace/.test(styleOf(element).fontFamily);

function childrenOf(element: Element): Iterable<Node> {
  if (element.matches('iframe, frame')) {
    const body = (element as HTMLIFrameElement).contentDocument?.body;
    return body ? [body] : [];
  }
  if (element.matches('textarea, select, video, audio, object, math')) return [];
  const assigned = element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes() : [];
  return assigned.length > 0 ? assigned : (element.shadowRoot ?? element).childNodes;
}

const isSkipped = (element: Element) =>
  element.matches('[aria-hidden=true], [inert]') ||
  (!element.checkVisibility() && styleOf(element).display !== 'contents');

export function read(scope: Scope): Reading {
  const elements: HTMLElement[] = [];
  const passages: Passage[] = [];
  const passageOf = new Map<Element, Passage>();

  function visit(element: HTMLElement, outer?: Passage) {
    if (isSkipped(element)) return;
    const { display, visibility } = styleOf(element);
    const isInline = outer && /^(inline|contents|ruby)$/.test(display);
    const passage = isInline ? outer : { element, runs: [], text: '' };
    if (!isInline) passages.push(passage);
    if (visibility === 'visible') elements.push(element);
    passageOf.set(element, passage);
    if (element.localName === 'br') passage.text += '\n';
    if (element.localName === 'svg') return;
    for (const node of childrenOf(element)) {
      if (isElement(node)) visit(node, passage);
      if (node.nodeType !== Node.TEXT_NODE || visibility !== 'visible') continue;
      const text = (node as Text).data.replace(/\s+/g, ' ');
      passage.text += text;
      if (text.trim()) passage.runs.push({ element, text });
    }
  }

  const root = scope === document ? document.body : (scope as HTMLElement);
  if (root) visit(root);
  for (const passage of passages) passage.text = passage.text.trim();
  return {
    isPage: scope === document,
    all: (selector) => elements.filter((element) => element.matches(selector)),
    passages: passages.filter(({ runs }) => runs.length > 0),
    passageOf,
  };
}

/** The text that CSS puts before or after an element, or the alternative that it gives for that. */
export function generatedText(element: Element, pseudo: '::before' | '::after'): string {
  const { content, display } = styleOf(element, pseudo);
  if (!content.includes('"') || display === 'none') return '';
  const parts: string[] = content.match(/url\("[^"]*"\)|"(?:[^"\\]|\\.)*"|\//g) ?? [];
  return parts
    .slice(parts.lastIndexOf('/') + 1)
    .map((part) => (part.startsWith('"') ? part.slice(1, -1).replace(/\\[\da-f]+ ?/g, ' ') : ''))
    .join('');
}

function givenName(element: Element): string {
  const labels = related(element, 'aria-labelledby');
  return (
    collapse(labels.map((label) => label.ariaLabel ?? (spell(label) || label.textContent)).join(' ')) ||
    attributeOf(element, 'aria-label')
  );
}

function spell(element: Element): string {
  if (element.matches('img, input[type=image]')) return attributeOf(element, 'alt');
  if (element.localName === 'svg') return element.textContent;
  let text = generatedText(element, '::before');
  const isVisible = styleOf(element).visibility === 'visible';
  for (const node of childrenOf(element)) {
    if (node.nodeType === Node.TEXT_NODE && isVisible) text += (node as Text).data;
    if (!isElement(node) || isSkipped(node)) continue;
    const part = attributeOf(node, 'aria-label') || spell(node) || attributeOf(node, 'title');
    text += styleOf(node).display === 'inline' && !node.matches('img, br') ? part : ` ${part} `;
  }
  return text + generatedText(element, '::after');
}

/** What a screen reader calls an element. A placeholder is left out. */
export function spokenName(element: Element): string {
  const name = givenName(element);
  if (name) return name;
  if (element.matches('fieldset')) {
    const legend = element.querySelector(':scope > legend');
    if (legend) return collapse(spell(legend) || legend.textContent);
  }
  const labels = element.matches('input, select, textarea, button') ? labelsOf(element) : [];
  const isNamedByContent = !element.matches('fieldset, [role=group], [role=radiogroup], [role=img]');
  return (
    collapse(labels.map((label) => label.ariaLabel ?? (spell(label) || label.textContent)).join(' ')) ||
    (isNamedByContent ? collapse(spell(element)) : '') ||
    attributeOf(element, 'title')
  );
}

let labelsByRoot = new WeakMap<Node, Map<Element | null, HTMLLabelElement[]>>();

/** As `field.labels`, which searches the whole document for each field. */
export function labelsOf(field: Element): HTMLLabelElement[] {
  const root = field.getRootNode() as Document;
  let labels = labelsByRoot.get(root);
  if (!labels) {
    labels = groupBy(root.querySelectorAll('label'), ({ control }) => control);
    labelsByRoot.set(root, labels);
    queueMicrotask(() => (labelsByRoot = new WeakMap()));
  }
  return labels.get(field) ?? [];
}
