import { depthChange, safeCondition, safeSelector, splitList, tokenizeCss } from './css-syntax.js';
import { ROOT, type Declaration, type Sheet } from './sheet.js';

// Each `&` repeats the selector above it, so without a limit a few nested rules could fill the memory.
const MAX_SELECTOR_LENGTH = 4000;
const MAX_NESTING = 16;

/** A rule that is open. One with no selector is being left out. */
interface Level {
  selector?: string;
  conditions: string[];
}

function nest(prelude: string, parent: string): string | undefined {
  const outer = splitList(parent).length > 1 ? `:is(${parent})` : parent;
  const tokens = tokenizeCss(prelude);
  const repeats = tokens.filter((token) => token === '&' || token === ',').length;
  if ((repeats + 1) * outer.length > MAX_SELECTOR_LENGTH || !safeSelector(prelude)) return undefined;
  const nested = splitList(prelude).map((selector) => {
    const parts = tokenizeCss(selector);
    if (parts.includes('&')) return parts.map((token) => (token === '&' ? outer : token)).join('');
    return outer === ROOT || !selector ? selector : `${outer} ${selector}`;
  });
  return nested.join(',');
}

function enter(prelude: string, { selector, conditions }: Level): Level {
  if (!selector || prelude.length > MAX_SELECTOR_LENGTH) return { conditions };
  if (!prelude.startsWith('@')) return { selector: nest(prelude, selector), conditions };
  // Other at-rules define names for the whole page, or load more CSS.
  const [, name, rest = ''] = /^(@media|@supports|@container)(?=[ (])(.*)/i.exec(prelude) ?? [];
  const condition = safeCondition(rest);
  return condition ? { selector, conditions: [...conditions, `${name} ${condition}`] } : { conditions };
}

/** Adds the `css` of a style: declarations for `selector`, and rules in which `&` stands for it. */
export function addCustomCss(sheet: Sheet, field: string, css: string, selector: string): void {
  const top: Level = { selector, conditions: [] };
  const open: Level[] = [];
  let declarations: Declaration[] = [];
  let text = '';
  let depth = 0;

  // Themes leave out the first `&` before a class or a pseudo-class, because WordPress supplies it.
  const source = selector !== ROOT && /^[.:]/.test(css) ? `&${css}` : css;
  for (const token of [...tokenizeCss(source), '}']) {
    depth = Math.max(0, depth + depthChange(token));
    if (token !== '{' && token !== '}' && (token !== ';' || depth > 0)) {
      text += token;
      continue;
    }
    const level = open.at(-1) ?? top;
    const statement = text.trim();
    text = '';
    depth = 0;

    if (token !== '{' && statement && level.selector) {
      const colon = statement.indexOf(':');
      if (colon > 0 && !statement.startsWith('@'))
        declarations.push([statement.slice(0, colon).trim(), statement.slice(colon + 1)]);
      else sheet.skip(field, `"${statement.slice(0, 40)}" is not a declaration`);
    }
    if (token === ';') continue;
    if (level.selector) sheet.add(field, level.selector, declarations, level.conditions);
    declarations = [];

    if (token === '}') open.pop();
    else {
      const inner = open.length < MAX_NESTING ? enter(statement, level) : { conditions: [] };
      if (level.selector && !inner.selector)
        sheet.skip(field, `the rule "${statement.slice(0, 40)}" cannot be kept in scope`);
      open.push(inner);
    }
  }
}
