'use client';
import { createContext, useContext, useMemo, type ReactNode } from 'react';
import { addCatalogue, isSameLanguage, toLookup } from '../../i18n/catalogue.js';
import { readJed, type Catalogue, type LocaleData } from '../../i18n/jed.js';
import { toLanguageTag } from '../../i18n/language-tag.js';
import { createTranslator, lookups } from '../../i18n/translate.js';
import { I18nContext, useI18n } from '../../i18n/use-i18n.js';
import { RouterLinkContext, type LinkComponent } from '../link/router-link.js';

export interface QuoinProviderProps {
  /** The locale of numbers and dates, such as "de-CH". Default: that of `translations`, or else the nearest `lang`. */
  locale?: string;
  /** The kit's strings, from `quoin/locales/<language>` or as Jed JSON. In a list, later ones add to earlier ones. */
  translations?: LocaleData | readonly LocaleData[];
  /** The router's link, such as Next's `Link`. Every `href` in the app goes through it. Default: a plain `<a>`. */
  linkComponent?: LinkComponent;
  /** The tree that it applies to. */
  children?: ReactNode;
}

const CatalogueContext = /* @__PURE__ */ createContext<Catalogue | undefined>(undefined);

function readLocale(locale: string): string {
  const tag = toLanguageTag(locale);
  if (tag) return tag;
  throw new Error(
    `QuoinProvider cannot write numbers or dates in the locale "${locale}". Give it a language tag, such as "de" or "pt-BR".`,
  );
}

/**
 * Gives the tree below it a locale, translations and the router's link. It is optional and renders no element, so set
 * `lang` and `dir` on the page as well. Providers nest, and each keeps what it does not set.
 */
export function QuoinProvider({ locale, translations, linkComponent, children }: QuoinProviderProps) {
  const outerLink = useContext(RouterLinkContext);
  const outerCatalogue = useContext(CatalogueContext);
  const outerLocale = useI18n().locale;

  const catalogue = useMemo(() => {
    const inherited = isSameLanguage(locale, outerCatalogue?.language) ? outerCatalogue : undefined;
    return [translations ?? []].flat().reduce((all: Catalogue | undefined, data) => {
      const added = readJed(data, 'quoin');
      return addCatalogue(all, { ...added, language: added.language ?? all?.language ?? locale });
    }, inherited);
  }, [locale, translations, outerCatalogue]);

  const i18n = useMemo(() => {
    const own = catalogue && toLookup(catalogue, 'quoin');
    const language = catalogue?.language ?? locale ?? outerLocale;
    const translator = createTranslator((domain, ...message) => {
      const shared = lookups.get(domain);
      return (
        (domain === 'quoin' ? own?.find(...message) : undefined) ??
        (isSameLanguage(language, shared?.language) ? shared?.find(...message) : undefined)
      );
    });
    const keepsOuterLocale = !translations || (outerLocale && isSameLanguage(outerLocale, language));
    return {
      ...translator,
      locale: locale ? readLocale(locale) : keepsOuterLocale ? outerLocale : toLanguageTag(language ?? ''),
    };
  }, [catalogue, locale, outerLocale, translations]);

  return (
    <RouterLinkContext.Provider value={linkComponent ?? outerLink}>
      <CatalogueContext.Provider value={catalogue}>
        <I18nContext.Provider value={i18n}>{children}</I18nContext.Provider>
      </CatalogueContext.Provider>
    </RouterLinkContext.Provider>
  );
}
