export { withSupportedAttributes } from './attributes.js';
export { checkSupports } from './check-supports.js';
export { toCssValue } from './css-value.js';
export { styleToDeclarations } from './declarations.js';
export { getElementStyles } from './element-styles.js';
export {
  getBorderProps,
  getColorProps,
  getDimensionsProps,
  getShadowProps,
  getSpacingProps,
  getTypographyProps,
  type FeatureProps,
} from './feature-props.js';
export { getChildLayout, getLayout } from './layout.js';
export { hasSupport, readSupports } from './read-supports.js';
export { getShownDeclarations } from './shown-style.js';
export type { BlockSupports, Layout, ScopedStyles } from './types.js';
export { getAlignments, getBlockClassName, getSupportedProps, isPlain } from './wrapper-props.js';
