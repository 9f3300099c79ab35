import { expect, test } from 'vitest';
import { contentRules } from '../../src/audit/page/content/rules.js';
import { audit, folderOf } from '../support/quoin.js';
import { cases } from './content-cases.js';

const style =
  '<style>@keyframes drift { to { translate: 9px } } a { padding: 6px } p { margin: 24px 0 }</style>';
const pageOf = (body, { lang = 'en', dir = 'ltr', title = 'Ferries' } = {}) =>
  `<!doctype html><html lang="${lang}" dir="${dir}"><meta charset="utf-8"><title>${title}</title>${style}<main><h1>Ferries</h1><p><a href="/">Home</a></p>${body}</main>`;
// A heading keeps each case from being read together with the next.
const sections = (bodies) =>
  bodies.map((body, index) => `<h2>Case ${index}</h2><section>${body}</section>`).join('');

const faults = sections(cases.map(([, , fault]) => fault));
const twins = sections(cases.flatMap(([, , , ...sound]) => sound));
const escaped = (html) => html.replaceAll('&', '&amp;').replaceAll('"', '&quot;');

const verdictsOf = ({ error, findings, review }) =>
  error ??
  [...findings.map(({ rule }) => `${rule} fails`), ...review.map(({ rule }) => `${rule} review`)].sort();

test('every content rule has a planted fault and a sound twin', () => {
  const paired = cases.filter(({ length }) => length > 3).map(([rule]) => rule);
  expect(paired).toEqual(expect.arrayContaining(Object.keys(contentRules)));
});

test('each fault gives one result wherever it is, and no twin gives any', { timeout: 180_000 }, async () => {
  const files = {
    'faults.html': pageOf(faults),
    'shadow.html': pageOf(`<div><template shadowrootmode="open">${style}${faults}</template></div>`),
    'frame.html': pageOf(
      `<iframe title="Cases" width="900" srcdoc="${escaped(`<html lang="en"><title>Cases</title>${style}${faults}`)}"></iframe>`,
    ),
    'twins.html': pageOf(twins),
    'twins-rtl.html': pageOf(twins, { dir: 'rtl' }),
    'template.html': pageOf(`<p>${'You are to be at the pier by noon, with your ticket. '.repeat(5)}</p>`, {
      lang: 'ja',
      title: 'React App',
    }),
    'bare.html': '<!doctype html><html lang="en"><title>Ferries</title><p>Noon</p><p>Dusk</p>',
    'mains.html': `${pageOf('')}<main aria-label="More">Dusk</main>`,
    'many.html': pageOf('<p><a href="/fares">Read more</a></p>'.repeat(8)),
  };
  const { pages } = await audit(Object.keys(files), { cwd: folderOf(files) });
  const [plain, shadow, frame, sound, mirrored, template, bare, mains, many] = pages;

  const planted = cases.map(([rule, verdict]) => `${rule} ${verdict}`).sort();
  for (const page of [plain, shadow, frame]) expect.soft(verdictsOf(page), page.url).toEqual(planted);
  for (const { url, error, findings, review } of [sound, mirrored])
    expect.soft({ error, findings, review }, url).toEqual({ findings: [], review: [] });
  expect(verdictsOf(template)).toEqual(['lang-mismatch fails', 'title-filler fails']);
  expect(verdictsOf(bare)).toEqual(['landmark-one-main review', 'page-has-heading-one review']);
  expect(verdictsOf(mains)).toEqual(['landmark-no-duplicate-main fails']);
  expect(many.review).toHaveLength(5);
  expect(many.review[0].message).toContain('3 more like it');
});
