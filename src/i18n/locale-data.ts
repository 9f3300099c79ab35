import Tannin from 'tannin';
import { readJed, refusal, type Catalogue, type LocaleData } from './jed.js';
import { lookups } from './translate.js';

// tannin is CommonJS whose types say `export default`, which TypeScript reads as a property of the module.
const PluralRules = Tannin as unknown as typeof Tannin.default;

const catalogues = new Map<string, Catalogue>();
const listeners = new Set<() => void>();
let revision = 0;

function changed() {
  revision++;
  for (const listener of listeners) listener();
}

/** A number that changes whenever translations do. */
export const getRevision = () => revision;

/** Calls `listener` whenever translations change. Returns a function that stops it. */
export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function compilePluralRule({ pluralForms }: Catalogue, domain: string): (count: number) => number {
  const rules = new PluralRules({ rule: { '': { plural_forms: pluralForms || 'plural=n != 1' } } });
  const formFor = (count: number) => rules.getPluralForm('rule', count);
  try {
    if ([0, 1, 2, 5].every((count) => Number.isInteger(formFor(count)))) return formFor;
  } catch {
    // Reported below, with the rule itself.
  }
  throw refusal(domain, `the plural rule "${String(pluralForms)}" cannot be read.`);
}

/**
 * Loads translations into a text domain, from Jed JSON as an object or as text. They add to those of the same
 * language, and replace those of another. Bad data throws, and leaves the domain as it was.
 */
export function setLocaleData(data: LocaleData | string, domain = 'default'): void {
  const added = readJed(data, domain);
  const loaded = catalogues.get(domain);
  const kept = added.language && loaded?.language && added.language !== loaded.language ? undefined : loaded;
  const catalogue: Catalogue = {
    language: added.language ?? kept?.language,
    pluralForms: added.pluralForms ?? kept?.pluralForms,
    messages: new Map([...(kept?.messages ?? []), ...added.messages]),
  };
  const formFor = compilePluralRule(catalogue, domain);
  catalogues.set(domain, catalogue);
  lookups.set(domain, (context, text, count) => {
    const forms = catalogue.messages.get(context ? `${context}\u0004${text}` : text);
    return forms?.[count === undefined ? 0 : formFor(count)] || undefined;
  });
  changed();
}

/** Returns one text domain to English, or all of them. */
export function resetLocaleData(domain?: string): void {
  for (const name of domain === undefined ? [...catalogues.keys()] : [domain]) {
    catalogues.delete(name);
    lookups.delete(name);
  }
  changed();
}

const rtlLanguages = /^(ar|arq|ary|azb|ckb|dv|fa|haz|he|ks|ps|sd|skr|snd|ug|ur|yi)([_-]|$)/i;

/** Whether the language of a text domain is written right to left. By default, that of any loaded domain. */
export function isRTL(domain?: string): boolean {
  return [...catalogues].some(([name, { language = '', messages }]) => {
    if (domain !== undefined && name !== domain) return false;
    // WordPress has translators state it.
    const stated = messages.get('text direction\u0004ltr')?.[0];
    return stated ? stated === 'rtl' : rtlLanguages.test(language);
  });
}
