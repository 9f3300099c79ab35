import { getOrMake } from './get-or-make.js';
import { findDelimiters } from './grammar/delimiter.js';
import { decodeStrictly, nameEncoding, type MarkupEncoding } from './text-decoder.js';

const tables = new Map<MarkupEncoding, Map<string, string>>();

/** The bytes of each character that has one or two. `TextEncoder` writes only UTF-8, so the decoder is asked. */
function tabulate(encoding: MarkupEncoding): Map<string, string> {
  const table = new Map<string, string>();
  function add(...bytes: number[]) {
    const character = decodeStrictly(Uint8Array.from(bytes), encoding);
    if (character && !table.has(character)) table.set(character, String.fromCharCode(...bytes));
    return character;
  }
  for (let lead = 0x80; lead <= 0xff; lead++) {
    // Windows writes the kanji of these two rows with their later codes.
    if (add(lead) || (encoding === 'shift_jis' && (lead === 0xed || lead === 0xee))) continue;
    for (let trail = 0x40; trail <= 0xfe; trail++) add(lead, trail);
  }
  return table;
}

/** A character that the encoding lacks is written as an escape, in a delimiter's JSON or else in HTML. */
function encodeLegacy(text: string, encoding: MarkupEncoding): Uint8Array<ArrayBuffer> {
  const table = getOrMake(tables, encoding, () => tabulate(encoding));
  const toBytes = (part: string, escape: (character: string) => string) =>
    part.replace(/\P{ASCII}/gu, (character) => table.get(character) ?? escape(character));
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
export function encodeMarkup(text: string, label: MarkupEncoding = 'utf-8'): Uint8Array<ArrayBuffer> {
  const encoding = nameEncoding(label);
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  if (!encoding.startsWith('utf-16')) return encodeLegacy(text, encoding);
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) {
    view.setUint16(index * 2, text.charCodeAt(index), encoding === 'utf-16le');
  }
  return new Uint8Array(view.buffer);
}
