// @vitest-environment node
import { expect, test } from 'vitest';
import { isSamePage } from '../../src/audit/destination.js';

test.each([
  ['http://example.com/shop', 'https://www.example.com/shop/', true],
  ['https://example.com/', 'https://example.com/index.html#top', true],
  ['https://example.com/Caf%c3%a9.html', 'https://example.com/café?utm_source=a', true],
  ['https://example.com/?a=1&b=2', 'https://example.com/?b=2&a=1#/', true],
  ['https://example.com/shop', 'https://example.com/shop/login', false],
  ['https://example.com/shop', 'https://login.example.com/shop', false],
  ['https://example.com/index.php?p=1', 'https://example.com/index.php?action=login', false],
  ['https://example.com/#/orders', 'https://example.com/#/login', false],
  ['http://localhost:3000/', 'http://localhost:8080/', false],
])('%s and %s are one page: %s', (asked, reached, isSame) => {
  expect(isSamePage(new URL(asked), new URL(reached))).toBe(isSame);
});
