// @vitest-environment node
import { expect, test } from 'vitest';
import { decodeMarkup, encodeMarkup } from '../../src/blocks/index.js';

const text = '<p>“Café” – 5 €, 日本 😀</p>\r\n';
const encoders = {
  'utf-8': (value) => Buffer.from(value),
  'utf-16le': (value) => Buffer.from(value, 'utf16le'),
  'utf-16be': (value) => Buffer.from(value, 'utf16le').swap16(),
};

test.each(Object.keys(encoders))(
  '%s is read and written back, with and without a byte-order mark',
  (encoding) => {
    for (const value of [text, `\ufeff${text}`]) {
      const bytes = new Uint8Array(encoders[encoding](value));
      expect(decodeMarkup(bytes)).toEqual({ text: value, encoding });
      expect(encodeMarkup(value, encoding)).toEqual(bytes);
    }
  },
);

test('what is not UTF-8 is Windows-1252, and every byte of it comes back', () => {
  expect(decodeMarkup(Uint8Array.of(0x93, 0xe9, 0x80, 0x94))).toEqual({
    text: '“é€”',
    encoding: 'windows-1252',
  });
  const bytes = Uint8Array.from({ length: 224 }, (_, index) => index + 32);
  expect(encodeMarkup(decodeMarkup(bytes).text, 'windows-1252')).toEqual(bytes);
});

test('a character that Windows-1252 lacks is escaped as its place needs', () => {
  const bytes = encodeMarkup('<!-- wp:a {"b":"😀"} -->😀<!-- /wp:a -->', 'windows-1252');
  expect(decodeMarkup(bytes).text).toBe('<!-- wp:a {"b":"\\ud83d\\ude00"} -->&#128512;<!-- /wp:a -->');
});

test.each([
  ['binary', Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13)],
  ['binary', Uint8Array.of(0xff, 0xfe, 0, 0, 0x61, 0, 0, 0)],
  ['UTF-16LE text, but is damaged', Uint8Array.of(0xff, 0xfe, 0x61)],
  ['line 2 has a byte', Buffer.concat([Buffer.from('déjà vu\n'), Uint8Array.of(0xe9)])],
  ['UTF-8 text, but is damaged', Uint8Array.of(0xef, 0xbb, 0xbf, 0xe9)],
])('a file is refused as %s', (message, bytes) => expect(() => decodeMarkup(bytes)).toThrow(message));

test('a file past the limit is refused', () => {
  expect(() => decodeMarkup(new Uint8Array(50 * 1024 * 1024 + 1))).toThrow('50 MB');
});
