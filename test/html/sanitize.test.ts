// @vitest-environment node
import { expect, test } from 'vitest';
import { MAX_DEPTH, sanitizeHtml } from '../../src/html/sanitize.js';
import { isSafeMediaUrl, isSafeUrl } from '../../src/html/url.js';

test.each([
  '<p class="a b" style="color:#123;padding-top:var(--wp--preset--spacing--50)">One &amp; <em>two</em></p>',
  '<figure><img src="/a.png" alt="&quot;A&quot;" srcset="/a.png 1x, /b.png 2x"><figcaption>A</figcaption></figure>',
  '<div style="background-image:url(data:image/png;base64,AAAA);margin:0 var(--wp--a--10)"></div>',
  '<ul><li>a<ol start="3"><li>b</li></ol></li></ul>',
  '<table><thead><tr><th scope="col">a</th></tr></thead><tbody><tr><td><p>b</p></td></tr></tbody></table>',
  '<a href="mailto:a@example.com" target="_blank" rel="nofollow">a</a>',
  '<svg viewbox="0 0 1 1"><path d="M0 0" fill="#000"></path></svg><math><mi>x</mi></math>',
  '<math><mfrac linethickness="0"><mi>n</mi><mi>k</mi></mfrac><menclose notation="updiagonalstrike"><mn>2</mn></menclose></math>',
  '<math><mmultiscripts><mi>C</mi><mprescripts></mprescripts><none></none><mn>14</mn></mmultiscripts></math>',
  '<svg><foreignobject width="9" height="9"><p>a</p></foreignobject></svg>',
  '<a href="webcal://example.com/a.ics">a</a>',
])('keeps %s', (html) => {
  expect(sanitizeHtml(html)).toBe(html);
});

test.each([
  ['a<script>b</script><style>c</style><!-- d -->e', 'ae'],
  ['<x-y onclick="a">b</x-y>', 'b'],
  ["<B TITLE='\"><' id=a data-x=b>1 < 2", '<b title="&quot;&gt;&lt;">1 &lt; 2</b>'],
  ['</div><b><i>a</b>b</i>', '<b><i>a</i></b>b'],
  ['<p>a<div>b</div>', '<p>a</p><div>b</div>'],
  ['<table><td>a<td>b', '<table><tbody><tr><td>a</td><td>b</td></tr></tbody></table>'],
  ['<form><input><button type="submit" form="f">a</button></form>', '<button type="button">a</button>'],
  [
    '<b style="position:fixed;color:red;margin:calc(0px - 9em);transform:scale(9)">a</b>',
    '<b style="color:red">a</b>',
  ],
  ['<b style="background:url(javascript:a);width:expression(a);--x:1">a</b>', '<b>a</b>'],
  ['<video autoplay controls></video>', '<video controls=""></video>'],
  ['a<img src="b', 'a'],
  ['a</br>b', 'a<br>b'],
  ['<svg><g><p>a', '<svg><g></g></svg><p>a</p>'],
  [
    '<svg><use href="//example.com/a#b"/><set attributeName="href"/><path fill="url(//example.com/a)"/></svg>',
    '<svg><use></use><path></path></svg>',
  ],
  ['<button form="f" d="a">a</button>', '<button type="button">a</button>'],
])('turns %s into %s', (html, safe) => {
  expect(sanitizeHtml(html)).toBe(safe);
});

test('leaves out elements that would close the container', () => {
  expect(sanitizeHtml('<div>a</div></p>b', 'p')).toBe('ab');
  expect(sanitizeHtml('<a href="/">a</a>', 'a')).toBe('a');
  expect(sanitizeHtml('<li>a</li>', 'ul')).toBe('<li>a</li>');
});

test('copies of copies in a drawing cannot multiply without end', () => {
  const level = (_, index) => `<g id="n${index + 1}">${`<use href="#n${index}"/>`.repeat(10)}</g>`;
  const safe = sanitizeHtml(`<svg>${Array.from({ length: 12 }, level).join('')}</svg>`);
  // The last level is copied by nothing.
  expect(safe.match(/<use/g)).toHaveLength(20 + 10);
});

test('bounds the depth and keeps the text', () => {
  expect(sanitizeHtml(`${'<b>'.repeat(50_000)}a`)).toBe(
    `${'<b>'.repeat(MAX_DEPTH)}a${'</b>'.repeat(MAX_DEPTH)}`,
  );
});

test.each([
  'https://example.com',
  '/a:b',
  '#a',
  '?a=b:c',
  'a.html',
  '//example.com',
  'TEL:1',
  'xmpp:a',
  'ircs://a',
])('%s is safe', (url) => {
  expect(isSafeUrl(url)).toBe(true);
});

test.each(['javascript:a', ' \x01JaVa\nScript:a', 'vbscript:a', 'data:text/html,a', 'file:///a'])(
  '%j is not safe',
  (url) => {
    expect([isSafeUrl(url), isSafeMediaUrl(url)]).toEqual([false, false]);
  },
);
