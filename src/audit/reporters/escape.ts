// Controls, line separators, and the marks that reorder text. Joiners stay: Persian and emoji need them.
const UNPRINTABLE = /[^\P{Cc}\n\t]|[\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

// GitHub Actions, Azure Pipelines and TeamCity obey `##[`, `##vso[` and `##teamcity[` anywhere in a line of a log,
// and any format may be printed to one.
const LOG_COMMAND = /#(?=#\w*\[)/g;

const unicodeEscape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Spells out, as `\u001b`, each character that would act on a terminal or that XML forbids. Keeps newlines and tabs. */
export function printable(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(UNPRINTABLE, unicodeEscape);
}

/** Text for one line of a terminal or a log. It must not start the line, where `::` is a command too. */
export function terminalText(text: string): string {
  return printable(text)
    .replace(/[\n\t]+/g, ' ')
    .replace(LOG_COMMAND, '# ');
}

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text for an element or a double-quoted attribute, in HTML or XML. It takes up one line of the source. */
export function markupText(text: string): string {
  return printable(text)
    .replace(LOG_COMMAND, '\0')
    .replace(/[&<>"\n\t]/g, (character) => entities[character] ?? `&#${character.charCodeAt(0)};`)
    .replaceAll('\0', '&#35;');
}

/** JSON that parses back to the same value, and is safe to print. */
export function jsonText(value: unknown): string {
  const json = JSON.stringify(value, null, 2);
  return `${json.replace(UNPRINTABLE, unicodeEscape).replace(LOG_COMMAND, unicodeEscape)}\n`;
}
