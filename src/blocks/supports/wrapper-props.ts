import { isRecord, valueAt } from '../json-value.js';
import type { BlockAttributes } from '../types.js';
import { ALIGNMENTS, LOOK_ATTRIBUTES } from './attributes.js';
import { styleToProps } from './declarations.js';
import {
  getBorderClasses,
  getColorClasses,
  getFontFamilyClass,
  getFontSizeClass,
  getTextAlignClass,
  joinClasses,
  type FeatureProps,
} from './feature-props.js';
import { hasColorSupport, hasStyleSupport, hasSupport, isSkipped, readSupports } from './read-supports.js';
import type { BlockSupports } from './types.js';

interface SupportedProps extends FeatureProps {
  id?: string;
  'aria-label'?: string;
}

/** `core/image` gives `wp-block-image`, and `acme/note` gives `wp-block-acme-note`. */
export function getBlockClassName(name: string): string {
  return `wp-block-${name.replace(/^core\//, '').replace('/', '-')}`;
}

/** The values of `align` that a block may have. */
export function getAlignments({ align, alignWide }: BlockSupports): readonly string[] {
  if (align === true) return alignWide === false ? ALIGNMENTS.slice(0, 3) : ALIGNMENTS;
  return align ? ALIGNMENTS.filter((value) => align.includes(value)) : [];
}

/** A block's `style` without what its `supports` keep off the wrapper. */
export function getWrapperStyle(
  supports: BlockSupports,
  attributes: BlockAttributes,
): Record<string, unknown> {
  if (!isRecord(attributes.style) || !hasStyleSupport(supports)) return {};
  const features = Object.entries(attributes.style).flatMap(([feature, values]) => {
    if (isSkipped(supports, feature)) return [];
    if (!isRecord(values)) return [[feature, values]];
    const kept = Object.entries(values).filter(
      ([part]) => !isSkipped(supports, feature, part === 'gradient' ? 'gradients' : part),
    );
    return [[feature, Object.fromEntries(kept)]];
  });
  return Object.fromEntries(features);
}

const asText = (value: unknown) => (typeof value === 'string' && value ? value : undefined);

/** Whether no attribute that a support reads is set, as in most blocks of a long post. */
export function isPlain(attributes: BlockAttributes): boolean {
  for (const key in attributes) if (attributes[key] !== undefined && LOOK_ATTRIBUTES.has(key)) return false;
  return true;
}

/** What `supports` put on a block's wrapper, with the block's own classes in their usual place among them. */
export function getSupportedProps(
  { name, supports }: { name: string; supports: BlockSupports },
  attributes: BlockAttributes,
  ownClassName?: string,
): SupportedProps {
  const blockClass = supports.className !== false && getBlockClassName(name);
  if (isPlain(attributes))
    return { className: ownClassName ? joinClasses([blockClass, ownClassName]) : blockClass || undefined };

  const isOnWrapper = (feature: string, part?: string) =>
    hasSupport(supports, feature, part) && !isSkipped(supports, feature, part);
  const align = getAlignments(supports).find((value) => value === attributes.align);
  const includesColor = (part: string) => hasColorSupport(supports) && !isSkipped(supports, 'color', part);

  const className = joinClasses([
    blockClass,
    isOnWrapper('typography', 'textAlign') &&
      getTextAlignClass(attributes, valueAt(readSupports(supports), 'typography', 'textAlign')),
    align && `align${align}`,
    ownClassName,
    supports.customClassName !== false && attributes.className,
    ...(isOnWrapper('border', 'color') ? getBorderClasses(attributes) : []),
    supports.customCSS !== false && asText(valueAt(attributes, 'style', 'css'))?.trim() && 'has-custom-css',
    hasSupport(supports, 'typography', 'fitText') && Boolean(attributes.fitText) && 'has-fit-text',
    ...getColorClasses(attributes, includesColor, hasSupport(supports, 'color', 'gradients')),
    isOnWrapper('typography', 'fontFamily') && getFontFamilyClass(attributes),
    isOnWrapper('typography', 'fontSize') && getFontSizeClass(attributes),
  ]);
  const id = supports.anchor ? asText(attributes.anchor) : undefined;
  const label = isOnWrapper('ariaLabel') ? asText(attributes.ariaLabel) : undefined;

  // WordPress adds a background image and an aspect ratio as it shows a block, so they are not in what is saved.
  const { background, dimensions, ...saved } = getWrapperStyle(supports, attributes);
  const style = styleToProps({ ...saved, dimensions: { ...Object(dimensions), aspectRatio: undefined } });
  return { ...(id && { id }), ...(label && { 'aria-label': label }), className, ...(style && { style }) };
}
