export const escapeText = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

export function quoteAttribute(value: string, quote = '"'): string {
  const escaped = escapeText(value).replaceAll('>', '&gt;');
  return quote + escaped.replaceAll(quote, quote === '"' ? '&quot;' : '&#039;') + quote;
}
