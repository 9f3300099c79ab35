import { sprintf } from '../i18n/sprintf.js';
import { __ } from '../i18n/translate.js';

/** A name from the Encoding Standard, such as `utf-8`, `utf-16le`, `windows-1251` or `shift_jis`. */
export type MarkupEncoding = string;

/** For a file that may be readable once its encoding is named. */
export class EncodingError extends Error {}

/** The standard name for any label of an encoding. Throws a `TypeError` for one that `TextDecoder` does not know. */
export function nameEncoding(label: string): MarkupEncoding {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    // translators: %s is what was given as the name of an encoding.
    const message = __(
      '"%s" is not a known encoding. Use a name such as utf-8, windows-1251 or shift_jis.',
      'quoin',
    );
    throw new TypeError(sprintf(message, label));
  }
}

/** Keeps a byte-order mark, and gives `undefined` for bytes that the encoding does not have. */
export function decodeStrictly(bytes: Uint8Array, encoding: MarkupEncoding): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
    // Unless it streams, Node 20 reads Windows-1252's quotes and dashes as control characters.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}
