import { valueAt } from '../json-value.js';
import type { BlockAttributes } from '../types.js';
import { isSkipped } from './read-supports.js';
import { scopeRules, toRuleValue, type Rule } from './scoped-styles.js';
import type { BlockSupports, ScopedStyles } from './types.js';

const HEADINGS = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'];
const LINK = '& a:where(:not(.wp-element-button))';

function colorRule(selector: string, style: unknown): Rule {
  const color = (part: string) => toRuleValue(valueAt(style, 'color', part), 'background');
  return [
    selector,
    { color: color('text'), background: color('gradient'), 'background-color': color('background') },
  ];
}

/** The class and rules that colour the links, headings and buttons inside a block. */
export function getElementStyles(
  attributes: BlockAttributes,
  supports: BlockSupports = {},
): ScopedStyles | undefined {
  const elements = valueAt(attributes, 'style', 'elements');
  if (!elements) return undefined;
  const rules: Record<string, Rule[]> = {
    button: [colorRule('& .wp-element-button, & .wp-block-button__link', valueAt(elements, 'button'))],
    link: [
      colorRule(LINK, valueAt(elements, 'link')),
      colorRule(`${LINK}:hover`, valueAt(elements, 'link', ':hover')),
    ],
    heading: [
      colorRule(`& :is(${HEADINGS.join(', ')})`, valueAt(elements, 'heading')),
      ...HEADINGS.map((tag) => colorRule(`& ${tag}`, valueAt(elements, tag))),
    ],
  };
  return scopeRules(
    'wp-elements',
    Object.entries(rules).flatMap(([part, list]) => (isSkipped(supports, 'color', part) ? [] : list)),
  );
}
