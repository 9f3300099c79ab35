import DOMPurify from 'dompurify';
import fc from 'fast-check';
import { expect, inject, onTestFinished, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { sanitizeForPublishing, sanitizeHtml } from '../../src/html/sanitize.js';
import { sealHtml } from '../../src/html/seal.js';
import { soup, tags, unsafeMarkup } from './markup.js';

const read = (html) => new DOMParser().parseFromString(`<!doctype html><body>${html}`, 'text/html').body;

const markup = soup([
  ...unsafeMarkup,
  ...tags('p div b a li ul dd dl h1 h2 table tr td th tbody caption colgroup col button ruby rt rp'),
  ...tags('svg g math mi mrow video details summary select textarea x-y br hr'),
  ...['a', ' ', '<', '>', '"', '&', '&lt;', '<!--', '-->', '<b title="', '<g/>', '<![CDATA['],
]);

/** What DOMPurify takes out of some HTML. */
function objections(html) {
  DOMPurify.sanitize(`<div>${html}</div>`, { ADD_ATTR: ['target'], SAFE_FOR_XML: false });
  return DOMPurify.removed
    .map(({ element, attribute }) => element?.nodeName ?? attribute.name)
    .filter((name) => name !== 'BODY');
}

test('DOMPurify objects to unsafe markup, and to nothing that is left of it', () => {
  expect(objections(unsafeMarkup[1])).toEqual(['onerror']);
  fc.assert(
    fc.property(markup, (html) => void expect(objections(sanitizeHtml(html))).toEqual([])),
    { seed: 1, numRuns: 1000 },
  );
});

test('DOMPurify objects to nothing that is published, but for the ids that anchors need', () => {
  fc.assert(
    fc.property(markup, (html) => {
      const safe = sanitizeForPublishing(html);
      expect(objections(safe).filter((name) => name !== 'id')).toEqual([]);
      expect(read(`<div>${safe}</div>end`).innerHTML).toBe(`<div>${safe}</div>end`);
    }),
    { seed: 3, numRuns: 500 },
  );
});

test('a browser reads the result as it is written, without leaving the elements around it', () => {
  fc.assert(
    fc.property(markup, fc.constantFrom('div', 'p', 'h2', 'span', 'a'), (html, container) => {
      const safe = sanitizeHtml(html, container);
      const page = `<div><${container}>${safe}</${container}>end</div>`;
      expect(read(page).innerHTML).toBe(page);
      expect(sanitizeHtml(safe, container)).toBe(safe);
    }),
    { seed: 2, numRuns: 3000 },
  );
});

const drawings = soup(
  [
    ...tags(
      'svg g a text title desc foreignObject use switch metadata image math mi mrow semantics annotation',
    ),
    ...tags('annotation-xml mglyph p div li b font table td button style h2'),
    ...['a', '<g/>', '<title/>', '<img>', '</br>', '<svg/>'],
  ],
  18,
);

test('drawings, and HTML inside them, are read as they are written too', () => {
  fc.assert(
    fc.property(drawings, fc.constantFrom('div', 'p', 'a', 'li'), (html, container) => {
      const page = `<div><${container}>${sanitizeHtml(`<svg>${html}`, container)}</${container}>end</div>`;
      expect(read(page).innerHTML.toLowerCase()).toBe(page.toLowerCase());
    }),
    { seed: 4, numRuns: 1000 },
  );
});

test('once it is sealed, no HTML swallows or wraps what follows it', () => {
  const unfinished = soup(
    [
      ...tags(
        'p div b a li table td h2 svg math select template textarea script iframe noscript video details',
      ),
      ...[
        'a',
        '<',
        '</',
        '"',
        '<!--',
        '-->',
        '<b title="',
        '<i ',
        '<video/>',
        '<iframe/>',
        '<plaintext>',
        '<![CDATA[',
      ],
    ],
    8,
  );
  fc.assert(
    fc.property(unfinished, (html) => {
      const page = read(`<main>${sealHtml([html])[0]}<p id="next">next</p></main>`);
      expect(page.querySelector('main > #next')?.innerHTML).toBe('next');
    }),
    { seed: 5, numRuns: 2000 },
  );
});

test.each([
  '<span style="visibility:hidden">secret</span>',
  '<span style="/* later */ DISPLAY : none !important">secret</span>',
  '<span style="position:absolute;left:-9999px">secret</span>',
  '<span style="position:absolute;clip:rect(1px, 1px, 1px, 1px)">secret</span>',
  '<div style="transform:scale(0)">secret</div>',
  '<div style="height:0;overflow:hidden">secret</div>',
  '<div style="content-visibility:hidden">secret</div>',
  '<form hidden><p>secret</p></form>',
  '<x-note style="display:none">secret</x-note>',
  '<dialog><p>secret</p></dialog>',
  '<p popover>secret',
  '<svg><defs><text y="20">secret</text></defs><metadata><text y="20">secret</text></metadata></svg>',
  '<math><mphantom><mi>secret</mi></mphantom></math>',
  '<math><semantics><mi>x</mi><annotation-xml><mi>secret</mi></annotation-xml></semantics></math>',
])('hidden text stays hidden: %s', (html) => {
  const box = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => box.remove());
  function isSeen(word) {
    const element = [...box.querySelectorAll('*')].findLast(({ textContent }) => textContent === word);
    if (!element) return box.textContent.includes(word);
    const { left, top } = element.getBoundingClientRect();
    return document.elementsFromPoint(left + 2, top + 8).includes(element);
  }
  for (const sanitize of [sanitizeHtml, sanitizeForPublishing]) {
    box.innerHTML = sanitize(`${html}<p>shown</p>`);
    expect([isSeen('secret'), isSeen('shown')]).toEqual([false, true]);
  }
});

