import type { OpenTag, Token } from './tokenize.js';

/** With more, the HTML that is written could be far longer than what was read. */
const MAX_RULE_LENGTH = 500;

/** The declarations for each selector that is only a tag, a class or an id, in the order of the sheet. */
function readRules(css: string): Map<string, string> {
  const rules = new Map<string, string>();
  let depth = 0;
  let selectors = '';
  for (const [, text = '', brace] of css
    .replace(/\/\*[^*]*\*\/|<!\[CDATA\[/g, '')
    .matchAll(/([^{}]*)([{}]|$)/g)) {
    if (brace === '{') selectors = depth++ === 0 ? text : '';
    if (brace !== '}' || depth === 0 || --depth > 0) continue;
    for (const selector of selectors.split(',').map((one) => one.trim())) {
      const all = `${rules.get(selector) ?? ''};${text}`;
      rules.delete(selector);
      if (all.length <= MAX_RULE_LENGTH) rules.set(selector, all);
    }
  }
  return rules;
}

function applyRules(tokens: readonly Token[]): void {
  const isSheet = (token?: Token) => token?.type === 'open' && token.name === 'style';
  const css = tokens.map((token, index) => (isSheet(tokens[index - 1]) && 'text' in token ? token.text : ''));
  const rules = readRules(css.join(''));
  const order = new Map([...rules.keys()].map((selector, index) => [selector, index]));
  for (const { name, attributes } of rules.size
    ? (tokens.filter(({ type }) => type === 'open') as OpenTag[])
    : []) {
    const classes = [...new Set(attributes.class?.match(/\S+/g))]
      .map((one) => `.${one}`)
      .sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0));
    const found = [name, ...classes, `#${attributes.id}`].flatMap((selector) => rules.get(selector) ?? []);
    if (found.length > 0) attributes.style = [...found, attributes.style ?? ''].join(';');
  }
}

/**
 * Drawing programs put colours in a `<style>`, which cannot be kept, as it would style the whole page. This copies its
 * simple rules to the `style` attributes of the drawing's own elements.
 */
export function inlineDrawingStyles(tokens: readonly Token[]): void {
  let depth = 0;
  let start = 0;
  tokens.forEach((token, index) => {
    if (token.type === 'open' && token.name === 'svg' && !token.selfClosing && depth++ === 0) start = index;
    if (token.type === 'close' && token.name === 'svg' && --depth === 0)
      applyRules(tokens.slice(start, index));
  });
}
