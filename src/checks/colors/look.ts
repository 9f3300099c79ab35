import { Element } from 'domhandler';
import type { Block } from '../../blocks/block.js';
import { classesOf, isElement, isHeadingTag, type HtmlElement } from '../../blocks/html/nodes.js';
import { SLOT } from '../../blocks/html/slot.js';
import { readStyle } from '../../blocks/html/style.js';
import { getAt } from '../../blocks/json-value.js';
import { BLACK, toHex, WHITE, type Color } from '../../color/color.js';
import { parseColor } from '../../color/parse-color.js';
import { readPaint } from '../../color/read-paint.js';
import { isOutermost } from '../elements.js';
import type { CheckedBlock } from '../rule.js';
import { cascadeOf, ROOT_CLASS, type Cascade } from './cascade.js';
import { readDrawnHtml } from './drawn-html.js';
import { ANY_GROUND, paintGround, preset, resolve, ROOT_SIZE, toPixels, type Ground } from './values.js';

/** How an element's text is drawn. What cannot be known is `undefined`. */
export interface Look {
  /** The element among those round it, across blocks, for selectors to match. */
  node: Element;
  color?: Color;
  /** The element that gave the text its colour. */
  colorFrom?: HtmlElement;
  /** The value that `color` could not be read from. */
  colorDoubt?: string;
  ground: Ground;
  /** The value that last left the ground open, such as a gradient, or `picture`. */
  groundDoubt?: string;
  /** Whether the ground is a page that no theme has given a colour. */
  isOnAssumedPage: boolean;
  /** That of the element and of those round it, together. */
  opacity: number;
  size?: number;
  isBold: boolean;
  /** Whether the post has chosen either colour. The theme's own pairs are not an author's to mend. */
  isChosen: boolean;
  variables: ReadonlyMap<string, string>;
  /** The `style.elements` of the blocks round it, outermost first. */
  elementStyles: readonly unknown[];
}

const PRESET_CLASS =
  /^has-(?!(?:text|link|inline|border|icon|icon-background)-color$|.*-border-color$|custom-font-size$)(.+?)-(background-color|gradient-background|color|font-size)$/;
const COLOURLESS_CLASS =
  /^(?:wp-|has-|is-(?!style-)|are-|align|size-|blocks-|is-style-(?:default|fill|plain|large|rounded|squared|regular)$)/;

function elementKinds(element: HtmlElement): string[] {
  if (classesOf(element).some((name) => name === 'wp-element-button' || name === 'wp-block-button__link'))
    return ['button'];
  if (isHeadingTag(element.name)) return ['heading', element.name];
  return element.name === 'a' ? ['link'] : [];
}

/** What the post itself says of an element, the weakest first. */
function chosenFor(element: HtmlElement, { elementStyles }: Look): [string, string][] {
  const chosen: [string, string][] = [];
  for (const styles of elementStyles) {
    for (const kind of elementKinds(element)) {
      const parts = { text: 'color', background: 'background-color', gradient: 'background' };
      for (const [part, property] of Object.entries(parts)) {
        const value = getAt(styles, `${kind}.color.${part}`);
        if (typeof value === 'string') chosen.push([property, value]);
      }
    }
  }
  const { color, bgcolor, style } = element.attribs;
  const withHash = (value: string) => value.replace(/^(?=[\da-f]{6}$)/i, '#');
  if (color && element.name === 'font') chosen.push(['color', withHash(color)]);
  if (bgcolor) chosen.push(['background-color', withHash(bgcolor)]);
  chosen.push(...readStyle(style));
  for (const className of classesOf(element)) {
    const [, slug, property] = PRESET_CLASS.exec(className) ?? [];
    if (!property) continue;
    if (property === 'gradient-background')
      chosen.push(['background-image', `var(--wp--preset--gradient--${slug}) !important`]);
    else {
      const kind = property === 'font-size' ? property : 'color';
      chosen.push([property, `var(--wp--preset--${kind}--${slug}) !important`]);
    }
  }
  return chosen;
}

function settle(declarations: [string, string][]): Map<string, string> {
  const [plain, important] = [new Map<string, string>(), new Map<string, string>()];
  for (const [property, given] of declarations) {
    const value = given.replace(/!\s*important$/i, '').trimEnd();
    const values = value === given ? plain : important;
    if (property === 'background') values.set('background-image', 'none');
    values.set(property === 'background' ? 'background-color' : property, value);
  }
  return new Map([...plain, ...important]);
}

const NO_PAINT = /^(?:none|transparent|inherit|initial|unset|)$/;

/** Puts a colour, a gradient or something unknown behind the text. */
function withPaint(look: Look, css: string, strength = 1): Look {
  const tops = readPaint(css, parseColor)?.map((top) => ({ ...top, a: top.a * strength }));
  // However little is known of it, a thin layer changes little.
  const range = tops ?? ANY_GROUND.map((top) => ({ ...top, a: strength }));
  return {
    ...look,
    ground: paintGround(range, look.ground),
    groundDoubt: tops?.length === 1 ? look.groundDoubt : css,
    isOnAssumedPage: look.isOnAssumedPage && tops !== undefined && tops.every(({ a }) => a < 1),
  };
}

