import type { Element } from 'domhandler';
import { toMatcher } from '../../blocks/html/selector.js';
import { readStyle } from '../../blocks/html/style.js';
import { splitList } from '../../blocks/theme/css-syntax.js';
import type { Theme } from '../../blocks/theme/types.js';

export const ROOT_CLASS = 'quoin-content';

// What browsers and content.css do before a theme has its say.
const BASE = `
:where(h1){font-size:2em}:where(h2){font-size:1.5em}:where(h3){font-size:1.17em}
:where(h1,h2,h3,h4,h5,h6,b,strong,th){font-weight:700}
:where(small,sub,sup){font-size:83%}
:where(a[href]){color:#00e}
:where(mark){color:#000;background-color:#ff0}
:where(button,select,option){color:#000;background-color:#efefef}
:where(.wp-block-gallery .wp-block-image){background-image:picture}
:where(.wp-block-gallery .wp-block-image figcaption){color:#fff;background-color:rgb(20 18 16/.78)}
:where(.wp-block-gallery .wp-block-image figcaption a){color:inherit}
:where(.wp-block-button__link,.wp-block-file__button){color:#fff;background-color:#2b2825}
.is-style-outline>.wp-block-button__link:not(.has-text-color){color:inherit}
.is-style-outline>.wp-block-button__link:not(.has-background){background:none}
.wp-block-cover{color:#fff}.wp-block-cover.is-light{color:#111}
:where(.wp-block-pullquote){font-size:unknown}`;

const RELEVANT = /^(?:--.*|color|background(?:-color|-image)?|font-size|font-weight|opacity)$/;

interface StyleRule {
  matches(element: Element): boolean;
  specificity: number;
  declarations: [string, string][];
}

export interface Cascade {
  /** The declarations that apply to an element, the weakest first. */
  declarationsFor(element: Element): [string, string][];
  mentions(className: string): boolean;
}

/** The rules outside any at-rule: the others hold only on some screens. */
function* plainRules(css: string): Generator<[selectors: string, body: string]> {
  let [depth, start, bodyStart] = [0, 0, 0];
  for (const { 0: token, index } of css.matchAll(/\\.|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[{}]/gs)) {
    if (token === '{' && depth++ === 0) bodyStart = index + 1;
    if (token !== '}' || --depth > 0) continue;
    const selectors = css.slice(start, bodyStart - 1).trim();
    if (!selectors.startsWith('@')) yield [selectors, css.slice(bodyStart, index).replace(/[^;]*\{[^]*/, '')];
    start = index + 1;
  }
}

/** Near enough for a theme's selectors: an `:is()` or `:not()` counts as its first choice. */
function specificityOf(selector: string): number {
  const innermost = /(:[\w-]+)\(([^()]*)\)/g;
  let rest = selector;
  for (let before = ''; before !== rest;) {
    before = rest;
    rest = rest.replace(innermost, (_, name: string, list: string) =>
      name === ':where' ? ' ' : ` ${list.split(',', 1).join('')} `,
    );
  }
  const count = (pattern: RegExp) => rest.match(pattern)?.length ?? 0;
  return count(/#/g) * 10_000 + count(/[.[:]/g) * 100 + count(/(?:^|[\s>+~])[a-z]/gi);
}

function readRules(css: string): StyleRule[] {
  const rules: StyleRule[] = [];
  for (const [selectors, body] of plainRules(css)) {
    const declarations = [...readStyle(body)].filter(([property]) => RELEVANT.test(property));
    for (const selector of declarations.length ? splitList(selectors) : []) {
      try {
        const matches = toMatcher(selector);
        rules.push({ matches, specificity: specificityOf(selector), declarations });
      } catch {
        // It is for a state or a pseudo-element, such as :focus, and so not for text at rest.
      }
    }
  }
  return rules.sort((a, b) => a.specificity - b.specificity);
}

const cascades = new WeakMap<Theme, Cascade>();

/** Reads the very stylesheet that readers get, so that a theme's element, block and variation styles all count. */
export function cascadeOf(theme: Theme): Cascade {
  let cascade = cascades.get(theme);
  if (!cascade) {
    const css = BASE + theme.getStylesheet({ scope: `.${ROOT_CLASS}` });
    const rules = readRules(css);
    const classes = new Set(css.match(/(?<=\.)[a-z_][\w-]*/gi));
    cascade = {
      declarationsFor: (element) => rules.flatMap((rule) => (rule.matches(element) ? rule.declarations : [])),
      mentions: (className) => classes.has(className),
    };
    cascades.set(theme, cascade);
  }
  return cascade;
}
