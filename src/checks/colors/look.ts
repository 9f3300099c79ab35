import { Element } from 'domhandler';
import type { Block } from '../../blocks/block.js';
import { classesOf, isElement, isHeadingTag, type HtmlElement } from '../../blocks/html/nodes.js';
import { SLOT } from '../../blocks/html/slot.js';
import { readStyle } from '../../blocks/html/style.js';
import { getAt } from '../../blocks/json-value.js';
import { toKebabCase } from '../../blocks/kebab-case.js';
import type { Color } from '../../color/color.js';
import { parseColor } from '../../color/parse-color.js';
import { isOutermost } from '../elements.js';
import { readOwnHtml } from '../own-html.js';
import type { CheckedBlock } from '../rule.js';
import { cascadeOf, ROOT_CLASS, type Cascade } from './cascade.js';
import { paintIfKnown, resolve, ROOT_SIZE, toPixels } from './values.js';

/** How an element's text is drawn. What cannot be known is `undefined`. */
export interface Look {
  /** The element among those round it, across blocks, for selectors to match. */
  node: Element;
  color?: Color;
  /** The element that gave the text its colour. */
  colorFrom?: HtmlElement;
  /** The solid colour behind the text. */
  background?: Color;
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
  if (color && element.name === 'font') chosen.push(['color', color]);
  if (bgcolor) chosen.push(['background-color', bgcolor]);
  chosen.push(...readStyle(style));
  for (const className of classesOf(element)) {
    const [, slug, property] = PRESET_CLASS.exec(className) ?? [];
    if (!property) continue;
    if (property === 'gradient-background') chosen.push(['background-image', 'gradient']);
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
    const value = given.replace(/\s*!important$/i, '');
    const values = value === given ? plain : important;
    if (property === 'background') values.set('background-image', 'none');
    values.set(property === 'background' ? 'background-color' : property, value);
  }
  return new Map([...plain, ...important]);
}

function applyStyle(outer: Look, node: Element, values: Map<string, string>, element?: HtmlElement): Look {
  const own = [...values].filter(([property]) => property.startsWith('--'));
  const variables = own.length ? new Map([...outer.variables, ...own]) : outer.variables;
  const read = (property: string) => resolve(values.get(property) ?? '', variables).toLowerCase();
  const look = { ...outer, node, variables };

  const color = read('color');
  if (color && color !== 'inherit' && color !== 'currentcolor') {
    look.color = parseColor(color);
    look.colorFrom = element;
  }
  const fill = read('background-color');
  if (fill && !/^(?:none|transparent|inherit|initial|unset)$/.test(fill)) {
    const top = fill === 'currentcolor' ? look.color : parseColor(fill);
    look.background = paintIfKnown(top, outer.background);
  }
  if (!/^(?:none|)$/.test(read('background-image')) || !/^(?:1|)$/.test(read('opacity')))
    look.background = undefined;
  if (values.has('position') && read('position') !== 'relative' && !fill) look.background = undefined;
  if (values.has('text-shadow')) look.background = undefined;
  if (values.has('font-size')) look.size = toPixels(read('font-size'), outer.size);
  const weight = read('font-weight');
  if (weight && weight !== 'inherit') look.isBold = weight.startsWith('bold') || Number(weight) >= 700;
  return look;
}

/** Behind a cover's content is its overlay, if that hides the picture or there is none. */
function coverBackground({ attributes }: Block, look: Look, behind?: Color): Color | undefined {
  const { url, useFeaturedImage, overlayColor, customOverlayColor, gradient, customGradient } = attributes;
  if (gradient || customGradient) return undefined;
  const hasMedia = Boolean(url || useFeaturedImage);
  const value = overlayColor
    ? `var(--wp--preset--color--${toKebabCase(String(overlayColor))})`
    : String(customOverlayColor ?? '#000');
  const overlay = parseColor(resolve(value, look.variables));
  const strength = Number(attributes.dimRatio ?? (hasMedia ? 50 : 100)) / 100;
  return paintIfKnown(overlay && { ...overlay, a: overlay.a * strength }, hasMedia ? undefined : behind);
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
  const look = applyStyle(inherited, node, values, element);
  look.isChosen ||= chosen.some(([property]) => /^(?:color|background(?:-color)?)$/.test(property));
  if (!isOutermost(element)) return look;

  const { style } = block.attributes;
  if (getAt(style, 'background.backgroundImage')) look.background = undefined;
  if (getAt(style, 'elements')) look.elementStyles = [...look.elementStyles, getAt(style, 'elements')];
  if (block.name === 'core/cover')
    return { ...look, isChosen: true, background: coverBackground(block, look, inherited.background) };
  return look;
}

function pageLook(cascade: Cascade): Look {
  const node = new Element('div', { class: ROOT_CLASS });
  const blank = {
    node,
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
  const { root } = readOwnHtml(subject.block, subject.registry);
  const slot = root.html.indexOf(SLOT);
  const holder = (outer: HtmlElement) =>
    outer.children.filter(isElement).find(({ start, end }) => start < slot && slot < end);
  // The server writes this block's wrapper, in colours that we cannot see.
  if (!holder(root)) return { ...look, color: undefined, background: undefined };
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
