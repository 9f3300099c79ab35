// @vitest-environment node
import { expect, test } from 'vitest';
import { readAddress } from '../../src/rich-text/read-address.js';

test.for([
  ['example.com', 'https://example.com'],
  ['  www.example.co.uk/a?b=c#d\u00a0', 'https://www.example.co.uk/a?b=c#d'],
  ['\u200ehttps://example.com\u200b', 'https://example.com'],
  ['<https://example.com>', 'https://example.com'],
  ['“example.com”', 'https://example.com'],
  ['example.com:8080/a', 'https://example.com:8080/a'],
  ['münchen.de', 'https://münchen.de'],
  ['उदाहरण.भारत', 'https://उदाहरण.भारत'],
  ['medium.com/@ann', 'https://medium.com/@ann'],
  ['localhost:3000/a', 'http://localhost:3000/a'],
  ['192.168.1.4', 'http://192.168.1.4'],
  ['Https://example.com', 'https://example.com'],
  ['https//example.com', 'https://example.com'],
  ['http:/example.com', 'http://example.com'],
  ['https://https://example.com', 'https://example.com'],
  ['example.com/annual report.pdf', 'https://example.com/annual%20report.pdf'],
  ['/search?q=two words', '/search?q=two%20words'],
  ['ann@x.org', 'mailto:ann@x.org'],
  ["o'hara+news@x.org?subject=Hello there", "mailto:o'hara+news@x.org?subject=Hello%20there"],
  ['mailto: ann@x.org', 'mailto:ann@x.org'],
  ['tel:+44 20 7946 0000', 'tel:+442079460000'],
  ['+1 (555) 010-0000', 'tel:+1(555)010-0000'],
])('%s means %s', ([text, url]) => {
  expect(readAddress(text, 'link')).toEqual({ url });
});

test.for([
  '/about',
  '/',
  '#top',
  '#',
  '?p=4',
  '../a',
  'about/team',
  'notes.docx',
  'film.mp4',
  '//example.com/a',
  'http://[::1]:80/',
  'https://example.com/a_(b),c',
  'mailto:?subject=Hi',
  'tel:555-0100',
])('%s is taken as it is', (url) => {
  expect(readAddress(url, 'link')).toEqual({ url });
});

test.for([
  'not a url',
  'about',
  'see example.com',
  'example.com is good',
  'https://a.org/ https://b.org/c.html',
  'https://exa mple.com',
  'https://example,com',
  'https://example..com',
  'https://example.com:99999',
  'example,com',
  'example.c',
  'example.c0m/about',
  'https://',
  'www.',
  'ann@',
  'ann@x',
  '@ann',
  'ann@x.org, bob@x.org',
  'mailto:',
  'tel:soon',
  '1.5',
  '555 0100',
])('%s is not an address', (text) => {
  expect(readAddress(text, 'link').error).toMatch(/not an address/);
});

test('each kind of field takes only what it can use', () => {
  expect(readAddress(' java\tscript:alert(1)', 'link').error).toMatch(/not allowed/);
  expect(readAddress('example.com/a.png', 'file').url).toBe('https://example.com/a.png');
  expect(readAddress('photo.webp', 'file').url).toBe('photo.webp');
  for (const text of ['my photo', 'ann@x.org', '#top', 'blob:https://example.com/1', 'data:text/html,a'])
    expect(readAddress(text, 'file').url).toBeUndefined();
  expect(readAddress('/about', 'page').url).toBeUndefined();
});

test('the address that the post had is kept as it is, unless it is unsafe', () => {
  expect(readAddress('{{ link }}', 'link', '{{ link }}').url).toBe('{{ link }}');
  expect(readAddress('javascript:go()', 'link', 'javascript:go()').url).toBeUndefined();
});
