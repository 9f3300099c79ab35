import DOMPurify from 'dompurify';
import fc from 'fast-check';
import { expect, inject, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { sanitizeForPublishing, sanitizeHtml } from '../../src/html/sanitize.js';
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

test('on a page, nothing runs, submits, takes focus, floats or shadows a name', async () => {
  const ran = vi.fn((event) => event?.preventDefault());
  vi.stubGlobal('ran', ran);
  const form = document.body.appendChild(document.createElement('form'));
  form.onsubmit = ran;
  form.append(
    document.createRange().createContextualFragment(unsafeMarkup.map((html) => sanitizeHtml(html)).join('')),
  );
  form.querySelectorAll('a, button').forEach((element) => element.click());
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
