// @vitest-environment node
import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { formatReport, formats } from '../../src/audit/reporters/index.js';
import { finding, page, pages, pageSaying } from './reporters-sample.js';

const write = (format, pages, colour = false) =>
  formatReport({ version: 1, pages }, format, { colour, toolVersion: '1.2.3' });

const { DOMParser } = new JSDOM().window;
const html = (pages) => new DOMParser().parseFromString(write('html', pages), 'text/html');
const junit = (pages) => new DOMParser().parseFromString(write('junit', pages), 'text/xml');
const sarif = (pages) => JSON.parse(write('sarif', pages)).runs[0];
const all = (root, selector) => [...root.querySelectorAll(selector)];
const texts = (root, selector) => all(root, selector).map((element) => element.textContent);

const awkward = [
  ...['\n', '\r', '\0', '\x1b[2J', '\x9b', '\u2028', '\u202e', '\ud800', '\udfff', '\uffff', '😀'],
  ...['<b>', '</pre>', ']]>', '<!--', '&amp;', '"', "'", '\\', '{0}', '/', ' ', 'a'],
  ...['::error::', '##[error]', '##vso[task.complete]', '##teamcity[', '#'],
];
const forAnyText = (check) =>
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...awkward), minLength: 1 }), (text) => void check(text)),
    { seed: 1, numRuns: 60, examples: awkward.map((text) => [text]) },
  );

