import type { Finding } from '../finding.js';
import { selectorOf } from './describe.js';

// WCAG lets content that needs two dimensions scroll both ways.
const TWO_DIMENSIONAL =
  'table, img, svg, canvas, video, iframe, pre, math, [role=grid], [role=treegrid], [role=toolbar]';

function findOverflow(parent: Element, width: number): Element | undefined {
  for (const element of parent.children) {
    const { overflowX, position } = getComputedStyle(element);
    if (element.matches(TWO_DIMENSIONAL) || position === 'fixed') continue;
    const box = element.getBoundingClientRect();
    const isRightToLeft = getComputedStyle(document.body).direction === 'rtl';
    const sticksOut = isRightToLeft ? box.left + scrollX < -1 : box.right + scrollX > width + 1;
    const spills = overflowX === 'visible' && element.clientWidth > 0 && element.scrollWidth > width + 1;
    const isCause = (sticksOut || spills) && !element.querySelector(TWO_DIMENSIONAL);
    const inner = overflowX === 'visible' ? findOverflow(element, width) : undefined;
    if (isCause && sticksOut) return element;
    if (inner || isCause) return inner ?? element;
  }
  return undefined;
}

/** For a narrow window: finds what makes the page scroll sideways. */
export function checkReflow(): Finding[] {
  const { scrollWidth, clientWidth } = document.documentElement;
  const cause = scrollWidth > clientWidth + 1 && findOverflow(document.body, clientWidth);
  if (!cause) return [];
  return [
    {
      source: 'keyboard',
      rule: 'reflow',
      wcag: ['1.4.10'],
      impact: 'serious',
      selector: selectorOf(cause),
      message: `It makes the page ${scrollWidth} px wide in a window of ${clientWidth} px. Let it wrap or shrink, with max-width in place of a fixed width.`,
      keys: [],
    },
  ];
}
