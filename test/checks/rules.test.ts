// @vitest-environment node
import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createChecker, finish } from '../../src/checks/checker.js';
import { checkBlocks, defaultRules } from '../../src/checks/index.js';
import { resetLocaleData, setLocaleData } from '../../src/i18n/index.js';
import { block, coreRegistry, h, p, post } from '../editor/markup.js';

const registry = coreRegistry();
const check = (markup, options = {}) => checkBlocks(registry.parse(markup), { registry, ...options });

function found(markup, options) {
  const { findings, failures } = check(markup, options);
  expect(failures).toEqual([]);
  return findings.map(({ rule }) => rule);
}

/** The markup after a fix of the first finding. It must be valid, and have one finding fewer. */
function fixed(markup, label, text = '', options = {}) {
  const blocks = registry.parse(markup);
  const { findings } = checkBlocks(blocks, { registry, ...options });
  const replacement = findings[0].fixes.find((fix) => fix.label === label).apply(text);
  const swap = (list) =>
    list.flatMap((one) =>
      one === findings[0].block ? replacement : { ...one, innerBlocks: swap(one.innerBlocks) },
    );
  const result = registry.serialize(swap(blocks));
  const flatten = (list) => list.flatMap((one) => [one, ...flatten(one.innerBlocks)]);
  expect(flatten(registry.parse(result)).filter(({ isValid }) => !isValid)).toEqual([]);
  expect(found(result, options)).toHaveLength(findings.length - 1);
  return result;
}

const make = (name, attributes, ...inner) =>
  registry.serialize(registry.createBlock(`core/${name}`, attributes, registry.parse(post(...inner))));
const image = (attributes) =>
  make('image', { url: 'https://example.com/red-boat-300x200.jpg', ...attributes });
const button = (attributes) =>
  make('buttons', {}, make('button', { url: '/a', text: 'Book', ...attributes }));
const html = (content) => block('html', content);
const colored = (text, background, more = {}) => ({ style: { color: { text, background }, ...more } });
const row = (...cells) => ({ cells: cells.map((content) => ({ content, tag: 'td' })) });

afterEach(() => resetLocaleData());

describe('alt text', () => {
  test.each([
    ['', ['alt-missing']],
    ['  ', ['alt-missing']],
    ['IMG_2041.JPG', ['alt-file-name']],
    ['DSC 0042', ['alt-file-name']],
    ['red-boat', ['alt-file-name']],
    ['Image', ['alt-filler']],
    ['photo 2', ['alt-filler']],
    ['...', ['alt-filler']],
    ['Red boat', []],
    ['Photo of a red boat', []],
    ['赤い船', []],
  ])('an image with the alt "%s" gives %j', (alt, rules) => {
    expect(found(image({ alt }))).toEqual(rules);
  });

  test('is looked for in any block, and inline', () => {
    const picture = '<img src="a.png" alt="">';
    const markups = [
      p(`A ${picture}`),
      picture,
      html('<img src="a.png">'),
      html('<svg role="img"><path/></svg>'),
      html('<input type="image" src="a.png">'),
      block('acme/card', `<div>${picture}</div>`),
    ];
    for (const markup of markups) expect(found(markup)).toEqual(['alt-missing']);
    expect(found(make('cover', { url: 'a.jpg', alt: 'a.jpg' }))).toEqual(['alt-file-name']);
  });

  test('is not asked of decoration, a background, a placeholder or a picture beside its link’s text', () => {
    const quiet = [
      image({ isDecorative: true }),
      make('image', {}),
      make('cover', { url: 'a.jpg', dimRatio: 50 }),
      p('<img src="a.png" role="presentation">'),
      p('<a href="/"><img src="a.png" alt=""> Home page</a>'),
      html('<img src="a.png" alt=""><div aria-hidden="true"><img src="b.png"></div>'),
    ];
    expect(found(post(...quiet))).toEqual([]);
  });

  test('a fix takes the author’s words as text, and invents none', () => {
    const [{ fixes }] = check(image({ alt: 'a.jpg' })).findings;
    expect(fixes[0].field.value).toBeUndefined();
    expect(fixed(image({}), 'Add alt text', 'A "red" <boat>')).toContain('alt="A &quot;red&quot; &lt;boat');
    expect(fixed(image({}), 'Mark as decorative')).toBe(image({ isDecorative: true }));
    expect(fixed(p("A&nbsp;<img src='a.png'> b"), 'Add alt text', 'Tick')).toBe(
      p(`A&nbsp;<img src='a.png' alt="Tick"> b`),
    );
    expect(fixed('<p><img src="a.png"></p>', 'Mark as decorative')).toBe(
      '<p><img src="a.png" alt="" role="none"></p>',
    );
  });

  test('a linked image has one finding, and cannot be called decorative', () => {
    const { findings } = check(image({ href: '/boats' }));
    expect(findings.map(({ fixes }) => fixes.map(({ label }) => label))).toEqual([['Add alt text']]);
    expect(found(image({ href: '/boats', isDecorative: true }))).toEqual(['link-empty']);
  });

  test('a block of an unknown type is offered no fix that could break it', () => {
    expect(check(block('acme/card', '<img src="a.png">')).findings[0].fixes).toEqual([]);
  });
});

