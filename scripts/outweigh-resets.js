import { basename, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import Specificity from '@bramus/specificity';

const SOURCE = fileURLToPath(new URL('../src/', import.meta.url));

/**
 * These match every element that we style, and weigh as one or two tag names. Plain elements get one, so that a page's
 * own `h2 {…}` wins by coming later. What the other files set is the page's to decide, with any rule at all.
 */
const WEIGHTS = { 'elements.css': ':not(html)', 'links.css': '', 'accent.css': '', 'tokens.css': '' };
const WEIGHT = ':not(html html)';

/** Whether a selector weighs less than a class, as one that is all inside `:where()` does. */
export const isLight = (selector) => Specificity.calculate(selector).every(({ a, b }) => a + b === 0);

/** The path in `src` of the file that a rule was written in, or nothing for anyone else's rule. */
export function fileOf(rule) {
  const file = resolve(rule.source?.input.file ?? '');
  return file.startsWith(SOURCE) ? file.slice(SOURCE.length).replaceAll(sep, '/') : undefined;
}

/**
 * A PostCSS plugin. Rules are written inside `:where()` so that a theme's win, but so would a reset's `a {…}` or
 * `hr {…}`. This lifts them all alike, above a reset and still below any class.
 */
export const outweighResets = {
  postcssPlugin: 'outweigh-resets',
  Once(root) {
    root.walkRules((rule) => {
      const file = fileOf(rule);
      if (!file || rule.parent.name === 'keyframes') return;
      const weight = WEIGHTS[basename(file)] ?? WEIGHT;
      rule.selectors = rule.selectors.map((selector) =>
        isLight(selector)
          ? selector.replace(/::[\w-]+(\([^)]*\))?$|$/, (ending) => weight + ending)
          : selector,
      );
    });
  },
};
