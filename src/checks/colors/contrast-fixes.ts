import { setAttribute } from '../../blocks/html/edit-tag.js';
import { classesOf, type HtmlElement } from '../../blocks/html/nodes.js';
import { propertyOf, splitDeclarations } from '../../blocks/html/style.js';
import { getAt, isRecord } from '../../blocks/json-value.js';
import { toKebabCase } from '../../blocks/kebab-case.js';
import { contrast, findLegibleShade, toHex, type Color } from '../../color/color.js';
import { parseColor } from '../../color/parse-color.js';
import { sprintf } from '../../i18n/sprintf.js';
import { __ } from '../../i18n/translate.js';
import { isOutermost } from '../elements.js';
import { attributeFix, htmlFix } from '../fixes.js';
import type { CheckedBlock, Fix } from '../rule.js';

interface Shortfall {
  color: Color;
  background: Color;
  needed: number;
  /** The element of this block that gave the text its colour. Default: it is inherited. */
  colorFrom?: HtmlElement;
}

interface Choice {
  name: string;
  color: string;
  slug?: string;
}

/** The theme's nearest colour that passes, or else the nearest shade of the same hue. */
function choose(
  { theme, block }: CheckedBlock,
  { color, background, needed }: Shortfall,
): Choice | undefined {
  const [nearest] = theme
    .getSetting('color.palette', block.name)
    .flatMap((preset) => {
      const candidate = parseColor(preset.color);
      if (candidate?.a !== 1 || contrast(candidate, background) < needed) return [];
      const { r, g, b } = candidate;
      return { preset, distance: Math.hypot(r - color.r, g - color.g, b - color.b) };
    })
    .sort((a, b) => a.distance - b.distance);
  if (nearest || theme.getSetting('color.custom', block.name) === false) return nearest?.preset;
  const hex = toHex(findLegibleShade(color, background, needed));
  return { name: hex, color: hex };
}

function withValue(style: unknown, [key, ...path]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const entries = Object.entries({
    ...(isRecord(style) ? style : {}),
    [key]: withValue(getAt(style, key), path, value),
  }).filter(([, kept]) => kept !== undefined);
  return entries.length ? Object.fromEntries(entries) : undefined;
}

function recolor(element: HtmlElement, { slug, color }: Choice) {
  const isColorClass = (name: string) => /^has-(?!inline-color$|.*-background-color$).+-color$/.test(name);
  const classes = classesOf(element).filter((name) => !isColorClass(name));
  const style = splitDeclarations(element.attribs.style ?? '').filter(
    (declaration) => declaration.trim() && propertyOf(declaration) !== 'color',
  );
  if (slug) classes.push(`has-${toKebabCase(slug)}-color`);
  else style.push(`color:${color}`);
  return [
    ...setAttribute(element, 'style', style.join(';') || undefined),
    ...setAttribute(element, 'class', classes.join(' ') || undefined),
  ];
}

export function contrastFixes(subject: CheckedBlock, shortfall: Shortfall): Fix[] {
  const choice = choose(subject, shortfall);
  if (!choice) return [];
  const { colorFrom } = shortfall;
  const { slug, color } = choice;
  const { name, attributes } = subject.block;
  // translators: %s is a colour's name or code, such as Black or #1a1a1a.
  const offer = { label: sprintf(__('Change the text to %s', 'quoin'), choice.name) };

  const isBlocks =
    !colorFrom || isOutermost(colorFrom) || colorFrom.name === 'table' || name === 'core/button';
  const isInline = colorFrom && /^(?:mark|span|font)$/.test(colorFrom.name);
  if (isBlocks && !isInline) {
    const style = withValue(attributes.style, ['color', 'text'], slug ? undefined : color);
    const fixes = attributeFix(subject, offer, () => ({ textColor: slug, style }));
    if (fixes.length > 0) return fixes;
  }
  const supports = subject.registry.getBlockType(name)?.supports;
  if (colorFrom?.name === 'a' && !colorFrom.attribs.style && getAt(supports, 'color.link')) {
    const value = slug ? `var:preset|color|${slug}` : color;
    const style = withValue(attributes.style, ['elements', 'link', 'color', 'text'], value);
    return attributeFix(subject, offer, () => ({ style }));
  }
  return colorFrom ? htmlFix(subject, [colorFrom, 'color'], offer, () => recolor(colorFrom, choice)) : [];
}