describe('headings', () => {
  test('a skipped level is found across blocks, and fixed', () => {
    expect(found(post(h('A'), h('B', 3), h('C'), h('D', 3), h('E', 4), h('F', 1)))).toEqual([]);
    expect(found(h('A', 3))).toEqual(['heading-skipped']);
    const skipping = (level) => post(h('A'), make('group', {}, h('B', level)));
    expect(fixed(skipping(5), 'Change to level 3')).toBe(skipping(3));
    expect(fixed('<h2>A</h2><h4 class="x">B</h4>', 'Change to level 3')).toBe(
      '<h2>A</h2><h3 class="x">B</h3>',
    );
  });

  test('headings that come from the server are allowed for', () => {
    expect(found(post('<!-- wp:post-title /-->', h('A', 3)))).toEqual([]);
    expect(found(post('<!-- wp:block {"ref":1} /-->', h('A', 4)))).toEqual([]);
  });

  test('an empty one is found once, and removed', () => {
    expect(found(post(h('&nbsp;<br>', 4), h('<img src="a.png" alt="Acme">')))).toEqual(['heading-empty']);
    expect(fixed(post(h(''), p('A')), 'Remove heading')).toBe(p('A'));
  });
});

describe('links and buttons', () => {
  test.each([
    ['<a href="/a"> </a>', ['link-empty']],
    ['<button><svg></svg></button>', ['link-empty']],
    ['<a href="/a"><b>Read more</b> →</a>', ['link-vague']],
    ['<a href="/a">CLICK&nbsp;HERE!</a>', ['link-vague']],
    ['<a href="/a">Read more about tides</a>', []],
    ['<a href="/a" aria-label="Tide tables">More</a>', []],
    ['<button><svg><title>Close</title></svg></button>', []],
    ['<a name="top"></a>', []],
    ['<map><area href="/a"><area href="/b" alt="Harbour"></map>', ['link-empty']],
  ])('%s gives %j', (content, rules) => {
    expect(found(html(content))).toEqual(rules);
  });

  test('fixes touch only the link at fault', () => {
    const links = (text) => p(`<a href="/a">Tides</a>, <a href="/b"><em>${text}</em></a>`);
    expect(fixed(links('here'), 'Rewrite text', 'Q&A')).toBe(links('Q&amp;A'));
    expect(fixed(p('a<a href="/a"> </a>b'), 'Remove link')).toBe(p('a b'));
    expect(fixed(button({ text: '' }), 'Add text', 'Book')).toBe(button({}));
  });

  test('the word lists are translated', () => {
    const list = /'(click here, .*)'/.exec(readFileSync('src/checks/judgement.ts', 'utf8'))[1];
    const markup = p('<a href="/a">Hier klicken</a>');
    expect(found(markup)).toEqual([]);
    setLocaleData({ '': { domain: 'quoin' }, [list]: ['mehr, hier klicken'] }, 'quoin');
    expect(found(markup)).toEqual(['link-vague']);
  });
});

