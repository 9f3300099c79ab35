// @vitest-environment node
import { compile, selectAll } from 'css-select';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseHtml } from '../../src/blocks/html/parse-html.js';
import { select, selectEvery } from '../../src/blocks/html/select.js';

const root = parseHtml(
  `<div class="a b" id="x"><p lang="en-GB">One <a href="/doc.PDF" rel="NoFollow">two</a><a>three</a></p><!-- c -->
  <ul><li class="a"><p></p></li><li>Four<ul><li class="b"><img alt=""></li></ul></li><li data-n="1 2"></li></ul>
  <template><p class="a"></p></template><p class="ab"></p></div><p>Five</p>`,
);
const words = (list) => fc.constantFrom(...list.split(' '));
const simple = words(
  '.a .b #x [alt] [href$=pdf] [href$=pdf/**/i] [href^="/"] [href*=doc] [rel=nofollow] [lang|=en] [data-n~="2"] [alt^=""] ' +
    ':first-child :last-child :only-child :first-of-type :last-of-type :only-of-type :nth-child(2) :nth-child(odd) ' +
    ':nth-last-child(-n+2) :nth-of-type(2) :nth-last-of-type(1) :any-link :hover :not(.a) :not(li>*,a) :is(p,li) ' +
    ':where(ul/**/*) :has(a) :has(>img) :has(+li) :has(~p) :has(>ul/**/li)',
).map((part) => part.replace('/**/', ' '));
const compound = fc
  .tuple(words('* div P a ul li img'), fc.array(simple, { maxLength: 2 }))
  .map((parts) => parts.flat().join(''));
const selector = fc
  .tuple(
    fc.array(fc.tuple(compound, fc.constantFrom(' ', ' > ', ' + ', ' ~ ', ', ')), { maxLength: 2 }),
    compound,
  )
  .map((parts) => parts.flat(2).join(''));

test('selectors find what css-select finds', () => {
  const starts = (elements) => elements.map(({ start }) => start);
  let finds = 0;
  const property = fc.property(selector, (text) => {
    const expected = selectAll(compile(text, { cacheResults: false }), root);
    expect(starts(selectEvery(root, text))).toEqual(starts(expected));
    expect(select(root, text)?.start).toBe(expected[0]?.start);
    if (expected.length > 0) finds++;
  });
  fc.assert(property, { seed: 5, numRuns: 4000 });
  expect(finds).toBeGreaterThan(500);
});

test(':empty allows a comment and no text, and :scope is the whole markup', () => {
  const html = parseHtml('<p> </p><p><!-- c --></p><div><p></p></div>');
  expect(selectEvery(html, ':scope > p:empty').map(({ start }) => start)).toEqual([8]);
});

test.for(['p::before', 'a:focus', 'p:nth-child', 'p:first-child(2)', 'p < div', 'p['])(
  '%s is refused',
  (text) => {
    expect(() => select(root, text)).toThrow();
  },
);
