export { __, _n, _nx, _x } from './translate.js';
export { sprintf } from './sprintf.js';
export type { LocaleData } from './jed.js';
export { isRTL, resetLocaleData, setLocaleData, subscribe } from './locale-data.js';
export { loadTextDomain, type TextDomainLoader } from './load-text-domain.js';
export { useLocale } from './use-locale.js';
export { useI18n, type I18n } from './use-i18n.js';
