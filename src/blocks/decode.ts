import { analyse } from 'chardet';
import { sprintf } from '../i18n/sprintf.js';
import { __ } from '../i18n/translate.js';
import { detectLegacy } from './legacy-encoding.js';
import { checkSize } from './limits.js';
import { looksGarbled } from './looks-garbled.js';
import { decodeStrictly, EncodingError, nameEncoding, type MarkupEncoding } from './text-decoder.js';

const SAMPLE_SIZE = 8192;

/** Other encodings are seldom valid UTF-8 by chance, so where most of a file is, the rest is damage. */
function isMostlyUtf8(text: string): boolean {
  let balance = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 0x7f) balance += code === 0xfffd ? -1 : 1;
  }
  return balance > 0;
}

/** A byte-order mark outweighs a name, and so does UTF-8 that the name would garble: a folder may hold both kinds. */
function choose(bytes: Uint8Array, named: MarkupEncoding | undefined): MarkupEncoding {
  const head = bytes.subarray(0, SAMPLE_SIZE);
  const marked = ['utf-8', 'utf-16le', 'utf-16be'].find(
    (encoding) => new TextDecoder(encoding, { ignoreBOM: true }).decode(head)[0] === '\ufeff',
  );
  if (marked) return marked;
  // Only UTF-16 is text and has zeros.
  if (head.includes(0))
    return (
      named ??
      analyse(head)
        .find(({ name }) => name.startsWith('UTF-16'))
        ?.name.toLowerCase() ??
      'utf-8'
    );
  const text = new TextDecoder().decode(bytes);
  if (named)
    return isMostlyUtf8(text) && looksGarbled(decodeStrictly(bytes, named) ?? '\x80') ? 'utf-8' : named;
  // ISO-2022-JP is all ASCII, with this escape before each stretch of Japanese.
  if (text.includes('\x1b$B')) return 'iso-2022-jp';
  const isUtf8 = isMostlyUtf8(text) || decodeStrictly(bytes, 'utf-8') !== undefined;
  return isUtf8 || isBinary(text) ? 'utf-8' : detectLegacy(bytes);
}

/** Text has no zeros, and few other control characters. */
function isBinary(text: string): boolean {
  const sample = [...text.slice(0, SAMPLE_SIZE)];
  const controls = sample.filter((character) => character < ' ' && !'\t\n\v\f\r\x1a'.includes(character));
  return text.includes('\0') || text.startsWith('%PDF-') || controls.length > 2 + sample.length / 50;
}

/**
 * Reads a file in the encoding that is named, or else in the one that it is found to have. A byte-order mark stays at
 * the start of `text`, where `parse` and `serialize` keep it. Throws for a file that is not text, is damaged or is too
 * large, and for one whose encoding cannot be told.
 */
export function decodeMarkup(bytes: Uint8Array, label?: string): { text: string; encoding: MarkupEncoding } {
  checkSize(bytes.length);
  return decodeAnySize(bytes, label);
}

/** For a file that is larger than a post may be only by the pictures in it. */
export function decodeAnySize(bytes: Uint8Array, label?: string): { text: string; encoding: MarkupEncoding } {
  const encoding = choose(bytes, label === undefined ? undefined : nameEncoding(label));
  const text = decodeStrictly(bytes, encoding);
  const seen = text ?? new TextDecoder(encoding).decode(bytes);
  if (isBinary(seen))
    throw new Error(__('The file is binary. Choose an HTML file in UTF-8 or UTF-16.', 'quoin'));
  if (text !== undefined) return { text, encoding };
  // translators: %1$s is the name of an encoding, such as UTF-8, and %2$d a line number.
  const message = __(
    'The file was read as %1$s text, but is damaged or is not that: line %2$d has a byte that does not belong.',
    'quoin',
  );
  throw new EncodingError(
    sprintf(message, encoding.toUpperCase(), seen.slice(0, seen.indexOf('\ufffd')).split('\n').length),
  );
}
