import { isSafeMediaUrl } from './url.js';

// Nothing here takes a box out of its place: no position, inset, transform, z-index, shadow or custom property.
const properties =
  /^(?:(?:background|border|font|margin|padding|flex|grid|list-style|text-decoration|object|align|justify)(?:-[a-z]+)*|(?:(?:min|max)-)?(?:width|height|inline-size|block-size)|(?:(?:row|column)-)?gap|color|opacity|display|float|clear|aspect-ratio|box-sizing|line-height|(?:letter|word)-spacing|text-(?:align|transform|wrap)|vertical-align|white-space|writing-mode|direction|table-layout|fill|stroke)$/;

// A published post has the page to itself, so it may cast shadows and overlap its own blocks, as designs do.
const publishedProperties =
  /^(?:(?:outline|column|overflow|place|text)(?:-[a-z]+)*|columns|box-shadow|hyphens|order|word-break|caption-side|mix-blend-mode|--wp--[\w-]+)$/;

const functions =
  /^(?:var|calc|min|max|clamp|minmax|repeat|rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|(?:repeating-)?(?:linear|radial|conic)-gradient)?$/;

// After a letter, `url(` is another function, in which a browser would honour a comment.
const urls = /(?<![\w#\u0080-\uffff-])url\(\s*(?:"([^"\\\n]*)"|'([^'\\\n]*)'|([^\s"'()\\]*))\s*\)/gi;

function isSafeValue(value: string, mayBeNegative: boolean): boolean {
  const rest = value
    .replace(urls, (_all, ...found: (string | undefined)[]) =>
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

/** The declarations of a `style` attribute that only change how the element itself looks. */
export function safeStyle(style: string, isPublished = false): string {
  // A data URL has a semicolon of its own.
  return style
    .split(/;(?!base64,)/)
    .map((declaration) => declaration.replace(/\s+/g, ' ').trim())
    .filter((declaration) => {
      const colon = declaration.indexOf(':');
      const property = declaration.slice(0, colon).trim().toLowerCase();
      const isListed = properties.test(property) || (isPublished && publishedProperties.test(property));
      // A negative margin pulls content over its neighbours.
      const mayBeNegative = isPublished || !property.startsWith('margin');
      return colon > 0 && isListed && isSafeValue(declaration.slice(colon + 1), mayBeNegative);
    })
    .join(';');
}
