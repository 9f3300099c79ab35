import { analyse } from 'chardet';
import { sprintf } from '../i18n/sprintf.js';
import { __ } from '../i18n/translate.js';
import { looksGarbled } from './looks-garbled.js';
import { decodeStrictly, EncodingError, nameEncoding, type MarkupEncoding } from './text-decoder.js';

const SAMPLE_SIZE = 8192;
const WESTERN = 'windows-1252';

/** How many times likelier a reading must be than any that gives other letters. */
const LEAD = 1.5;

/**
 * The encodings that are taken on chardet's word, and the confidence that each needs. It mistakes the others for
 * each other too often, so they are only suggested. Windows-1252, by far the commonest, also wins a tie.
 */
const NEEDED: Partial<Record<MarkupEncoding, number>> = {
  'windows-1251': 5,
  'koi8-r': 40,
  shift_jis: 10,
  'euc-jp': 100,
  'euc-kr': 100,
  gb18030: 100,
  big5: 100,
};

/** The stretches of text that are not ASCII, which tags would outweigh. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  for (let start = 0, end = 0; end <= bytes.length && kept.length < SAMPLE_SIZE; end++) {
    if (end < bytes.length && !'<>"\n'.includes(String.fromCharCode(bytes[end] ?? 0))) continue;
    const stretch = bytes.subarray(start, end);
    if (stretch.some((byte) => byte > 0x7f)) for (const byte of [...stretch, 0x20]) kept.push(byte);
    start = end + 1;
  }
  return Uint8Array.from(kept);
}

/** Throws unless one of chardet's answers is clearly the best of those that read as text. */
export function detectLegacy(bytes: Uint8Array): MarkupEncoding {
  const sample = sampleOf(bytes);
  // It is repeated, since chardet makes nothing of a few characters.
  const filled = Uint8Array.from({ length: SAMPLE_SIZE }, (_, index) => sample[index % sample.length] ?? 0);
  // Text with a few signs, such as "£5", has no answer of its own.
  const readings = [...analyse(filled), { name: WESTERN, confidence: 15 }]
    .flatMap(({ name, confidence }) => {
      const text = name === 'ASCII' ? undefined : decodeStrictly(sample, name);
      return text && !looksGarbled(text) ? { encoding: nameEncoding(name), confidence, text } : [];
    })
    .sort((a, b) => b.confidence - a.confidence);
  const [best] = readings;
  const western = readings.find(({ encoding }) => encoding === WESTERN);
  if (
    western &&
    readings.some(({ text, confidence }) => text === western.text && confidence === best?.confidence)
  )
    return WESTERN;
  const isClear =
    best &&
    best.confidence >= (NEEDED[best.encoding] ?? Infinity) &&
    readings.every(({ text, confidence }) => text === best.text || confidence * LEAD <= best.confidence);
  if (isClear) return best.encoding;
  const names = [...new Set(readings.map(({ encoding }) => encoding))].slice(0, 2).join(', ');
  const unknown = __(
    'The file is not UTF-8, and its encoding cannot be told for certain. Save it as UTF-8.',
    'quoin',
  );
  // translators: %s is a list of encodings, such as "windows-1250, iso-8859-2".
  throw new EncodingError(names ? `${unknown} ${sprintf(__('It may be: %s.', 'quoin'), names)}` : unknown);
}
