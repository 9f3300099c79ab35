import { isElement, isText, type HtmlElement } from '../../blocks/html/nodes.js';
import { contrast, toHex } from '../../color/color.js';
import { sprintf } from '../../i18n/sprintf.js';
import { __ } from '../../i18n/translate.js';
import { contrastFixes } from '../colors/contrast-fixes.js';
import { lookOf, lookRound, type Look } from '../colors/look.js';
import { paintIfKnown } from '../colors/values.js';
import { closest, isUnshown } from '../elements.js';
import { readOwnHtml } from '../own-html.js';
import type { CheckedBlock, Problem, Rule } from '../rule.js';

/** 18 point, or 14 point in bold. Text of an unknown size has the benefit of the doubt. */
const isLarge = ({ size = Infinity, isBold }: Look) => size >= (isBold ? 18.66 : 24);

const hasOwnText = ({ children }: HtmlElement) =>
  children.some((child) => isText(child) && /[\p{L}\p{N}]/u.test(child.data));

function* textsIn(subject: CheckedBlock, outer: HtmlElement, look: Look): Generator<[HtmlElement, Look]> {
  if (hasOwnText(outer)) yield [outer, look];
  for (const element of outer.children.filter(isElement)) {
    const isDrawn = !isUnshown(element) && !/^(?:svg|video|audio|object)$/.test(element.name);
    if (isDrawn && element.children.length > 0 && !('disabled' in element.attribs))
      yield* textsIn(subject, element, lookOf(subject, element, look));
  }
}

export const contrastLow: Rule = {
  id: 'contrast-low',
  wcag: ['1.4.3'],
  impact: 'serious',
  checkBlock(subject) {
    const { root } = readOwnHtml(subject.block, subject.registry);
    const round = lookRound(subject);
    const mayChoose = /color|background|wp-block-cover/i.test(root.html) || round.elementStyles.length > 0;
    if (!round.isChosen && !mayChoose) return [];

    // Every cell of a pale table has the same fault, and one fix mends them all.
    const problems = new Map<string, Problem>();
    for (const [element, look] of textsIn(subject, root, round)) {
      const { background, isChosen } = look;
      const color = paintIfKnown(look.color, background);
      if (!isChosen || !color || !background) continue;
      const [ratio, needed] = [contrast(color, background), isLarge(look) ? 3 : 4.5];
      const pair = [toHex(color), toHex(background)];
      if (ratio >= needed || problems.has(pair.join())) continue;
      // translators: %1$s and %2$s are colours, such as #777777. %3$s and %4$s are numbers, such as 4.5.
      const message = __(
        '%1$s on %2$s has a contrast of %3$s to 1. At this size it needs %4$s to be read with low vision, or in sunlight.',
        'quoin',
      );
      const colorFrom = closest(element, (outer) => outer === look.colorFrom);
      problems.set(pair.join(), {
        element: element === root ? undefined : element,
        title: __('Text has low contrast', 'quoin'),
        message: sprintf(message, ...pair, String(ratio), String(needed)),
        fixes: contrastFixes(subject, { color, background, needed, colorFrom }),
      });
    }
    return problems.values();
  },
};
