import { addCatalogue, toLookup } from './catalogue.js';
import { readJed, type Catalogue, type LocaleData } from './jed.js';
import { lookups } from './translate.js';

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

/**
 * Loads translations into a text domain, from Jed JSON as an object or as text. They add to those of the same
 * language, and replace those of another. Bad data throws, and leaves the domain as it was.
 */
export function setLocaleData(data: LocaleData | string, domain = 'default'): void {
  const catalogue = addCatalogue(catalogues.get(domain), readJed(data, domain));
  lookups.set(domain, toLookup(catalogue, domain));
  catalogues.set(domain, catalogue);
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
