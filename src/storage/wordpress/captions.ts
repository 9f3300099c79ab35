import { asFields, asText, toLine, type Fields } from './values.js';

/** Enough words to tell a caption from a description, and too few to reach a theme's "Read more". */
const TELLING_WORDS = 8;

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/**
 * An attachment's caption. For one that has none, WordPress renders the start of its description, which is not meant
 * for the post. Only those who may edit the file get `raw`, so for others the two are compared.
 */
export function captionOf({ caption, description }: Fields): string {
  const text = toLine(caption);
  if (asFields(caption).raw !== undefined) return text;
  if (asFields(description).rendered === undefined) return '';
  // WordPress puts a link to the file before the description.
  const written = asText(asFields(description).rendered).replace(/^\s*<p class="attachment">.*?<\/p>/s, '');
  const letters = wordsOf(toLine(written)).join('');
  const isBorrowed =
    toLine(written) !== '' &&
    wordsOf(text)
      .slice(0, TELLING_WORDS)
      .every((word) => letters.includes(word));
  return isBorrowed ? '' : text;
}
