/** A text domain's translations into one language. */
export interface Lookup {
  language?: string;
  /** Finds one message, in the form for `count` if that is given. */
  find(context: string | undefined, text: string, count?: number): string | undefined;
}

/** Filled by `setLocaleData`, which a bundle with no translations leaves out along with the plural rules. */
export const lookups = /* @__PURE__ */ new Map<string, Lookup>();

export interface Translator {
  /** Translates a text. */
  __: (text: string, domain?: string) => string;
  /** Translates a text whose meaning depends on `context`, such as "Post" the noun and "Post" the verb. */
  _x: (text: string, context: string, domain?: string) => string;
  /** Translates the form of a text that suits `count`. */
  _n: (single: string, plural: string, count: number, domain?: string) => string;
  /** `_n`, with a context as in `_x`. */
  _nx: (single: string, plural: string, count: number, context: string, domain?: string) => string;
}

export type Find = (domain: string, ...message: Parameters<Lookup['find']>) => string | undefined;

export function createTranslator(find: Find): Translator {
  const pick = (text: string, context?: string, domain = 'default') => find(domain, context, text) ?? text;
  const count = (single: string, plural: string, n: number, context?: string, domain = 'default') =>
    find(domain, context, single, n) ?? (n === 1 ? single : plural);
  return {
    __: (text, domain) => pick(text, undefined, domain),
    _x: pick,
    _n: (single, plural, n, domain) => count(single, plural, n, undefined, domain),
    _nx: count,
  };
}

/** Reads what `setLocaleData` loaded. */
export const sharedTranslator = /* @__PURE__ */ createTranslator((domain, ...message) =>
  lookups.get(domain)?.find(...message),
);

export const { __, _x, _n, _nx } = sharedTranslator;
