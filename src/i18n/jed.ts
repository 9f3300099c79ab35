/** Jed JSON: a whole file as WordPress's translation sites export it, or only its table of messages. */
export type LocaleData = Record<string, unknown>;

export interface Catalogue {
  language?: string;
  /** A gettext Plural-Forms header, or a function from a count to the index of its form. */
  pluralForms?: string | ((count: number) => number);
  /** Each message's forms. A context comes before the message, with U+0004 between. */
  messages: Map<string, string[]>;
}

const isRecord = (value: unknown): value is LocaleData =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function refusal(domain: string, cause: string): Error {
  return new Error(`The translations for "${domain}" were not loaded: ${cause}`);
}

function parseJson(text: string, domain: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (error) {
    if (text.includes('\0')) throw refusal(domain, 'the file is UTF-16. Save it as UTF-8.');
    throw refusal(
      domain,
      /^msgid /m.test(text)
        ? 'this is a .po file. Export it as Jed JSON.'
        : `this is not JSON (${String(error)}).`,
    );
  }
}

function findTable(file: unknown, domain: string): LocaleData {
  if (!isRecord(file)) throw refusal(domain, 'expected an object of Jed JSON.');
  // import() gives a JSON file as a module.
  if (isRecord(file.default)) return findTable(file.default, domain);
  const tables = file.locale_data;
  if (!isRecord(tables)) return file;
  // Exports call their one table "messages", whatever the text domain is.
  const names = Object.keys(tables);
  const table =
    tables[
      [domain, 'messages'].find((name) => names.includes(name)) ?? (names.length === 1 ? String(names) : '')
    ];
  if (!isRecord(table)) throw refusal(domain, `the file holds only these domains: ${names.join(', ')}.`);
  return table;
}

export function readJed(data: LocaleData | string, domain: string): Catalogue {
  if (typeof data === 'string' && data.includes('\ufffd') && !data.includes('\0')) {
    throw refusal(domain, 'the file has characters that could not be decoded. Save it as UTF-8.');
  }
  const { '': header, ...table } = findTable(
    typeof data === 'string' ? parseJson(data, domain) : data,
    domain,
  );
  const messages = new Map<string, string[]>();
  const entries = Object.entries(table).map(([key, value]): [string, unknown[]] => [key, [value].flat()]);
  // Before Jed 1.1, each list began with the plural's English, or with null.
  const isOldForm =
    entries.every(([, forms]) => forms.length > 1) && entries.some(([, [first]]) => first === null);
  for (const [key, forms] of entries) {
    if (isOldForm || (forms.length > 1 && forms[0] === null)) forms.shift();
    if (forms.some((form) => form !== null && typeof form !== 'string')) {
      throw refusal(domain, `the translation of "${key}" is not a list of strings.`);
    }
    messages.set(
      key,
      forms.map((form) => String(form ?? '')),
    );
  }
  const {
    lang,
    'plural-forms': dashed,
    'Plural-Forms': capitals,
    plural_forms: underscored,
  } = isRecord(header) ? header : {};
  return {
    language: typeof lang === 'string' ? lang : undefined,
    pluralForms: (dashed ?? capitals ?? underscored) as Catalogue['pluralForms'],
    messages,
  };
}
