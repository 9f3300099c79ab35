import { getAt } from '../json-value.js';
import { hasSupport, type BlockSupports, type ScopedStyles } from '../supports/index.js';
import { scopeRules, toRuleValue } from '../supports/scoped-styles.js';
import type { BlockAttributes } from '../types.js';

/** WordPress's three sizes of screen. */
const VIEWPORTS = {
  mobile: '(width <= 480px)',
  tablet: '(480px < width <= 782px)',
  desktop: '(width > 782px)',
};

/** The rules that hide a block on some sizes of screen. */
export function getHiding(attributes: BlockAttributes): ScopedStyles[] {
  return Object.entries(VIEWPORTS)
    .filter(([name]) => getAt(attributes, `metadata.blockVisibility.viewport.${name}`) === false)
    .map(([name, query]) => ({
      className: `wp-block-hidden-${name}`,
      css: `@media ${query}{.wp-block-hidden-${name}{display:none!important}}`,
    }));
}

/** The rule that keeps a sticky block in view. */
export function getSticking(attributes: BlockAttributes, supports: BlockSupports): ScopedStyles | undefined {
  if (getAt(attributes, 'style.position.type') !== 'sticky' || !hasSupport(supports, 'position', 'sticky'))
    return undefined;
  const top = toRuleValue(getAt(attributes, 'style.position.top')) ?? '0';
  return scopeRules('wp-container', [['&', { position: 'sticky', top, 'z-index': '10' }]]);
}
