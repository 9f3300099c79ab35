// Measures which text is cut off by a box that hides its overflow.
import { childrenOf, styleOf } from './dom.js';
import { finishAnimations } from './focus-place.js';

type Axis = 'x' | 'y';

/** The nearest box that hides overflow along each axis, with no scroller in between. */
type Clippers = Partial<Record<Axis, HTMLElement>>;

export interface Cut {
  text: Text;
  clipper: HTMLElement;
  axis: Axis;
  /** Whether the box shows an ellipsis there. */
  isMarked: boolean;
}

export interface Measure {
  /** Each text that is rendered. */
  texts: Set<Text>;
  /** Those that lie in a box that hides overflow, whether or not they fit it. */
  boxed: Map<Text, Clippers>;
  cuts: Cut[];
}

function within(element: HTMLElement, style: CSSStyleDeclaration, outer: Clippers): Clippers {
  // The overflow of the root and the body is the window's.
  if (
    style.overflow === 'visible' ||
    element.matches('html, body') ||
    /^(inline|contents|table-row.*)$/.test(style.display)
  )
    return outer;
  const along = (overflow: string, axis: Axis) =>
    overflow === 'visible' ? outer[axis] : /hidden|clip/.test(overflow) ? element : undefined;
  return { x: along(style.overflowX, 'x'), y: along(style.overflowY, 'y') };
}

export const marksItsCut = (clipper: HTMLElement, axis: Axis) =>
  axis === 'x' ? styleOf(clipper).textOverflow !== 'clip' : styleOf(clipper).webkitLineClamp !== 'none';

function findCut(text: Text, clipper: HTMLElement, axis: Axis): Cut | undefined {
  const range = text.ownerDocument.createRange();
  range.setStart(text, text.data.search(/\S/));
  range.setEnd(text, text.data.trimEnd().length);
  const box = clipper.getBoundingClientRect();
  const isCut = [...range.getClientRects()].some((line) => {
    const beyond =
      axis === 'x'
        ? Math.max(box.left - line.left, line.right - box.right)
        : Math.max(box.top - line.top, line.bottom - box.bottom);
    // A line's box has room above and below its letters, and may end in a space.
    return line.width > 0 && beyond > line.height * (axis === 'x' ? 0.5 : 0.35);
  });
  return isCut ? { text, clipper, axis, isMarked: marksItsCut(clipper, axis) } : undefined;
}

export function measureText(): Measure {
  const measure: Measure = { texts: new Set(), boxed: new Map(), cuts: [] };

  /** `anchored` is what clips an absolutely placed element: only the boxes round its containing block. */
  function visit(element: HTMLElement, outer: Clippers, anchored: Clippers) {
    if (element.matches('svg, select, textarea, [aria-hidden=true], [inert]')) return;
    const style = styleOf(element);
    const { display, opacity, position } = style;
    if (display === 'none' || opacity === '0') return;
    if (element.localName === 'iframe') outer = anchored = {};
    const isFree = position === 'fixed' || element.matches(':popover-open');
    const clippers = within(element, style, isFree ? {} : position === 'absolute' ? anchored : outer);
    for (const child of childrenOf(element)) {
      if (child.nodeType === Node.ELEMENT_NODE)
        visit(child as HTMLElement, clippers, position === 'static' ? anchored : clippers);
      else if (child.nodeType === Node.TEXT_NODE && /[\p{L}\p{N}]/u.test((child as Text).data)) {
        // Spacing breaks the ligatures that an icon font is drawn with.
        if (style.visibility !== 'visible' || /^[^,]*(icon|symbol)/i.test(style.fontFamily)) continue;
        measure.texts.add(child as Text);
        if (clippers.x ?? clippers.y) measure.boxed.set(child as Text, clippers);
      }
    }
  }

  finishAnimations(document.documentElement);
  visit(document.documentElement, {}, {});
  for (const [text, clippers] of measure.boxed)
    for (const axis of ['x', 'y'] as const) {
      const cut = clippers[axis] && findCut(text, clippers[axis], axis);
      if (cut) measure.cuts.push(cut);
    }
  return measure;
}
