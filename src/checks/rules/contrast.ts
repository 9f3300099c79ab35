import { isElement, isSlot, isText, type HtmlElement } from '../../blocks/html/nodes.js';
import { contrast, luminance, paint, toHex, type Color } from '../../color/color.js';
import { sprintf } from '../../i18n/sprintf.js';
import { __ } from '../../i18n/translate.js';
import { contrastFixes } from '../colors/contrast-fixes.js';
import { readDrawnHtml } from '../colors/drawn-html.js';
import { lookOf, lookRound, type Look } from '../colors/look.js';
import { closest, isUnshown, shorten } from '../elements.js';
import type { CheckedBlock, Problem, Rule } from '../rule.js';

const hasOwnText = ({ children }: HtmlElement) =>
  children.some((child) => isText(child) && !isSlot(child) && /[\p{L}\p{N}\p{Sc}]/u.test(child.data));

function* textsIn(subject: CheckedBlock, outer: HtmlElement, look: Look): Generator<[HtmlElement, Look]> {
  if (hasOwnText(outer)) yield [outer, look];
  for (const element of outer.children.filter(isElement)) {
    const isDrawn = !isUnshown(element) && !/^(?:svg|video|audio|object)$/.test(element.name);
    if (isDrawn && element.children.length > 0 && !('disabled' in element.attribs))
      yield* textsIn(subject, element, lookOf(subject, element, look));
  }
}

interface Measure {
  color: Color;
  background: Color;
  ratio: number;
  needed: number;
}

/** A pair that fails is given at its best. The verdict is `unsure` if it turns on what cannot be known. */
function judge({ color: given, opacity, ground, size, isBold }: Look): Measure | 'passes' | 'unsure' {
  if (!given) return 'unsure';
  // Large text is 18 point, or 14 point in bold.
  const neededAt = (pixels: number) => (pixels >= (isBold ? 18.66 : 24) ? 3 : 4.5);
  const measure = (background: Color): Measure => {
    const color = paint({ ...given, a: given.a * opacity }, background);
    return { color, background, ratio: contrast(color, background), needed: neededAt(size ?? Infinity) };
  };
  const [dark, light] = [measure(ground[0]), measure(ground[1])];
  const [worst, best] = dark.ratio < light.ratio ? [dark, light] : [light, dark];
  if (best.ratio < best.needed) return best;
  // Text that passes at both ends can still lie between them.
  const isLighter = ({ color, background }: Measure) => luminance(color) > luminance(background);
  return worst.ratio >= neededAt(size ?? 0) && isLighter(dark) === isLighter(light) ? 'passes' : 'unsure';
}

function explainDoubt({ color, ground, colorDoubt, groundDoubt }: Look): string {
  const doubt = color ? toHex(ground[0]) !== toHex(ground[1]) && groundDoubt : colorDoubt;
  if (!doubt) return __('It is enough only for large text, and the size is not known.', 'quoin');
  if (doubt === 'unknown')
    return __(
      'Its colours depend on styles that are not in the post or its theme. Look at it on the site.',
      'quoin',
    );
  if (/^picture$|^url\(|gradient\(/.test(doubt))
    return __(
      'It lies over a picture, a gradient or a shadow. Make sure that it stands out everywhere.',
      'quoin',
    );
  // translators: %s is what was given as a colour, such as "var(--brand)".
  return sprintf(__('%s cannot be read as a colour here.', 'quoin'), shorten(doubt));
}

function explainShortfall({ color, background, ratio, needed }: Measure, { isOnAssumedPage }: Look): string {
  // translators: %1$s and %2$s are colours, such as #777777. %3$s and %4$s are numbers, such as 4.5.
  const message = __(
    '%1$s on %2$s has a contrast of %3$s to 1. At this size it needs %4$s to be read with low vision, or in sunlight.',
    'quoin',
  );
  const measured = sprintf(message, toHex(color), toHex(background), String(ratio), String(needed));
  return isOnAssumedPage
    ? `${measured} ${__('No theme gives the page a colour, so it counts as white.', 'quoin')}`
    : measured;
}

export const contrastLow: Rule = {
  id: 'contrast-low',
  wcag: ['1.4.3'],
  impact: 'serious',
  checkBlock(subject) {
    const { root, isSaved } = readDrawnHtml(subject);
    const round = lookRound(subject);
    const mayChoose =
      /color|background|opacity|wp-block-cover/i.test(root.html) || round.elementStyles.length > 0;
    if (!round.isChosen && !mayChoose && !subject.block.attributes.style) return [];

    // Every cell of a pale table has the same fault, and one fix mends them all.
    const problems = new Map<string, Problem>();
    for (const [holder, look] of textsIn(subject, root, round)) {
      const verdict = look.isChosen ? judge(look) : 'passes';
      if (verdict === 'passes') continue;
      const message = verdict === 'unsure' ? explainDoubt(look) : explainShortfall(verdict, look);
      if (problems.has(message)) continue;
      const element = isSaved && holder !== root ? holder : undefined;
      if (verdict === 'unsure') {
        problems.set(message, {
          element,
          title: __('Contrast was not checked', 'quoin'),
          message,
          isUnchecked: true,
        });
        continue;
      }
      const colorFrom = element && closest(element, (outer) => outer === look.colorFrom);
      const isMendable = look.opacity === 1 && toHex(look.ground[0]) === toHex(look.ground[1]);
      problems.set(message, {
        element,
        title: __('Text has low contrast', 'quoin'),
        message,
        fixes: isMendable ? contrastFixes(subject, { ...verdict, colorFrom }) : [],
      });
    }
    return problems.values();
  },
};
