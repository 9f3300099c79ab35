import Tannin from 'tannin';
import { refusal, type Catalogue } from './jed.js';
import type { Lookup } from './translate.js';

// tannin is CommonJS whose types say `export default`, which TypeScript reads as a property of the module.
const PluralRules = Tannin as unknown as typeof Tannin.default;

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

/** The language of a tag in any spelling, with its script where it has several: `de_DE` is `de`, and `zh_TW` is not `zh`. */
function writingOf(tag: string): string {
  const [language = '', ...rest] = tag
    .trim()
    .toLowerCase()
    .split(/[-_.@]/);
  const isTraditional = !rest.includes('hans') && rest.some((part) => /^(hant|tw|hk|mo)$/.test(part));
  if (language === 'zh') return isTraditional ? 'zh-hant' : 'zh';
  return language === 'sr' && rest.some((part) => part.startsWith('lat')) ? 'sr-latn' : language;
}

/** Whether translations into one may stand beside those into the other. An unnamed language goes with any. */
export const isSameLanguage = (one: string | undefined, other: string | undefined) =>
  !one || !other || writingOf(one) === writingOf(other);

/** Adds to a catalogue of the same language, and replaces one of another. */
export function addCatalogue(loaded: Catalogue | undefined, added: Catalogue): Catalogue {
  const kept = isSameLanguage(added.language, loaded?.language) ? loaded : undefined;
  // A message left empty is one that has not been translated, so it takes nothing away.
  const translated = [...added.messages].filter(([, forms]) => forms.some(Boolean));
  return {
    language: added.language ?? kept?.language,
    pluralForms: added.pluralForms ?? kept?.pluralForms,
    messages: new Map([...(kept?.messages ?? []), ...translated]),
  };
}

export function toLookup(catalogue: Catalogue, domain: string): Lookup {
  const formFor = compilePluralRule(catalogue, domain);
  return {
    language: catalogue.language,
    find(context, text, count) {
      const forms = catalogue.messages.get(context ? `${context}\u0004${text}` : text);
      return forms?.[count === undefined ? 0 : formFor(count)] || undefined;
    },
  };
}
