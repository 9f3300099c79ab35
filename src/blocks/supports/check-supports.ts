import { getAt, isRecord, isStringList } from '../json-value.js';
import type { Require } from '../requirements.js';
import { readSupports } from './read-supports.js';

const isFlag = (value: unknown) => typeof value === 'boolean';

const SHAPES: [expected: string, isMet: (value: unknown) => boolean, fields: string][] = [
  [
    'a boolean',
    isFlag,
    `anchor alignWide className customClassName lock color.text color.background color.gradients color.link
    color.heading color.button typography.fontSize typography.fontFamily typography.fontStyle typography.fontWeight
    typography.letterSpacing typography.lineHeight typography.textColumns typography.textDecoration
    typography.textTransform typography.writingMode border.color border.radius border.style border.width
    dimensions.aspectRatio dimensions.minHeight`,
  ],
  [
    'a boolean or a list of strings',
    (value) => isFlag(value) || isStringList(value),
    `align typography.textAlign spacing.margin spacing.padding color.skipSerialization typography.skipSerialization
    spacing.skipSerialization border.skipSerialization dimensions.skipSerialization shadow.skipSerialization`,
  ],
  [
    'a boolean or an object',
    (value) => isFlag(value) || isRecord(value),
    'ariaLabel color typography spacing border dimensions shadow background layout',
  ],
  [
    'a boolean, a list of sides or an object',
    (value) => isFlag(value) || isStringList(value) || isRecord(value),
    'spacing.blockGap',
  ],
  ['an object, such as { type: "flex" }', isRecord, 'layout.default'],
  [
    'one of default, constrained, flex, grid',
    (value) => typeof value === 'string' && /^(?:default|flow|constrained|flex|grid)$/.test(value),
    'layout.default.type',
  ],
];

/** Checks the features that are known. Each field is named from `supports` on, as in `supports.color.text`. */
export function checkSupports(supports: unknown, need: Require): void {
  need(isRecord(supports), 'supports', 'an object');
  if (!isRecord(supports)) return;
  const stable = readSupports(supports);
  for (const [expected, isMet, fields] of SHAPES) {
    for (const field of fields.split(/\s+/)) {
      const value = getAt(stable, field);
      need(value === undefined || value === null || isMet(value), `supports.${field}`, expected);
    }
  }
}