describe('contrast', () => {
  const theme = {
    version: 3,
    settings: {
      color: {
        defaultPalette: false,
        palette: Object.entries({ paper: '#fff', ink: '#111', slate: '#555', mist: '#aaa' }).map(
          ([slug, color]) => ({
            slug,
            color,
          }),
        ),
      },
    },
    styles: {
      color: { text: 'var:preset|color|ink', background: 'var:preset|color|paper' },
      elements: { link: { color: { text: '#00c' } } },
      blocks: { 'core/group': { variations: { night: { color: { text: '#fff', background: '#000' } } } } },
    },
  };
  const text = (attributes) => make('paragraph', { content: 'Text', ...attributes });
  const onInk = (...inner) => make('group', { backgroundColor: 'ink', textColor: 'paper' }, ...inner);
  const cover = (attributes, ...inner) => make('cover', attributes, ...inner);

  test.each([
    ['a preset on the page', text({ textColor: 'mist' }), 1],
    ['the page’s text on a preset', text({ backgroundColor: 'slate' }), 1],
    ['just under 4.5', text(colored('#777777')), 1],
    ['just over 4.5', text(colored('#767676')), 0],
    ['translucent text', text(colored('rgba(0,0,0,0.3)')), 1],
    ['large text', text(colored('#888', undefined, { typography: { fontSize: '24px' } })), 0],
    ['a heading', make('heading', { content: 'A', ...colored('#888') }), 0],
    ['a pale heading', make('heading', { content: 'A', textColor: 'mist' }), 1],
    ['inherited colours', onInk(make('group', {}, text())), 0],
    ['an inherited background', onInk(make('group', {}, text({ textColor: 'slate' }))), 1],
    ['the theme’s link on a container', onInk(p('<a href="/">Tides</a>')), 1],
    ['a button', button({ backgroundColor: 'mist' }), 1],
    ['a button on a container', onInk(button({})), 0],
    ['a solid cover', cover({ url: 'a.jpg', overlayColor: 'mist', dimRatio: 100 }, text()), 1],
    ['a cover’s picture', cover({ url: 'a.jpg', overlayColor: 'mist', dimRatio: 60 }, text()), 0],
    ['a theme’s variation', make('group', { className: 'is-style-night' }, text({ textColor: 'slate' })), 1],
    ['a gradient', text({ textColor: 'mist', gradient: 'dusk' }), 0],
    ['a preset that the theme lacks', text({ textColor: 'mist', backgroundColor: 'gone' }), 0],
    ['a class that a site may colour', make('group', { className: 'hero' }, text({ textColor: 'paper' })), 0],
    ['an unknown container', block('acme/box', `<div>${text({ textColor: 'paper' })}</div>`), 0],
    ['custom HTML', html('<div style="background:navy"><span style="color:blue">A</span></div>'), 1],
  ])('%s', (_name, markup, count) => {
    expect(found(markup, { theme })).toEqual(Array(count).fill('contrast-low'));
  });

  test.each([
    ['oklch()', text(colored('oklch(0.95 0 0)')), 'fails'],
    [
      'a mix with a preset',
      text(colored('color-mix(in oklab, var(--wp--preset--color--ink) 20%, white)')),
      'fails',
    ],
    [
      'a mix with the inherited colour',
      text(colored('color-mix(in srgb, currentColor 20%, transparent)')),
      'fails',
    ],
    ['a variable’s fallback', text(colored('var(--gone, rgb(200 200 200))')), 'fails'],
    ['a variable that is not set', text(colored('var(--gone)')), 'var(--gone) cannot be read'],
    ['faded text', html('<p style="opacity:.2">A</p>'), 'fails'],
    ['an old table’s colour', html('<table bgcolor="000000"><tr><td>A</td></tr></table>'), 'fails'],
    [
      'fluid text that is large only on a wide screen',
      text(colored('#888', undefined, { typography: { fontSize: 'clamp(1rem, 3vw, 2rem)' } })),
      'fails',
    ],
    [
      'text of unknown size',
      text(colored('#888', undefined, { typography: { fontSize: '3vw' } })),
      'size is not known',
    ],
    [
      'a dark gradient',
      text({ style: { color: { gradient: 'linear-gradient(90deg,#000 0%,#224 100%)' } } }),
      'fails',
    ],
    ['a pale gradient', text({ style: { color: { gradient: 'linear-gradient(#fff,#ddf)' } } }), 'passes'],
    [
      'a gradient from one to the other',
      text({ style: { color: { gradient: 'linear-gradient(#000,#fff)' } } }),
      'a gradient',
    ],
    ['a thick overlay on any picture', cover({ url: 'a.jpg', dimRatio: 80 }, text()), 'passes'],
    ['a thin one', cover({ url: 'a.jpg', dimRatio: 20 }, text()), 'over a picture'],
    [
      'an overlay like its text',
      cover({ url: 'a.jpg', overlayColor: 'paper', dimRatio: 80 }, text()),
      'fails',
    ],
    ['a site’s class', make('group', { className: 'hero' }, text({ textColor: 'paper' })), 'not in the post'],
    ['a block that a server writes', '<!-- wp:post-date {"textColor":"paper"} /-->', 'fails'],
    [
      'a menu',
      '<!-- wp:navigation {"textColor":"mist"} --><!-- wp:navigation-link {"label":"Tides","url":"/"} /--><!-- /wp:navigation -->',
      'fails',
    ],
  ])('%s is not passed in silence', (_name, markup, verdict) => {
    const { findings, unchecked } = check(markup, { theme });
    const said = [...findings.map(() => 'fails'), ...unchecked.map(({ message }) => message)];
    expect(said.length ? said : ['passes']).toEqual([expect.stringContaining(verdict)]);
  });

  test('with no theme, the page is white and its text black', () => {
    const { findings } = check(
      post(text(colored('#fff')), text(colored(undefined, '#000')), text({ textColor: 'white' })),
    );
    expect(findings.map(({ message }) => message.includes('counts as white'))).toEqual([true, false, true]);
    expect(check(text(colored('#777', '#fff'))).findings[0].message).toMatch(
      /^#777777 on #ffffff .* 4.47 to 1/,
    );
  });

  test('the fix is the nearest preset that passes, set where the colour came from', () => {
    const fix = (markup, name) => fixed(markup, `Change the text to ${name}`, '', { theme });
    expect(fix(text(colored('#999')), 'slate')).toContain('wp:paragraph {"textColor":"slate"} ');
    expect(fix(onInk(p('<a href="/">Tides</a>')), 'mist')).toContain(
      '"link":{"color":{"text":"var:preset|color|mist"',
    );
    const mark = (slug) =>
      p(
        `A <mark style="background-color:rgba(0, 0, 0, 0)" class="has-inline-color has-${slug}-color">b</mark>`,
      );
    expect(fix(mark('mist'), 'slate')).toBe(mark('slate'));
  });
});

