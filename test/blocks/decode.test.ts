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

const p = (words) => `<!-- wp:paragraph {"align":"center"} -->\n<p>${words}</p>\n<!-- /wp:paragraph -->\n`;

test.each([
  ['windows-1251', 'Привет, мир!'],
  ['windows-1251', 'Сегодня в нашем городе открылась новая библиотека.'],
  ['shift_jis', 'こんにちは、世界。'],
  ['shift_jis', 'テスト'],
  ['windows-1252', 'Café'],
  ['windows-1252', '£5'],
  ['windows-1252', 'It’s “fine” – Größe, 5 €'],
  ['utf-8', 'é'],
  ['utf-8', 'Plain'],
  ['utf-8', 'Да'],
])('%s is found in a post that says %s', (encoding, words) => {
  const post = p('An English paragraph comes first.').repeat(300) + p(words);
  expect(decodeMarkup(encodeMarkup(post, encoding))).toEqual({ text: post, encoding });
});

test('the bytes are those that Windows writes', () => {
  expect([...encodeMarkup('Я€', 'cp1251'), ...encodeMarkup('日髙', 'Shift-JIS')]).toEqual([
    0xdf, 0x88, 0x93, 0xfa, 0xfb, 0xfc,
  ]);
});

test.each([
  ['windows-1250', 'Dnes se v našem městě otevřela nová knihovna a všichni přišli.'],
  ['windows-1253', 'Καλημέρα κόσμε'],
  ['windows-1251', 'Our office in Москва is open at the weekend.'],
])('%s that cannot be told is refused, and is read when it is named', (encoding, words) => {
  const bytes = encodeMarkup(p(words), encoding);
  expect(() => decodeMarkup(bytes)).toThrow('cannot be told');
  expect(decodeMarkup(bytes, encoding)).toEqual({ text: p(words), encoding });
});

test('a name does not garble a file that is plainly Unicode, and one that is unknown is refused', () => {
  for (const bytes of [encodeMarkup(p('Привет')), encodeMarkup(`\ufeff${p('Привет')}`, 'utf-16le')])
    expect(decodeMarkup(bytes, 'windows-1251').text).toContain('Привет');
  expect(() => decodeMarkup(Uint8Array.of(), 'ansi')).toThrow('"ansi" is not a known encoding');
});

test('every byte of Windows-1252 comes back', () => {
  expect(decodeMarkup(Uint8Array.of(0x93, 0xe9, 0x80, 0x94))).toEqual({
    text: '“é€”',
    encoding: 'windows-1252',
  });
  const bytes = Uint8Array.from({ length: 224 }, (_, index) => index + 32);
  expect(encodeMarkup(decodeMarkup(bytes, 'windows-1252').text, 'windows-1252')).toEqual(bytes);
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
