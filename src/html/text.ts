import { tokenize } from './tokenize.js';

/** The characters of some inline HTML, with its tags left out and its entities read. */
export const textOfHtml = (html: string): string =>
  tokenize(html)
    .map((token) => ('text' in token ? token.text : ''))
    .join('');
