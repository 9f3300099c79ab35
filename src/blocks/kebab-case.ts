const WORD =
  /\d*(?:(?:1st|2nd|3rd|[04-9]th)(?![a-z\d])|(?:1ST|2ND|3RD|[04-9]TH)(?![A-Z\d]))|\d+|[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;

/** A slug or key as WordPress spells it in classes and custom properties: `white2black` gives `white-2-black`. */
export function toKebabCase(name: string): string {
  return (name.replace(/['’]/g, '').match(WORD) ?? []).join('-').toLowerCase();
}
