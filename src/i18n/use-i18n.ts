'use client';
import { createContext, useContext } from 'react';
import { sharedTranslator, type Translator } from './translate.js';

export interface I18n extends Translator {
  /** The `locale` of the nearest `QuoinProvider` that has one, as a language tag. */
  locale?: string;
}

export const I18nContext = /* @__PURE__ */ createContext<I18n>(sharedTranslator);

/** `__`, `_x`, `_n` and `_nx` in the language of the nearest `QuoinProvider`, or else in that of `setLocaleData`. */
export const useI18n = (): I18n => useContext(I18nContext);
