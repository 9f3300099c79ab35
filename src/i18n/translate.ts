/** Finds one message in a text domain's translations, in the form for `count` if that is given. */
type Lookup = (context: string | undefined, text: string, count?: number) => string | undefined;

/** Filled by `setLocaleData`, which a bundle with no translations leaves out along with the plural rules. */
export const lookups = new Map<string, Lookup>();

/** Translates a text. */
export function __(text: string, domain = 'default'): string {
  return lookups.get(domain)?.(undefined, text) ?? text;
}

/** Translates a text whose meaning depends on `context`, such as "Post" the noun and "Post" the verb. */
export function _x(text: string, context: string, domain = 'default'): string {
  return lookups.get(domain)?.(context, text) ?? text;
}

/** Translates the form of a text that suits `count`. */
export function _n(single: string, plural: string, count: number, domain = 'default'): string {
  return lookups.get(domain)?.(undefined, single, count) ?? (count === 1 ? single : plural);
}

/** `_n`, with a context as in `_x`. */
export function _nx(
  single: string,
  plural: string,
  count: number,
  context: string,
  domain = 'default',
): string {
  return lookups.get(domain)?.(context, single, count) ?? (count === 1 ? single : plural);
}
