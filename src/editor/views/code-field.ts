/** For a textarea of markup, which reads left to right in any language and must not be corrected. */
export const codeFieldProps = {
  dir: 'ltr',
  spellCheck: false,
  autoCapitalize: 'off',
  autoComplete: 'off',
  autoCorrect: 'off',
} as const;
