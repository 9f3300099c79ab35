import format from '@tannin/sprintf';

/** Fills `%s`, `%d`, `%1$s` and `%(name)s` in a translated text. The library's own types accept only literal texts. */
export const sprintf = format as (
  template: string,
  ...values: (string | number | Record<string, string | number>)[]
) => string;
