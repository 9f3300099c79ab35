import { paintProperties } from './drawings.js';
import { isOutOfSight, OUT_OF_SIGHT } from './hidden.js';
import { isSafeMediaUrl } from './url.js';

// Nothing here takes a box out of its place: no position, inset, transform, z-index or custom property.
const properties =
  /^(?:(?:background|border|font|margin|padding|flex|grid|list-style|text-decoration|object|align|justify)(?:-[a-z]+)*|(?:(?:min|max)-)?(?:width|height|inline-size|block-size)|(?:(?:row|column)-)?gap|color|opacity|display|float|clear|aspect-ratio|box-sizing|line-height|(?:letter|word)-spacing|text-(?:align|indent|transform|wrap)|column-count|vertical-align|white-space|writing-mode|direction|table-layout|fill|stroke|(?:content-)?visibility|overflow(?:-[xy])?|clip-path)$/;

// A published post has the page to itself, so it may cast shadows and overlap its own blocks, as designs do.
const publishedProperties =
  /^(?:(?:outline|column|overflow|place|text)(?:-[a-z]+)*|columns|box-shadow|hyphens|order|word-break|caption-side|mix-blend-mode|--wp--[\w-]+)$/;

const functions =
  /^(?:var|calc|min|max|clamp|minmax|repeat|inset|circle|ellipse|polygon|matrix|rotate|(?:translate|scale|skew)[xy]?|rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|(?:repeating-)?(?:linear|radial|conic)-gradient)?$/;

// After a letter, `url(` is another function, in which a browser would honour a comment.
export const STYLE_URL =
  /(?<![\w#\u0080-\uffff-])url\(\s*(?:"([^"\\\n]*)"|'([^'\\\n]*)'|([^\s"'()\\]*))(?: referrer-policy\(no-referrer\))?\s*\)/gi;

function isSafeValue(value: string, mayBeNegative: boolean): boolean {
  const rest = value
    .replace(STYLE_URL, (_all, ...found: (string | undefined)[]) =>
      isSafeMediaUrl(found[0] ?? found[1] ?? found[2] ?? '') ? ' ' : '\\',
    )
    .replace(/"[\p{L}\d -]*"|'[\p{L}\d -]*'/gu, ' ')
    .toLowerCase();
  if (/[^\p{L}\d\s_#%.,()+*/!-]|\/\*/u.test(rest)) return false;
  const calls = rest.split('(').slice(0, -1);
  if (calls.length !== rest.split(')').length - 1) return false;
  if (!calls.every((before) => functions.test(before.split(/[^\w-]/).at(-1) ?? ''))) return false;
  return mayBeNegative || !rest.replace(/var\(--[\w-]+/g, '').includes('-');
}

const SHADOW_REACH_PX = 100;

/** A preset, or lengths that are plain and short: a larger shadow could paint over the rest of the post. */
function isSmallShadow(value: string): boolean {
  const shape = value
    .toLowerCase()
    .replace(/var\(--wp--preset--(?:shadow|color)--[\w-]+\)|(?:rgba?|hsla?|oklch)\([^()]*\)|#[\da-f]+/g, ' ');
  return shape.split(/[ ,]+/).every((word) => {
    const [, number, unit] = /^-?([\d.]+)(px|rem)?$/.exec(word) ?? [];
    return number ? Number(number) * (unit === 'rem' ? 16 : 1) <= SHADOW_REACH_PX : /^[a-z]*$/.test(word);
  });
}

/** The declarations of a `style` attribute that only change how the element itself looks. */
export function safeStyle(
  style: string,
  { isPublished = false, isInDrawing = false, isText = false } = {},
): string {
  // A data URL has a semicolon of its own.
  const declarations = style
    .replace(/\/\*[^*]*\*\//g, ' ')
    .split(/;(?!base64,)/)
    .map((declaration) => declaration.replace(/\s+/g, ' ').trim())
    .filter((declaration) => {
      const colon = declaration.indexOf(':');
      const property = declaration.slice(0, colon).trim().toLowerCase();
      const value = declaration.slice(colon + 1);
      const isListed =
        properties.test(property) ||
        (isPublished && publishedProperties.test(property)) ||
        (isInDrawing && paintProperties.has(property)) ||
        (/^(?:box|text)-shadow$/.test(property) && isSmallShadow(value));
      // A negative margin or indent pulls content over its neighbours. Designs do that with blocks, and not with links.
      const mayBeNegative = (isPublished && !isText) || !/^(?:margin|text-indent)/.test(property);
      return colon > 0 && isListed && isSafeValue(value, mayBeNegative);
    });
  // What hid it may be among what was left out.
  const hiding = isOutOfSight(style) ? OUT_OF_SIGHT : [];
  return [...declarations.filter((one) => !hiding.includes(one)), ...hiding].join(';');
}
