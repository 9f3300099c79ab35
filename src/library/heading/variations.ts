import type { BlockVariation } from '../../blocks/index.js';
import { LEVELS, type HeadingAttributes } from './save.js';
import { titleOf } from './title.js';

export const variations = /* @__PURE__ */ LEVELS.map((level): BlockVariation<HeadingAttributes> => ({
  name: `h${level}`,
  // Translations may not have loaded yet.
  get title() {
    return titleOf(level);
  },
  keywords: [`h${level}`, `header ${level}`, `title ${level}`, `level ${level}`, '#'.repeat(level)],
  attributes: { level },
  scope: ['search'],
}));
