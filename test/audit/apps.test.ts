// @vitest-environment node
import { expect, test } from 'vitest';
import { looksDestructive, looksLikeLogout } from '../../src/audit/links.js';
import { blankReport } from '../../src/audit/report.js';
import { Secrets } from '../../src/audit/secrets.js';
import { waiversOn } from '../../src/audit/waivers.js';

const isUnsafe = (path, label = '') =>
  [looksLikeLogout, looksDestructive].some((looks) => looks(new URL(path, 'https://example.com'), [label]));

test.each([
  ['/users/sign_out'],
  ['/wp-login.php?action=logout'],
  ['/Account/LogOff'],
  ['/#/signout'],
  ['/x', 'Déconnexion'],
  ['/x', 'ログアウト'],
  ['/x', 'Выйти'],
  ['/deleteUser?id=1'],
  ['/post.php?post=1&action=trash'],
  ['/x', 'Delete my account and all its data'],
])('a crawl does not follow %s %s', (path, label) => expect(isUnsafe(path, label)).toBe(true));

test.each([
  ['/blog/outline'],
  ['/catalog/outdoor'],
  ['/design-outcomes'],
  ['/blog/how-to-remove-ink', 'How to remove ink'],
  ['/presets', 'Banners'],
  ['/x', 'Historia del arte'],
])('a crawl follows %s %s', (path, label) => expect(isUnsafe(path, label)).toBe(false));

test('a credential is hidden however it is spelt, and when it is cut short', () => {
  const secrets = new Secrets();
  const token = 'eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxMjM0NTY3ODkwIn0.dBjftJeZ4CVPmB92K27uhbUJU1p1r';
  secrets.addStored('app', JSON.stringify({ user: { name: 'Margaret', access: token } }));
  secrets.addHeader('Authorization', `Basic ${btoa('ada:p@ss w/rd')}`);
  const spellings = [
    token.slice(0, 60),
    token.toUpperCase(),
    'p@ss w/rd',
    'p%40ss%20w%2Frd',
    'p%40ss+w%2Frd',
  ];
  expect(spellings.map((text) => secrets.hide(`(${text})`))).toEqual(Array(5).fill('([hidden])'));
  expect(secrets.hide('Margaret is at /a?page=2&access_token=abc')).toBe(
    'Margaret is at /a?page=2&access_token=[hidden]',
  );
});

test('what is stored beside a credential stays readable', () => {
  const secrets = new Secrets();
  const stored = { theme: 'dark', authenticated: 'true', author: 'Margaret', last: '/posts/2027/01' };
  for (const item of Object.entries(stored)) secrets.addStored(...item);
  const text = 'dark true Margaret /posts/2027/01?key=name';
  expect(secrets.hide(text)).toBe(text);
});

test.each([
  ['/posts/1', true],
  ['/posts/1/', true],
  ['/posts/*', true],
  ['https://example.com/posts/1?tab=é', true],
  ['Preview', true],
  ['/', false],
  ['/posts', false],
])('a waiver for the page %s holds on one post: %s', (page, holds) => {
  const url = 'https://example.com/posts/1?tab=%C3%A9';
  const report = blankReport({ url, id: url, title: '', mode: 'default' });
  expect(waiversOn(report, 'Preview', [{ rule: 'label', reason: 'Why', page }]).length > 0).toBe(holds);
});