test.each([
  `<svg width="40" height="20" viewBox="0 0 4 2"><title>Flag</title><defs><linearGradient id="g"><stop stop-color="red"/>
    <stop offset="1" style="stop-color:blue"/></linearGradient><clipPath id="c"><circle cx="1" cy="1" r="1"/></clipPath>
    <rect id="r" width="2" height="2"/></defs><use xlink:href="#r" fill="url(#g)" clip-path="url(#c)"/>
    <svg x="2"><g style="transform:translate(1px,0);fill-opacity:.5"><use href="#r" fill="green"/></g></svg></svg>`,
  `<svg width="40" height="20"><style>.a, #b { fill: red } rect { stroke: blue } .a{opacity:.5}</style>
    <rect class="a" width="9" height="9"/><rect id="b" x="20" width="9" height="9" style="fill:green"/></svg>`,
])('a drawing keeps its pixels (%#)', async (html) => {
  async function pixelsOf(markup) {
    const picture = new Image();
    const xml = new XMLSerializer().serializeToString(read(markup).firstChild);
    picture.src = `data:image/svg+xml,${encodeURIComponent(xml)}`;
    await picture.decode();
    const context = new OffscreenCanvas(40, 20).getContext('2d');
    context.drawImage(picture, 0, 0);
    return context.getImageData(0, 0, 40, 20).data.join();
  }
  const original = await pixelsOf(html);
  expect(original).toMatch(/255/);
  expect(await pixelsOf(sanitizeForPublishing(html))).toBe(original);
  expect(await pixelsOf(sanitizeHtml(html))).toBe(original);
});

test('on a page, nothing runs, submits, takes focus, floats or shadows a name', async () => {
  const ran = vi.fn((event) => event?.preventDefault());
  vi.stubGlobal('ran', ran);
  const form = document.body.appendChild(document.createElement('form'));
  form.onsubmit = ran;
  form.append(
    document.createRange().createContextualFragment(unsafeMarkup.map((html) => sanitizeHtml(html)).join('')),
  );
  form
    .querySelectorAll('a, button')
    .forEach((element) => element.dispatchEvent(new MouseEvent('click', { bubbles: true })));
  await Promise.allSettled([...form.querySelectorAll('img')].map((image) => image.decode()));
  await new Promise(requestAnimationFrame);

  expect(ran).not.toHaveBeenCalled();
  expect(document.activeElement).toBe(document.body);
  expect(form.querySelector('[id], [name], [popover], [autoplay], dialog, style, link')).toBeNull();
  expect(
    [...form.querySelectorAll('*')].filter((element) =>
      /fixed|absolute/.test(getComputedStyle(element).position),
    ),
  ).toEqual([]);
  form.remove();
  vi.unstubAllGlobals();
});

test.skipIf(!inject('hasCorpus'))('a real post keeps all its text', async () => {
  const post = await commands.readCorpus('markup/large-post.html');
  expect(read(sanitizeHtml(post)).textContent).toBe(read(post).textContent);
});
