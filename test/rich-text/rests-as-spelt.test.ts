// @vitest-environment node
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { restingHtml } from '../../src/rich-text/display.js';
import { parseInline } from '../../src/rich-text/parse.js';
import { restsAsSpelt } from '../../src/rich-text/rests-as-spelt.js';

const attributes = [
  ' href="https://example.com/a?b=c"',
  ' target="_blank"',
  ' rel="noreferrer noopener"',
  ' title="a = b"',
  ' lang=""',
  ' href="javascript:alert(1)"',
  ' href=" javascript:alert(1)"',
  ' href="&#106;avascript:alert(1)"',
  ' onclick="alert(1)"',
  ' rel="opener"',
  ' style="position:fixed"',
  ' style="color:red"',
  ' class="quoin-modal"',
  ' id="a"',
];
const often = (values, rare) =>
  fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...values) }, fc.constantFrom(...rare));
const text = often(
  ['a', 'b c', ' ', 'é', '"', '&amp;'],
  ['\n', '&', '&nbsp;', '\u00a0', '<', '>', '</b>', '<i>', '<br>', '\0'],
);
const name = often(
  ['a', 'b', 'em', 'span', 'code', 'ruby'],
  ['rt', 'p', 'script', 'img', 'svg', 'textarea', 'B'],
);
const attribute = often(attributes.slice(0, 5), attributes.slice(5));
const { content } = fc.letrec((tie) => ({
  content: fc
    .array(fc.oneof({ maxDepth: 3 }, text, tie('element')), { maxLength: 3 })
    .map((all) => all.join('')),
  element: fc
    .tuple(name, fc.array(attribute, { maxLength: 2 }), tie('content'))
    .map(([tag, list, inner]) => `<${tag}${list.join('')}>${inner}</${tag}>`),
}));

test('HTML that is spared a full reading would have come out of one unchanged', () => {
  let withTags = 0;
  fc.assert(
    fc.property(content, fc.constantFrom('p', 'a', 'pre'), (html, container) => {
      if (!restsAsSpelt(html, container)) return;
      if (html.includes('<')) withTags++;
      expect(restingHtml(parseInline(html, container === 'pre').pieces, container)).toBe(html);
    }),
    { numRuns: 4000, seed: 1 },
  );
  expect(withTags).toBeGreaterThan(100);
});

test.each(attributes.slice(5).filter((one) => one !== ' style="color:red"'))(
  'a link with%s is read in full',
  (one) => {
    expect(restsAsSpelt(`<a${one}>a</a>`, 'p')).toBe(false);
  },
);
