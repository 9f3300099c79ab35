import { sprintf } from '../i18n/sprintf.js';
import { __ } from '../i18n/translate.js';
import { findDelimiters } from './grammar/delimiter.js';
import { checkSize } from './limits.js';

export type MarkupEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** Bytes 0x80 to 0x9F in Windows-1252. Node 20's `TextDecoder` reads them as Latin-1's control characters. */
const WINDOWS_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const SAMPLE_SIZE = 8192;

const startsWith = (bytes: Uint8Array, ...mark: number[]) =>
  mark.every((byte, index) => bytes[index] === byte);

/** Tags are ASCII, so UTF-16 markup with no byte-order mark has zeros in every other byte. */
function detectUtf16(bytes: Uint8Array): MarkupEncoding | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  const countZeros = (parity: number) =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [countZeros(0), countZeros(1)];
  if (Math.max(even, odd) * 50 <= sample.length || Math.min(even, odd) * 4 > Math.max(even, odd))
    return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decodeStrictly(bytes: Uint8Array, encoding: MarkupEncoding): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeWindows(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += SAMPLE_SIZE) {
    text += String.fromCharCode(...bytes.subarray(start, start + SAMPLE_SIZE));
  }
  return text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_HIGH.charAt(character.charCodeAt(0) - 0x80));
}

/** Windows-1252 text is seldom valid UTF-8 by chance, so where most of it is, the rest is damage. */
function checkNotDamagedUtf8(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  let balance = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 0x7f) balance += code === 0xfffd ? -1 : 1;
  }
  if (balance <= 0) return;
  // translators: %d is a line number.
  const message = __(
    'The file is UTF-8, but line %d has a byte that is not. Mend it and try again.',
    'quoin',
  );
  throw new Error(sprintf(message, text.slice(0, text.indexOf('\ufffd')).split('\n').length));
}

/** Text has no zeros, and few other control characters. */
function isBinary(text: string): boolean {
  const sample = [...text.slice(0, SAMPLE_SIZE)];
  const controls = sample.filter((character) => character < ' ' && !'\t\n\v\f\r\x1a'.includes(character));
  return text.includes('\0') || text.startsWith('%PDF-') || controls.length > 2 + sample.length / 50;
}

/**
 * Reads a file as UTF-8 or UTF-16, or as Windows-1252 if it is neither. A byte-order mark stays at the start of
 * `text`, where `parse` and `serialize` keep it. Throws for a file that is not text, is damaged or is too large.
 */
export function decodeMarkup(bytes: Uint8Array): { text: string; encoding: MarkupEncoding } {
  checkSize(bytes.length);
  const declared = detectUtf16(bytes) ?? (startsWith(bytes, 0xef, 0xbb, 0xbf) ? 'utf-8' : undefined);
  const unicode = decodeStrictly(bytes, declared ?? 'utf-8');
  if (declared && unicode === undefined) {
    // translators: %s is the name of an encoding, such as UTF-8.
    const message = __('The file begins as %s text, but is damaged or is not text.', 'quoin');
    throw new Error(sprintf(message, declared.toUpperCase()));
  }
  const text = unicode ?? decodeWindows(bytes);
  if (isBinary(text))
    throw new Error(__('The file is binary. Choose an HTML file in UTF-8 or UTF-16.', 'quoin'));
  if (unicode === undefined) checkNotDamagedUtf8(bytes);
  return { text, encoding: unicode === undefined ? 'windows-1252' : (declared ?? 'utf-8') };
}

/** A character that Windows-1252 lacks is written as an escape, in a delimiter's JSON or else in HTML. */
function encodeWindows(text: string): Uint8Array<ArrayBuffer> {
  const toBytes = (part: string, escape: (character: string) => string) =>
    part.replace(/[\x80-\x9f\u0100-\u{10ffff}]/gu, (character) => {
      const index = WINDOWS_HIGH.indexOf(character);
      return index < 0 ? escape(character) : String.fromCharCode(0x80 + index);
    });
  const inHtml = (character: string) => (character === '\ufeff' ? '' : `&#${character.codePointAt(0)};`);
  const inJson = (character: string) =>
    character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

  let latin = '';
  let position = 0;
  for (const { jsonStart, jsonEnd } of findDelimiters(text)) {
    latin +=
      toBytes(text.slice(position, jsonStart), inHtml) + toBytes(text.slice(jsonStart, jsonEnd), inJson);
    position = jsonEnd;
  }
  latin += toBytes(text.slice(position), inHtml);
  return new Uint8Array(latin.length).map((_, index) => latin.charCodeAt(index));
}

/** The reverse of `decodeMarkup`: text that was not edited gives the bytes that it came from. */
export function encodeMarkup(text: string, encoding: MarkupEncoding = 'utf-8'): Uint8Array<ArrayBuffer> {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  if (encoding === 'windows-1252') return encodeWindows(text);
  if (encoding !== 'utf-16le' && encoding !== 'utf-16be') {
    throw new TypeError(`The encoding must be utf-8, utf-16le, utf-16be or windows-1252, not "${encoding}".`);
  }
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) {
    view.setUint16(index * 2, text.charCodeAt(index), encoding === 'utf-16le');
  }
  return new Uint8Array(view.buffer);
}
