import type { BlockRegistry, Theme } from '../../blocks/index.js';
import { splitList } from '../../blocks/theme/css-syntax.js';

const CONTENT = '.quoin-canvas__content';
const NOT_INTERFACE = `:where(:not(${CONTENT} .quoin-ui, ${CONTENT} .quoin-ui *))`;
/** What the package's lightest rules weigh, so that they beat a reset. A rule that has to beat them needs as much. */
const WEIGHT = ':not(html html)';
const PSEUDO_ELEMENT = /(?:::[\w-]+(?:\([^()]*\))?|:(?:before|after|first-letter|first-line))(?::[\w-]+)*$|$/;

/** A colour of the theme's own choosing. Those of the presets' classes are all `!important`. */
const PAINT = /[{;](?:color|background(?:-color|-image)?):(?![^;}]*!important)/;

/**
 * With no page of the theme's, a dark editor shows text that was coloured for white paper, so it lightens that.
 * This is not in prose.css, since bundlers rewrite `light-dark()` wrongly.
 */
const lighten = (scope: string) =>
  `:where(${scope} .has-text-color:not(.has-background, .wp-block-button__link, :is(.has-background, .wp-block-cover) *))` +
  '{-webkit-text-fill-color:light-dark(currentColor,oklch(from currentColor max(l,.74) c h))}\n' +
  `:where(${scope} :is(.has-background, .wp-block-cover, .wp-block-button__link, .quoin-ui))` +
  '{-webkit-text-fill-color:currentColor}\n';

/** Keeps a rule off the editor's interface, and lets the canvas keep its own padding. */
function fitRule(rule: string, scope: string): string {
  const start = rule.indexOf(scope);
  const end = rule.indexOf('{', start);
  if (start < 0 || end < 0) return rule;
  const selectors = splitList(rule.slice(start, end)).map((selector) => {
    if (selector === scope) return `:where(${scope})${WEIGHT}`;
    const isPreset = selector.startsWith(`${scope} .has-`);
    return isPreset ? selector : selector.replace(PSEUDO_ELEMENT, (ending) => NOT_INTERFACE + ending);
  });
  return rule.slice(0, start) + selectors.join() + rule.slice(end);
}

interface CanvasStylesheet {
  css: string;
  /** Whether the theme chooses colours, which then need its page behind them and not the editor's. */
  isPainted: boolean;
}

/** A theme's stylesheet for the title and the content element that follow the element matched by `marker`. */
export function getCanvasStylesheet(theme: Theme, registry: BlockRegistry, marker: string): CanvasStylesheet {
  const scope = `:is(${CONTENT},.quoin-canvas__title):where(${marker} ~ *)`;
  const written = theme.getStylesheet({ scope, registry });
  const isPainted = PAINT.test(written);
  const has = (variable: string) => written.includes(`--wp--style--${variable}:`);
  const root = [
    has('global--content-size') &&
      '--quoin-content-width:var(--wp--style--global--content-size);--quoin-content-wide-width:var(--wp--style--global--wide-size)',
    isPainted &&
      '--_ink:currentColor;color:var(--quoin-color-text);background-color:var(--quoin-color-surface)',
  ];
  const css = [
    `:where(${scope})${WEIGHT}{${root.filter(Boolean).join(';')}}\n`,
    !isPainted && lighten(scope),
    written
      .split('\n')
      .map((rule) => fitRule(rule, scope))
      .join('\n'),
    has('block-gap') &&
      `:where(:is(${scope}, ${scope} .quoin-top-level) > .quoin-block)${WEIGHT}{margin-block:0 var(--wp--style--block-gap)}\n`,
  ];
  return { css: css.filter(Boolean).join(''), isPainted };
}