describe.each(formats)('%s', (format) => {
  test('lets no page control a terminal or command a CI log', () => {
    forAnyText((text) => {
      const output = write(format, [pageSaying(text), { ...pageSaying(text), file: text }]);
      expect(output).not.toMatch(/[^\P{Cc}\n]|[\p{Cs}\u2028\u202e\uffff]/u);
      expect(output).not.toMatch(/^\s*::|##\w*\[/m);
    });
  });
});

describe('terminal', () => {
  test('groups by page, worst first, and only counts clean pages', () => {
    expect(write('terminal', pages)).toBe(`PASS Logo
  URL      https://example.com/Logo
  Note     Stopped after 500 tab stops.
  Baseline 1 known finding

  waived: moderate · color-contrast · WCAG 1.4.3
    Element  .hint
    Problem  The text is too faint.
    Reason   Logos are exempt.

FAIL Toolbar (dark)
  File     stories/tool bar.tsx

  serious · toolbar-arrows · WCAG 2.1.1
    Element  #format > button
    Problem  ArrowRight does nothing in this toolbar. Move focus to the next control.
    Keys     Tab ×3, ArrowRight, Tab

  moderate · color-contrast · WCAG 1.4.3
    Element  .hint
    Problem  The text is too faint.

FAIL Broken
  URL      https://example.com/Broken
  Error    Could not audit: The story threw.
  |        at render

2 new findings on 1 of 4 pages. Could not audit 1 page. 2 pages passed. 1 finding waived. 1 finding known to the baseline.
`);
  });

  test.each([
    [[], 'No pages were audited.'],
    [[page('a'), page('b')], 'No findings on 2 pages.'],
    [[page('a', { error: '' })], 'Could not audit 1 page.'],
    [[page('a', { error: 'Hung.' }), page('b')], 'Could not audit 1 page. No findings on 1 other page.'],
  ])('closes with the outcome (%#)', (pages, line) => {
    expect(write('terminal', pages).split('\n').at(-2)).toBe(line);
  });

  test('colour changes no words', () => {
    const coloured = write('terminal', pages, true);
    expect(coloured).toContain('\x1b[31mFAIL');
    expect(stripVTControlCharacters(coloured)).toBe(write('terminal', pages));
  });

  test('a page cannot forge a verdict', () => {
    expect(write('terminal', [pageSaying('a\nPASS Home')])).not.toMatch(/^\s*PASS/m);
  });
});

describe('json', () => {
  test('holds everything but the picture, unchanged', () => {
    forAnyText((text) => {
      const given = pageSaying(text);
      expect(JSON.parse(write('json', [given]))).toEqual({
        version: 1,
        pages: [{ ...given, picture: undefined }],
      });
    });
  });
});

describe('junit', () => {
  test('has a case for each page and mode', () => {
    const xml = junit(pages);
    const suite = xml.querySelector('testsuite');
    expect(['tests', 'failures', 'errors', 'time'].map((name) => suite.getAttribute(name))).toEqual([
      '4',
      '1',
      '1',
      '1.000',
    ]);
    expect(
      all(xml, 'testcase').map((one) => [
        one.getAttribute('name'),
        ...[...one.children].map(({ tagName }) => tagName),
      ]),
    ).toEqual([['Clean'], ['Toolbar (dark)', 'failure'], ['Broken', 'error'], ['Logo', 'system-out']]);
    expect(texts(xml, 'failure')[0]).toMatch(/toolbar-arrows.*Keys: Tab ×3.*color-contrast/s);
    expect(texts(xml, 'error')).toEqual(['The story threw.\nat render']);
    expect(texts(xml, 'system-out')[0]).toMatch(/Reason: Logos are exempt.*old-fault.*Stopped after/s);
  });

  test('is well formed for any text', () => {
    forAnyText((text) => expect(junit([pageSaying(text)]).documentElement.tagName).toBe('testsuites'));
  });

  test('keeps text that looks like markup', () => {
    const text = '<a b="c">&amp; ]]> ##[d] 😀';
    expect(
      junit([page(text)])
        .querySelector('testcase')
        .getAttribute('name'),
    ).toBe(text);
  });

  test('a page cannot ask for a file to be attached', () => {
    expect(write('junit', [pageSaying('[[ATTACHMENT|notes.txt]]')])).not.toMatch(
      /<system-out>.*\[\[ATTACHMENT/,
    );
  });
});

describe('sarif', () => {
  const prints = (pages) =>
    sarif(pages).results.map((one) => one.partialFingerprints.primaryLocationLineHash);

  test('gives each result its rule, level and baseline state', () => {
    const { results, tool } = sarif(pages);
    expect(results.map((one) => [one.ruleId, one.level, one.baselineState])).toEqual([
      ['color-contrast', 'warning', 'new'],
      ['toolbar-arrows', 'error', 'new'],
      ['old-fault', 'note', 'unchanged'],
    ]);
    expect(results.map((one) => tool.driver.rules[one.ruleIndex].id)).toEqual(
      results.map((one) => one.ruleId),
    );
    expect(tool.driver.rules).toHaveLength(3);
    expect(results[1].locations[0].logicalLocations[0].fullyQualifiedName).toBe('#format > button');
  });

  test.each([
    [{ file: 'stories\\tool bar#1.tsx' }, 'stories/tool%20bar%231.tsx'],
    [{ file: './stories/a.tsx' }, 'stories/a.tsx'],
    [{ url: 'http://localhost:6006/iframe.html?id=a' }, 'localhost/iframe.html%3Fid%3Da'],
  ])('locates %o by a relative URI', (where, uri) => {
    const [{ locations }] = sarif([page('a', { ...where, findings: [finding()] })]).results;
    expect(locations[0].physicalLocation.artifactLocation.uri).toBe(uri);
  });

  test("a path starts at the repository's root, from any folder in it", () => {
    const root = process.cwd();
    vi.spyOn(process, 'cwd').mockReturnValue(`${root}/packages/ui`);
    onTestFinished(() => vi.restoreAllMocks());
    const { results } = sarif(
      ['a.tsx', '../b.tsx'].map((file) => page(file, { file, findings: [finding()] })),
    );
    expect(results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri)).toEqual([
      'packages/ui/a.tsx',
      'packages/b.tsx',
    ]);
  });

  test('fingerprints outlast a change of port or wording, and are never shared', () => {
    const run = (url, message) =>
      prints(
        ['default', 'dark'].map((mode) =>
          page('a', { url, mode, findings: [finding({ message }), finding()] }),
        ),
      );
    expect(run('http://127.0.0.1:4100/', 'One.')).toEqual(run('http://127.0.0.1:4200/', 'Two.'));
    expect(new Set(run('http://127.0.0.1:4100/', 'One.')).size).toBe(4);
  });

  test('a page that could not be audited fails the invocation', () => {
    const [invocation] = sarif(pages).invocations;
    expect(invocation.executionSuccessful).toBe(false);
    expect(invocation.toolExecutionNotifications.map(({ level, message }) => [level, message.text])).toEqual([
      ['error', 'Could not audit Broken: The story threw.\nat render'],
      ['note', expect.stringMatching(/^Waived, color-contrast: Logos are exempt/)],
      ['note', 'Logo: Stopped after 500 tab stops.'],
    ]);
    expect(sarif([pages[1]]).invocations[0].executionSuccessful).toBe(true);
  });

  test('a selector keeps its brackets', () => {
    const [{ message }] = sarif([page('a', { findings: [finding({ selector: 'a[href]' })] })]).results;
    expect(message.text).toContain('Element: a[href]');
  });

  test('page text makes no placeholder or link', () => {
    const [{ message }] = sarif([page('a', { findings: [finding({ message: '{0} \\[go](1)' })] })]).results;
    expect(message.text.split('\n')[0]).toBe(String.raw`{{0}} \\\[go\](1)`);
  });
});

describe('html', () => {
  test('puts problems first, and shows waivers, the baseline and notes', () => {
    const report = html(pages);
    expect(texts(report, 'h3, .page > summary')).toEqual(['Broken', 'Toolbar (dark)', 'Logo', 'Clean']);
    expect(texts(report, '.totals dd')).toEqual(['2', '1', '2', '1', '1']);
    expect(texts(report, 'article')[2]).toMatch(/Logos are exempt.*old-fault.*Stopped after/s);
  });

  test('draws the tab order inside the picture, and lists it', () => {
    const report = html([pages[1]]);
    expect(texts(report, 'svg text')).toEqual(['1', '2', '3']);
    expect(report.querySelector('polyline').getAttribute('points')).toBe('13,13 97,47 297,197');
    expect(texts(report, 'ol li')).toEqual(['Skip (outside the picture)', 'Bold', '(no name)']);
  });

  test('links only to web pages that outlive the audit', () => {
    const report = html([pages[1], page('a'), page('b', { url: 'javascript:alert(1)//https://' })]);
    expect(all(report, 'a').map(({ href }) => href)).toEqual(['https://example.com/a']);
  });

  test('page text adds no element or attribute', () => {
    const shape = (text) =>
      all(html([pageSaying(text)]), '*').map((one) => `${one.tagName} ${one.getAttributeNames()}`);
    const plain = shape('a');
    forAnyText((text) => expect(shape(text)).toEqual(plain));
  });

  test('folds a long report', () => {
    const many = Array.from({ length: 800 }, (_, index) => ({
      ...pages[index % 20 ? 0 : 1],
      picture: undefined,
    }));
    const report = html(many);
    expect(all(report, 'nav a')).toHaveLength(40);
    expect(all(report, 'main > details[open], nav > details[open]')).toHaveLength(0);
  });
});

test.each(['terminal', 'junit', 'sarif', 'html'])(
  '%s lists what is to review briefly, and fails nothing',
  (format) => {
    const review = ['#a', '#b', '#c', '#d', '#e'].map((selector) =>
      finding({ rule: 'color-contrast', message: 'It is on a picture.', selector }),
    );
    const text = formatReport({ version: 1, pages: [page('Hero', { review })] }, format, {
      colour: false,
      toolVersion: '1',
    });
    expect(text).toContain('color-contrast: It is on a picture. At #a, #b, #c and 2 more');
    expect(text).not.toMatch(/FAIL|<failure|"ruleId"|Pages with problems/);
  },
);

describe('findings with one cause', () => {
  const row = (number, keys, from) => finding({ cause: 'menu', selector: `#row-${number}`, keys, from });
  const tabs = (times) => Array(times).fill('Tab');
  const site = [
    page('Posts', { findings: [row(1, tabs(9)), row(2, ['Enter'], '#row-2')] }),
    page('Pages', {
      findings: [row(3, tabs(4)), row(4, tabs(2)), finding({ cause: 'other', rule: 'other' })],
    }),
  ];

  test('are told once in the terminal, with the fewest keys from the top', () => {
    const text = write('terminal', site);
    expect(text.match(/serious · toolbar-arrows/g)).toHaveLength(1);
    expect(text).toMatch(/#row-4\n.*\n +Keys +Tab ×2\n +Also +3 more like it, on this page, Posts\n/);
    expect(text).toMatch(/FAIL Posts\n.*\n +Same +toolbar-arrows, as on Pages/);
    expect(text).toContain('2 findings, in 5 places, on 2 of 2 pages.');
  });

  test('are told once in HTML, with every other element', () => {
    expect(texts(html(site), '.findings strong')).toEqual(['toolbar-arrows', 'other']);
    expect(texts(html(site), '.findings details li')).toEqual(['#row-3', 'Posts: #row-1', 'Posts: #row-2']);
  });

  test('are one alert for each file, and one failure for each page', () => {
    const counts = (pages) => sarif(pages).results.map(({ occurrenceCount }) => occurrenceCount);
    expect(counts(site)).toEqual([2, 2, 1]);
    expect(counts(site.map((one) => ({ ...one, file: 'table.stories.tsx' })))).toEqual([4, 1]);
    expect(texts(junit(site), 'failure')[0]).toMatch(/^Page: \S+\n\n.*#row-1.*1 more like it, at #row-2$/s);
  });
});

test.each(formats)('%s says what the run left out', (format) => {
  const report = { version: 1, pages: [page('a')], notes: ['Two stories were left out.'] };
  expect(formatReport(report, format, { colour: false, toolVersion: '1' })).toContain(report.notes[0]);
});
