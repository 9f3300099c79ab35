import { depthChange, isProperty, safeSelector, safeValue, splitList, tokenizeCss } from './css-syntax.js';

export type Declaration = readonly [property: string, value: string];

/** Stands for the scope's own element at the start of a selector. */
export const ROOT = ':root';

const LEADING_ROOT =
  /^(?::root|html|body)(?![\w\u0080-\uffff(-])(?:[ >]+(?::root|body)(?![\w\u0080-\uffff(-]))*/i;

/** Whether the first combinator leads to a sibling, which from the scope's element is a way out. */
function leadsSideways(selector: string): boolean {
  let depth = 0;
  let hasSpace = false;
  for (const token of tokenizeCss(selector)) {
    if (depth === 0) {
      if (token === '+' || token === '~') return true;
      if (token === ' ') hasSpace = true;
      else if (hasSpace || token === '>') return false;
    }
    depth += depthChange(token);
  }
  return false;
}

/** A stylesheet being written. Every rule passes through it, so this is the one place that keeps them in scope. */
export class Sheet {
  css = '';
  private readonly scope: string;
  private readonly warnings = new Set<string>();

  constructor(
    scope: string,
    private readonly onWarning?: (message: string) => void,
  ) {
    const safe = typeof scope === 'string' ? safeSelector(scope) : undefined;
    const list = splitList(safe ?? '');
    if (!safe || list.some((selector) => /^$|^[>+~]|[>+~]$|&/.test(selector)))
      throw new TypeError(
        `The "scope" must be a CSS selector, such as ".post", not ${JSON.stringify(scope)}.`,
      );
    this.scope = list.length > 1 ? `:is(${safe})` : safe;
  }

  /** Reports something in `field` of the theme.json that is left out. */
  skip(field: string, reason: string): void {
    const message = `"${field}": ${reason}, so it is left out.`;
    if (!this.warnings.has(message)) this.onWarning?.(message);
    this.warnings.add(message);
  }

  private toScoped(selector: string): string | undefined {
    const rest = selector.replace(LEADING_ROOT, '');
    if (!selector || leadsSideways(rest)) return undefined;
    return rest === selector ? `${this.scope} ${selector}` : this.scope + rest;
  }

  private toBody(field: string, declarations: readonly Declaration[]): string {
    const safe = declarations.flatMap(([property, value]) => {
      const checked = isProperty(property) && safeValue(value);
      if (!checked) this.skip(field, `the value of ${property} is not safe, complete CSS`);
      return checked ? `${property}:${checked}` : [];
    });
    return safe.join(';');
  }

  /** Adds a rule. `conditions` are the at-rules around it, already checked. */
  add(
    field: string,
    selector: string,
    declarations: readonly Declaration[],
    conditions: string[] = [],
  ): void {
    const body = this.toBody(field, declarations);
    if (!body) return;
    const scoped = splitList(safeSelector(selector) ?? '').map((item) => this.toScoped(item));
    if (scoped.includes(undefined) || tokenizeCss(selector).includes('&'))
      return this.skip(field, 'a selector is faulty or reaches outside the scope');
    const opening = conditions.map((condition) => `${condition}{`).join('');
    this.css += `${opening}${scoped.join(',')}{${body}}${'}'.repeat(conditions.length)}\n`;
  }

  addFontFace(field: string, declarations: readonly Declaration[]): void {
    this.css += `@font-face{${this.toBody(field, declarations)}}\n`;
  }
}
