import { sharedTranslator, type Translator } from '../i18n/translate.js';

const textsOf = /* @__PURE__ */ new WeakMap<object, (i18n: Translator) => object>();

/** One of our own formats or objects. Its texts are getters, since translations may load after the list is made. */
export function withTexts<Type extends object, Texts extends object>(
  type: Type,
  translate: (i18n: Translator) => Texts,
): Type & Texts {
  for (const key of Object.keys(translate(sharedTranslator)) as (keyof Texts)[])
    Object.defineProperty(type, key, { enumerable: true, get: () => translate(sharedTranslator)[key] });
  textsOf.set(type, translate);
  return type as Type & Texts;
}

/** A format or an object in a tree's language. A registered one stays as its author wrote it. */
export const inLanguage = <Type extends object>(i18n: Translator, type: Type): Type => ({
  ...type,
  ...textsOf.get(type)?.(i18n),
});
