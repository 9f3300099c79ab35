import { blockElements } from './elements.js';
import { fingerprint } from './fingerprint.js';
import { names, type Attributes, type OpenTag, type Token } from './tokenize.js';
import { isSafeMediaUrl, isSafeUrl } from './url.js';

// Names are in lower case, as the tokenizer gives them. A browser restores `viewBox` and the like.

/** No script, style sheet or animation, which could set any attribute. */
export const svgElements =
  /* @__PURE__ */ names(`svg g a path circle ellipse line polygon polyline rect text tspan textpath image
  title desc defs symbol use switch foreignobject marker pattern clippath mask lineargradient radialgradient stop filter
  feblend fecolormatrix fecomponenttransfer fecomposite fedropshadow feflood fefunca fefuncb fefuncg fefuncr
  fegaussianblur femerge femergenode femorphology feoffset`);

export const mathElements =
  /* @__PURE__ */ names(`mi mn mo ms mtext mspace mrow mfrac msqrt mroot mstyle msub msup
  msubsup munder mover munderover mmultiscripts mprescripts none mtable mtr mlabeledtr mtd mphantom mpadded menclose
  mfenced merror maction semantics annotation`);

/** A browser reads the content of these as HTML. They are given only text. */
export const textOnlyElements = /* @__PURE__ */ names('title desc mi mn mo ms mtext');

/** The start tags at which a browser ends a drawing that was left open. */
export const endsDrawing = (name: string) =>
  blockElements.has(name) ||
  /^(?:b|big|br|code|em|i|img|ruby|s|small|span|strong|su[bp]|tt|u|var)$/.test(name);

/** What SVG takes both as attributes and as styles. */
export const paintProperties =
  /* @__PURE__ */ names(`fill fill-rule fill-opacity stroke stroke-width stroke-opacity stroke-linecap
  stroke-linejoin stroke-miterlimit stroke-dasharray stroke-dashoffset stop-color stop-opacity flood-color
  flood-opacity clip-rule clip-path mask mask-type filter marker-start marker-mid marker-end paint-order vector-effect
  shape-rendering text-anchor dominant-baseline alignment-baseline baseline-shift transform transform-origin
  transform-box color-interpolation-filters`);

const svgAttributes =
  /* @__PURE__ */ names(`viewbox preserveaspectratio d points pathlength x y dx dy x1 x2 y1 y2 cx cy r
  rx ry fx fy fr rotate textlength lengthadjust startoffset offset opacity color display visibility overflow font-family
  font-size font-style font-weight letter-spacing text-decoration direction writing-mode gradientunits gradienttransform
  spreadmethod patternunits patterncontentunits patterntransform clippathunits maskunits maskcontentunits markerunits
  markerwidth markerheight refx refy orient filterunits primitiveunits in in2 result mode values operator k1 k2 k3 k4
  radius stddeviation slope intercept tablevalues systemlanguage requiredfeatures requiredextensions xml:space`);

const mathAttributes =
  /* @__PURE__ */ names(`display displaystyle scriptlevel mathvariant mathsize mathcolor mathbackground
  alttext intent arg encoding form fence separator separators open close stretchy symmetric largeop movablelimits accent
  accentunder minsize maxsize lspace rspace voffset depth linethickness bevelled notation actiontype selection lquote
  rquote columnalign rowalign columnspan columnlines rowlines columnspacing rowspacing frame`);

/** A reference to another part of the page, as `fill` and the like have it. */
const REFERENCE = /url\(\s*["']?#([^\s"'()\\]+)["']?\s*\)/gi;

/** The value to keep for an attribute of SVG or MathML, `false` for none, or nothing if HTML's rules decide. */
export function drawingValue(element: string, name: string, value: string): string | false | undefined {
  if (element === 'math' || mathElements.has(element)) return mathAttributes.has(name) ? value : undefined;
  if (name === 'id') return value;
  if (name === 'href' || name === 'xlink:href') {
    if (element === 'a') return isSafeUrl(value) && value;
    return (element === 'image' ? isSafeMediaUrl(value) : /^#[^\s%]+$/.test(value)) && value;
  }
  if (svgAttributes.has(name)) return value;
  if (!paintProperties.has(name)) return undefined;
  // On the outer element it would move the whole picture over the page.
  if (element === 'svg' && name === 'transform') return false;
  return !/\\|(?:url|src|image|image-set)\(/i.test(value.replace(REFERENCE, '')) && value;
}

/** Renames a drawing's ids and the references to them, so that they can be none of the host's. */
export function createIdScope(html: string): (attributes: Attributes) => Attributes {
  let prefix: string | undefined;
  const scoped = (id: string) => (prefix ??= `quoin-${fingerprint(html)}-`) + id;
  function rename(name: string, value: string) {
    if (name === 'id') return scoped(value);
    if (name === 'href' && value.startsWith('#')) return `#${scoped(value.slice(1))}`;
    return value.replace(REFERENCE, (_all, id: string) => `url(#${scoped(id)})`);
  }
  return (attributes) =>
    Object.fromEntries(Object.entries(attributes).map(([name, value]) => [name, rename(name, value)]));
}

/** Each level of copies of copies multiplies a browser's work, so a few lines could stand for billions of shapes. */
const MAX_NESTED_COPIES = 20;

/** Leaves out the `use` elements, past the limit, that another `use` would copy. */
export function limitCopies(tokens: Token[]): Token[] {
  const isCopy = (token: Token): token is Token & OpenTag => token.type === 'open' && token.name === 'use';
  const targets = new Set(
    tokens
      .filter(isCopy)
      .flatMap(({ attributes }) => [attributes.href, attributes['xlink:href']])
      .flatMap((address) => (address ? address.slice(1) : [])),
  );
  if (targets.size === 0) return tokens;
  let left = MAX_NESTED_COPIES;
  let copied: { name: string; depth: number } | undefined;
  return tokens.filter((token) => {
    if (token.type === 'close' && token.name === copied?.name && --copied.depth === 0) copied = undefined;
    if (token.type !== 'open') return true;
    const isTarget = targets.has(token.attributes.id ?? '');
    if (isTarget && !token.selfClosing) copied ??= { name: token.name, depth: 0 };
    if (token.name === copied?.name && !token.selfClosing) copied.depth++;
    return !isCopy(token) || !(copied || isTarget) || left-- > 0;
  });
}
