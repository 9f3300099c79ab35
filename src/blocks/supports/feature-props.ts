import type { CSSProperties } from 'react';
import { valueAt } from '../json-value.js';
import { toKebabCase } from '../kebab-case.js';
import { styleToProps } from './declarations.js';

export interface FeatureProps {
  className?: string;
  style?: CSSProperties;
}

/** Class names, among which anything that is not a string is left out. */
type Classes = unknown[];

/** Says whether a part of a feature belongs on the element at hand. */
type Includes = (part: string) => boolean;

export function joinClasses(classes: Classes): string | undefined {
  const names = classes.flatMap((list) => (typeof list === 'string' ? (list.match(/\S+/g) ?? []) : []));
  return [...new Set(names)].join(' ') || undefined;
}

function presetClass(slug: unknown, kind: string): string | undefined {
  if (typeof slug !== 'string' && typeof slug !== 'number') return undefined;
  // WordPress spells a gradient's slug as it stands, and every other in kebab case.
  const isVerbatim = kind === 'gradient-background' && /^[\w-]+$/.test(String(slug));
  const name = isVerbatim ? slug : toKebabCase(String(slug));
  return slug && name ? `has-${name}-${kind}` : undefined;
}

export function getColorClasses(attributes: object, includes: Includes, hasGradients = true): Classes {
  const at = (...path: string[]) => valueAt(attributes, ...path);
  const isGradient = hasGradients && Boolean(at('style', 'color', 'gradient'));
  const hasBackground =
    at('backgroundColor') ||
    at('style', 'color', 'background') ||
    (hasGradients && at('gradient')) ||
    isGradient;
  return [
    includes('text') && presetClass(at('textColor'), 'color'),
    includes('gradients') && presetClass(at('gradient'), 'gradient-background'),
    includes('background') && !isGradient && presetClass(at('backgroundColor'), 'background-color'),
    includes('text') && Boolean(at('textColor') || at('style', 'color', 'text')) && 'has-text-color',
    (includes('background') || includes('gradients')) && Boolean(hasBackground) && 'has-background',
    includes('link') && Boolean(at('style', 'elements', 'link', 'color')) && 'has-link-color',
  ];
}

export function getBorderClasses(attributes: object): Classes {
  const slug = valueAt(attributes, 'borderColor');
  return [
    Boolean(slug || valueAt(attributes, 'style', 'border', 'color')) && 'has-border-color',
    presetClass(slug, 'border-color'),
  ];
}

export const getFontFamilyClass = (attributes: object) =>
  presetClass(valueAt(attributes, 'fontFamily'), 'font-family');

export const getFontSizeClass = (attributes: object) =>
  presetClass(valueAt(attributes, 'fontSize'), 'font-size');

export function getTextAlignClass(attributes: object, allowed: unknown = true): string | undefined {
  const align = valueAt(attributes, 'style', 'typography', 'textAlign');
  const isAllowed = allowed === true || (Array.isArray(allowed) && allowed.includes(align));
  return isAllowed && (align === 'left' || align === 'center' || align === 'right')
    ? `has-text-align-${align}`
    : undefined;
}

function toProps(attributes: object, feature: string, classes: Classes = []): FeatureProps {
  const className = joinClasses(classes);
  const style = styleToProps({ [feature]: valueAt(attributes, 'style', feature) });
  return { ...(className && { className }), ...(style && { style }) };
}

/** The classes and style for a block's colours, to put on an element other than its wrapper. */
export function getColorProps(attributes: object): FeatureProps {
  // Off the wrapper, a gradient preset also takes the place of the background colour's class.
  const classes = getColorClasses(
    attributes,
    (part) => part !== 'background' || !valueAt(attributes, 'gradient'),
  );
  return toProps(attributes, 'color', classes);
}

/** The classes and style for a block's border, to put on an element other than its wrapper. */
export function getBorderProps(attributes: object): FeatureProps {
  return toProps(attributes, 'border', getBorderClasses(attributes));
}

/** The style for a block's margin and padding, to put on an element other than its wrapper. */
export function getSpacingProps(attributes: object): FeatureProps {
  return toProps(attributes, 'spacing');
}

/** The classes and style for a block's typography, to put on an element other than its wrapper. */
export function getTypographyProps(attributes: object): FeatureProps {
  const classes = [
    getFontFamilyClass(attributes),
    getTextAlignClass(attributes),
    getFontSizeClass(attributes),
  ];
  return toProps(attributes, 'typography', classes);
}

/** The style for a block's shadow, to put on an element other than its wrapper. */
export function getShadowProps(attributes: object): FeatureProps {
  return toProps(attributes, 'shadow');
}

/** The class and style for a block's dimensions, to put on an element other than its wrapper. */
export function getDimensionsProps(attributes: object): FeatureProps {
  const hasRatio = Boolean(valueAt(attributes, 'style', 'dimensions', 'aspectRatio'));
  return toProps(attributes, 'dimensions', [hasRatio && 'has-aspect-ratio']);
}