describe('content from elsewhere', () => {
  const reusable = (ref) => `<!-- wp:block {"ref":${ref}} /-->`;
  const records = {
    1: image({}),
    2: reusable(1) + reusable(2),
    3: h('A'),
    4: make('paragraph', { content: 'A', anchor: 'a' }),
  };
  const getStored = (kind, id) =>
    kind === 'block' ? records[id] : '<!-- wp:navigation-link {"url":"/"} /-->';

  test('a fault in stored content is found at the block that uses it, however deep', () => {
    const markup = post(p('A'), reusable(2), '<!-- wp:navigation {"ref":1} /-->');
    expect(check(markup, { getStored })).toMatchObject({
      findings: [
        { rule: 'alt-missing', block: { name: 'core/block' }, position: { line: 5 }, fixes: [] },
        { rule: 'link-empty', block: { name: 'core/navigation' } },
      ],
      unchecked: [],
    });
  });

  test('it is judged among the post’s headings, anchors and colours', () => {
    expect(found(post(reusable(3), h('B', 4)), { getStored })).toEqual(['heading-skipped']);
    expect(found(post(reusable(4), reusable(4)), { getStored })).toEqual(['anchor-duplicate']);
    expect(found(make('group', colored(undefined, '#000'), reusable(3)), { getStored })).toEqual([
      'contrast-low',
    ]);
  });

  test('a use’s own values are judged in place of the stored ones', () => {
    const metadata = { name: 'Photo', bindings: { __default: { source: 'core/pattern-overrides' } } };
    const own = '<!-- wp:block {"ref":1,"content":{"Photo":{"alt":"IMG_1.jpg"}}} /-->';
    expect(found(own + reusable(1), { getStored: () => image({ alt: 'Red boat', metadata }) })).toEqual([
      'alt-file-name',
    ]);
  });

  test('records that multiply are cut off, and that is said', () => {
    const { unchecked } = check(reusable(1), {
      getStored: (_kind, id) => (id < 25 ? reusable(id + 1).repeat(2) : ''),
    });
    expect(unchecked[0].message).toContain('limit');
  });

  test.each([
    reusable(9),
    '<!-- wp:navigation {"ref":1} /-->',
    '<!-- wp:pattern {"slug":"a/b"} /-->',
    '<!-- wp:acme/form /-->',
    html('<iframe src="/map"></iframe>'),
    html('<style>p{color:#fff}</style>'),
    make('embed', { url: 'https://example.com/film' }),
  ])('%s is listed as not checked', (markup) => {
    expect(check(markup)).toMatchObject({ findings: [], unchecked: [{ rule: 'content-elsewhere' }] });
  });
});

test('a block with many findings is read again only once for each kind of fix', () => {
  const parse = vi.spyOn(registry, 'parse');
  const body = Array.from({ length: 300 }, () => row('<a href="/">here</a>', '<img src="a.png">'));
  const { findings } = check(make('table', { body }));
  expect(findings.filter(({ fixes }) => fixes.length > 0)).toHaveLength(601);
  expect(parse.mock.calls.length).toBeLessThan(10);
  parse.mockRestore();
});

