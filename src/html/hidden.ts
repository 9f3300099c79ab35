import type { OpenTag } from './tokenize.js';

/** Hides an element from the eye but not from a screen reader, as moving it off the page does. It covers nothing. */
export const OUT_OF_SIGHT = ['position:absolute', 'clip-path:inset(50%)'];

/** The declarations that can hide an element outright. What is to be edited is shown without them. */
export const HIDING_DECLARATION =
  /^(?:display|(?:content-)?visibility|position|clip-path|overflow[\w-]*) ?:/i;

const compact = (style: string) => `;${style.replace(/\s|!important/gi, '').toLowerCase()};`;

/** Further than any overlap in a design: 999 px, or as far in another unit. */
const FAR = String.raw`-(?:(?:999|\d{4,})[\d.]*px|\d{3,}[\d.]*(?:r?em|vw|vh))`;
const OFF_PAGE = /* @__PURE__ */ new RegExp(`;(?:left|right|top|inset-inline-start):${FAR}`);
const CLIPPED = /;(?:clip:rect\((?:[01](?:px)?,?){4}\)|clip-path:inset\((?:50|100)%\))/;
const GONE = /* @__PURE__ */ new RegExp(
  String.raw`;(?:scale:0;|(?:transform|filter):[^;]*(?:(?:scale[xy]?|opacity)\(0%?[,)]|translate[xy]?\(${FAR}))`,
);

/** Whether a style hides its element by means that the sanitiser takes away: a position, a clip or a transform. */
export function isOutOfSight(style: string): boolean {
  if (!/position|scale|transform|filter/i.test(style)) return false;
  const text = compact(style);
  if (/;position:(?:absolute|fixed|relative);/.test(text) && OFF_PAGE.test(text)) return true;
  return (/;position:(?:absolute|fixed);/.test(text) && CLIPPED.test(text)) || GONE.test(text);
}

/** Whether a browser would show nothing of an element. If the element is left out, so must its content be. */
export function isHidden({ name, attributes }: OpenTag): boolean {
  const { style = '' } = attributes;
  return (
    'hidden' in attributes ||
    (name === 'dialog' && !('open' in attributes)) ||
    /;(?:display:none|(?:content-)?visibility:(?:hidden|collapse)|opacity:0|font-size:0[a-z]*);/.test(
      compact(style),
    ) ||
    isOutOfSight(style)
  );
}