function applyStyle(outer: Look, node: Element, values: Map<string, string>, element?: HtmlElement): Look {
  const own = [...values].filter(([property]) => property.startsWith('--'));
  const variables = own.length ? new Map([...outer.variables, ...own]) : outer.variables;
  let look = { ...outer, node, variables };
  const read = (property: string) =>
    resolve(values.get(property) ?? '', variables)
      .toLowerCase()
      .replaceAll('currentcolor', () => (look.color ? toHex(look.color) : 'unknown'));

  const color = read('color');
  if (color && !/^(?:inherit|unset|currentcolor)$/i.test(values.get('color') ?? ''))
    look = {
      ...look,
      color: color === 'initial' ? BLACK : parseColor(color),
      colorDoubt: color,
      colorFrom: element,
    };
  const opacity = read('opacity');
  if (opacity) look.opacity *= Math.min(1, parseFloat(opacity) / (opacity.endsWith('%') ? 100 : 1));
  if (!(look.opacity >= 0)) look = { ...look, opacity: 1, color: undefined, colorDoubt: 'unknown' };
  if (/^(?:absolute|fixed)$/.test(read('position'))) look = withPaint(look, 'unknown');
  for (const css of [read('background-color'), read('background-image')]) {
    // A faded box is blended as a whole, text and all.
    if (!NO_PAINT.test(css)) look = withPaint(look, look.opacity < 1 ? 'unknown' : css);
  }
  if (!NO_PAINT.test(read('text-shadow'))) look = withPaint(look, 'picture');
  if (values.has('font') || values.has('font-size')) look.size = toPixels(read('font-size'), outer.size);
  const weight = read('font-weight');
  if (weight && weight !== 'inherit') look.isBold = weight.startsWith('bold') || Number(weight) >= 700;
  return look;
}

/** Behind a cover's content is its overlay, over its picture if it has one. */
function withOverlay({ attributes }: Block, look: Look): Look {
  const { url, useFeaturedImage, overlayColor, customOverlayColor, gradient, customGradient } = attributes;
  const hasMedia = Boolean(url || useFeaturedImage);
  const value =
    preset('gradient', gradient) ||
    customGradient ||
    preset('color', overlayColor) ||
    customOverlayColor ||
    '#000';
  const strength = Number(attributes.dimRatio ?? (hasMedia ? 50 : 100)) / 100;
  return withPaint(
    hasMedia ? withPaint(look, 'picture') : look,
    resolve(String(value), look.variables),
    strength,
  );
}

export function lookOf({ block, theme }: CheckedBlock, element: HtmlElement, inherited: Look): Look {
  const cascade = cascadeOf(theme);
  const node = new Element(element.name, element.attribs);
  node.parent = inherited.node;
  // A stylesheet that we cannot see may colour it.
  const isForeign =
    (isOutermost(element) && !block.name.startsWith('core/')) ||
    classesOf(element).some((name) => !COLOURLESS_CLASS.test(name) && !cascade.mentions(name));
  const unknown: [string, string][] = ['color', 'background-color'].map((property) => [property, 'unknown']);
  const chosen = chosenFor(element, inherited);
  const values = settle([...cascade.declarationsFor(node), ...(isForeign ? unknown : []), ...chosen]);
  let look = applyStyle(inherited, node, values, element);
  look.isChosen ||= chosen.some(([property]) =>
    /^(?:color|opacity|background(?:-color|-image)?)$/.test(property),
  );
  if (!isOutermost(element)) return look;

  const { style } = block.attributes;
  if (getAt(style, 'background.backgroundImage')) look = { ...withPaint(look, 'picture'), isChosen: true };
  if (getAt(style, 'elements')) look.elementStyles = [...look.elementStyles, getAt(style, 'elements')];
  return block.name === 'core/cover' ? { ...withOverlay(block, look), isChosen: true } : look;
}

/** Until its theme says otherwise, a page is as a browser draws it. */
function pageLook(cascade: Cascade): Look {
  const node = new Element('div', { class: ROOT_CLASS });
  const blank: Look = {
    node,
    color: BLACK,
    ground: [WHITE, WHITE],
    isOnAssumedPage: true,
    opacity: 1,
    size: ROOT_SIZE,
    isBold: false,
    isChosen: false,
    variables: new Map(),
    elementStyles: [],
  };
  return applyStyle(blank, node, settle(cascade.declarationsFor(node)));
}

const looksInside = new WeakMap<object, Look>();

function findLookInside(subject: CheckedBlock): Look {
  let look = lookRound(subject);
  const { root } = readDrawnHtml(subject);
  const slot = root.html.indexOf(SLOT);
  const holder = (outer: HtmlElement) =>
    outer.children.filter(isElement).find(({ start, end }) => start < slot && slot < end);
  for (let element = holder(root); element; element = holder(element)) look = lookOf(subject, element, look);
  return look;
}

/** What a block inherits. */
export function lookRound({ parent, theme }: CheckedBlock): Look {
  const key = parent ?? theme;
  let look = looksInside.get(key);
  if (!look) looksInside.set(key, (look = parent ? findLookInside(parent) : pageLook(cascadeOf(theme))));
  return look;
}