test('a table needs headers, and its first row can become them', () => {
  const body = [row('Day', 'Tide'), row('Mon', '6:40')];
  expect(fixed(make('table', { body }), 'Make the first row a header')).toContain(
    '<thead><tr><th>Day</th><th>Tide</th></tr></thead><tbody><tr><td>Mon',
  );
  const table = '<table><tr><td>A</td><td>B</td></tr><tr><td>1</td><td>2</td></tr></table>';
  expect(fixed(table, 'Make the first row a header')).toContain('<th scope="col">B</th></tr><tr><td>1');
  const quiet = [
    make('table', { body: [row('', ''), row('', '')] }),
    make('table', { body: [row('A', 'B')] }),
    html(table.replace('<table', '<table role="presentation"')),
  ];
  expect(found(post(...quiet))).toEqual([]);
});

test('a video that can be heard needs captions', () => {
  expect(fixed(make('video', { src: 'a.mp4' }), 'Add captions', 'a.vtt')).toContain('kind="captions"');
  expect(found(html('<video><source src="a.mp4"><track kind="chapters" src="a.vtt"></video>'))).toEqual([
    'video-captions',
  ]);
  expect(found(make('cover', { url: 'a.mp4', backgroundType: 'video', dimRatio: 50 }))).toEqual([]);
});

test('a repeated anchor is renamed to one that is free', () => {
  const anchored = (...anchors) =>
    post(...anchors.map((anchor) => make('heading', { content: 'A', anchor })));
  expect(fixed(anchored('a', 'a', 'a-2'), 'Rename to #a-3')).toBe(anchored('a', 'a-3', 'a-2'));
  expect(found(post(anchored('a'), html('<b id="a">A</b><b id="A">A</b>')))).toEqual(['anchor-duplicate']);
});

test('a finding explains itself, and has the line and column of its element', () => {
  const picture = '<img src="a.png">';
  const oldList = block('list', `<ul><li>A</li>\n<li>${picture}</li></ul>`);
  const nested = block('acme/card', `<div>${p('A')}\n<hr>${p('B')}\n  ${picture}</div>`);
  for (const markup of [oldList, nested, `\ufeff${post(p('A'), nested)}`.replaceAll('\n', '\r\n')]) {
    const [{ position, message, wcag }] = check(markup).findings;
    expect(markup.split('\n')[position.line - 1].slice(position.column - 1)).toMatch(/^<img/);
    expect([message, wcag]).toEqual([expect.stringContaining('cannot see it'), ['1.1.1']]);
  }
});

describe('a host’s rules', () => {
  const shouting = {
    id: 'shouting',
    checkBlock: ({ select, textOf }) =>
      select('p')
        .filter((element) => textOf(element).endsWith('!'))
        .map((element) => ({ element, title: 'Too loud' })),
  };

  test('run beside the others, and one that throws is reported once', () => {
    const broken = { id: 'broken', checkBlock: () => null.length };
    const late = { id: 'late', checkPost: async () => [] };
    const { findings, failures } = check(post(p('Hi!'), h('')), {
      rules: [broken, late, shouting, ...defaultRules],
    });
    expect(findings.map(({ rule, excerpt }) => [rule, excerpt])).toEqual([
      ['shouting', 'Hi!'],
      ['heading-empty', ''],
    ]);
    expect(failures.map(({ rule }) => rule)).toEqual(['broken', 'late']);
  });

  test('a problem whose element is made up is a failure that says so', () => {
    const made = { id: 'made', checkBlock: () => [{ title: 'Odd', element: { name: 'p', attribs: {} } }] };
    expect(check(post(p('Hi')), { rules: [made] }).failures).toEqual([
      { rule: 'made', message: 'An "element" must be one that "select" gave.' },
    ]);
  });

  test('a faulty one is refused by name', () => {
    expect(() => check('', { rules: [{ id: 'idle' }] })).toThrow('Rule "idle": it needs a "checkBlock"');
    expect(() => check('', { rules: [shouting, shouting] })).toThrow('another rule has this "id"');
  });

  test('of 10,000 blocks, only the edited one and its group are judged again', () => {
    let calls = 0;
    const checker = createChecker({ registry, rules: [{ id: 'count', checkBlock: () => void calls++ }] });
    const paragraph = () => registry.createBlock('core/paragraph', { content: 'A' });
    const group = registry.createBlock('core/group', {}, Array.from({ length: 10_000 }, paragraph));
    finish(checker([group]));
    finish(checker([{ ...group, innerBlocks: group.innerBlocks.with(5, paragraph()) }]));
    expect(calls).toBe(10_001 + 2);
    finish(checker([{ ...group, attributes: { ...group.attributes, textColor: 'white' } }]));
    expect(calls).toBe(2 * 10_001 + 2);
  });
});
