import { caretBoxes } from '../canvas/caret-geometry.js';

/** A text node, or an element that counts as one character. */
interface Leaf {
  node: Node;
  start: number;
  length: number;
}

const ATOM = 'br, img, [contenteditable="false"]';
const PADDING = '.ProseMirror-trailingBreak, .ProseMirror-separator';

const isSameLine = (a: DOMRect, b: DOMRect) =>
  Math.abs(a.top + a.bottom - b.top - b.bottom) / 2 < Math.max(a.height, b.height) * 0.6;

/**
 * A field's text as it is laid out now, by offset. It measures, and neither selects nor hit-tests: selecting would
 * move focus to the field, and a hit test fails off the screen or under the toolbar.
 */
export class FieldText {
  /** With a character for each line break and inline object. */
  text = '';
  private readonly leaves: Leaf[] = [];

  constructor(private readonly element: HTMLElement) {
    this.read(element);
  }

  private read(parent: Node) {
    for (const node of parent.childNodes) {
      const element = node.nodeType === node.ELEMENT_NODE ? (node as Element) : undefined;
      if (node.nodeType === node.TEXT_NODE) this.add(node, node.nodeValue ?? '');
      else if (!element || element.matches(PADDING)) continue;
      else if (element.matches(ATOM)) this.add(node, element.localName === 'br' ? '\n' : '\ufffc');
      else this.read(node);
    }
  }

  private add(node: Node, text: string) {
    this.leaves.push({ node, start: this.text.length, length: text.length });
    this.text += text;
  }

  /** An offset as a position in the DOM. */
  position(offset: number): [Node, number] {
    const leaf = this.leaves.findLast(({ start }) => start <= offset);
    if (!leaf) return [this.element, 0];
    const { node, start, length } = leaf;
    const inside = Math.min(offset - start, length);
    if (node.nodeType === node.TEXT_NODE || !node.parentNode) return [node, inside];
    return [node.parentNode, [...node.parentNode.childNodes].indexOf(node as ChildNode) + inside];
  }

  /** The caret's box. Where a line wraps, it is the one at the start of the next. */
  box(offset: number): DOMRect {
    const range = this.element.ownerDocument.createRange();
    const boxes = () => [...(range.getClientRects?.() ?? [])].filter(({ height }) => height > 0);
    range.setStart(...this.position(offset));
    const own = caretBoxes(range).at(-1);
    if (own) return own;
    // A caret between elements has no box, so it borrows that of what follows, or else of what it follows.
    range.setEnd(this.element, this.element.childNodes.length);
    return boxes()[0] ?? (offset > 0 ? this.box(offset - 1) : this.element.getBoundingClientRect());
  }

  /** The next boundary between characters as a reader sees them, or past the next word. */
  step(offset: number, step: 1 | -1, granularity: 'grapheme' | 'word' = 'grapheme'): number {
    const segments = new Intl.Segmenter(undefined, { granularity }).segment(this.text);
    for (let part; (part = segments.containing(step > 0 ? offset : offset - 1));) {
      offset = step > 0 ? part.index + part.segment.length : part.index;
      if (granularity === 'grapheme' || part.isWordLike) break;
    }
    return offset;
  }

  /** The last offset on the same line, or the first if `step` is -1. */
  lineEdge(offset: number, step: 1 | -1): number {
    const line = this.box(offset);
    const limit = step > 0 ? this.text.length : 0;
    while (offset !== limit && isSameLine(line, this.box(offset + step))) offset += step;
    return offset;
  }

  /** The offset nearest to `x`, on the line of another. */
  alongLine(offset: number, x: number): number {
    const segments = new Intl.Segmenter().segment(this.text);
    const last = this.lineEdge(offset, 1);
    let best = { offset, distance: Infinity };
    for (let at = this.lineEdge(offset, -1); at <= last; at++) {
      const distance = Math.abs(this.box(at).left - x);
      const isBoundary = (segments.containing(at)?.index ?? at) === at;
      if (isBoundary && distance < best.distance) best = { offset: at, distance };
    }
    return best.offset;
  }

  /** The offset nearest to a point on the screen. */
  near(x: number, y: number): number {
    const { top, bottom } = this.element.getBoundingClientRect();
    if (y < top) return 0;
    if (y > bottom) return this.text.length;
    let [low, high] = [0, this.text.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.box(middle).bottom < y) low = middle + 1;
      else high = middle;
    }
    return this.alongLine(low, x);
  }
}
