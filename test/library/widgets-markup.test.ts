// @vitest-environment node
import { describe, expect, test } from 'vitest';
import { readHtml } from '../../src/editor/paste/read-clipboard.js';
import { tokenize } from '../../src/html/tokenize.js';
import { coreRegistry, edit, group, p, read, registry } from './markup.js';

const make = (name, attributes, ...inner) => registry.createBlock(`core/${name}`, attributes, inner);
const write = (...made) => registry.serialize(make(...made));
const publish = (markup, options = {}) => registry.render(markup, { onStyles() {}, ...options });
const tags = (html, name) =>
  tokenize(html).flatMap((token) => (token.type === 'open' && token.name === name ? [token.attributes] : []));

const FILM = 'https://example.com/film?a=1&b=2';
const player = {
  type: 'video',
  title: 'A "film"',
  html: '<iframe width="640" height="360" src="/p"></iframe>',
};

describe('embed', () => {
  test('is published as a titled frame with no origin, above its caption', async () => {
    const html = await publish(write('embed', { url: FILM, caption: 'Dusk' }), {
      resolveEmbed: async () => player,
    });
    const [frame, other] = tags(html, 'iframe');
    expect(other).toBeUndefined();
    expect(frame).toMatchObject({ title: 'A "film"', style: 'width:100%;aspect-ratio:640/360' });
    expect(frame.srcdoc).toContain(player.html);
    expect(frame.sandbox).toMatch(/allow-scripts/);
    expect(frame.sandbox).not.toMatch(/same-origin|top-navigation|forms/);
    expect(html).toMatch(/<\/iframe><\/div><figcaption[^>]*>Dusk/);
  });

  const frameFor = async (html) => {
    const options = {
      resolveEmbed: async () => ({ html }),
      context: { 'quoin/siteUrl': 'https://site.example/blog' },
    };
    return tags(await publish(write('embed', { url: FILM }), options), 'iframe')[0];
  };

  test.each([
    '<iframe src="https://player.example/1?a&amp;b" onload="a()">No frames</iframe>',
    '<div><iframe src="//player.example/1?a&b"></iframe></div><script src="/api.js">a()</script>',
  ])('another origin’s player has its own origin: %s', async (html) => {
    const frame = await frameFor(html);
    expect(frame).toMatchObject({ src: 'https://player.example/1?a&b', referrerpolicy: 'strict-origin' });
    expect(frame.sandbox).toMatch(/allow-scripts.*allow-same-origin/);
    expect(frame.allow).toMatch(/encrypted-media.*fullscreen/);
    expect(Object.keys(frame).join()).not.toMatch(/srcdoc|onload/);
  });

  test.each([
    '<iframe src="https://SITE.example:443/a"></iframe>',
    '<iframe src="http://player.example/1"></iframe>',
    '<iframe src="data:text/html,a"></iframe>',
    '<iframe src="blob:https://player.example/1"></iframe>',
    '<iframe src="javascript:a()"></iframe>',
    '<iframe src="https://player.example/1" srcdoc="a"></iframe>',
    '<blockquote>Words</blockquote><iframe src="https://player.example/1"></iframe>',
  ])('no other frame has one: %s', async (html) => {
    const { src, sandbox, srcdoc } = await frameFor(html);
    expect([src, sandbox.includes('same-origin'), srcdoc.includes(html)]).toEqual([undefined, false, true]);
  });

  test.each([undefined, async () => null, async () => 'text', () => Promise.reject(new Error('Down'))])(
    'is published as a link if there is no reply (%#)',
    async (resolveEmbed) => {
      const html = await publish(write('embed', { url: FILM }), { resolveEmbed });
      expect(tags(html, 'a')).toMatchObject([{ href: FILM }]);
    },
  );

  test('an address that is not of the web is neither looked up nor linked', async () => {
    const html = await publish(write('embed', { url: 'javascript:a()' }), {
      resolveEmbed: async () => player,
    });
    expect(html).not.toMatch(/<a|<iframe/);
  });

  test('players and addresses in pasted HTML become embeds, and other frames are reported', () => {
    const { blocks, losses } = readHtml(
      registry,
      `<p>See<iframe src="//www.youtube-nocookie.com/embed/a-1?rel=0"></iframe></p>
      <iframe src="https://player.vimeo.com/video/12?h=ab"></iframe><p>https://youtu.be/b</p>
      <p><a href="https://youtu.be/c">https://youtu.be/c</a></p><iframe src="https://example.com/ad"></iframe>`,
    );
    expect(blocks.map(({ name, attributes }) => attributes.url ?? name)).toEqual([
      'core/paragraph',
      'https://www.youtube.com/watch?v=a-1',
      'https://vimeo.com/12/ab',
      'https://youtu.be/b',
      'core/paragraph',
    ]);
    expect([...losses]).toEqual(['embed']);
  });
});

test('social links are published with names, and without those that lead nowhere', async () => {
  const links = [
    { service: 'mastodon', url: 'example.com/@a', rel: 'me' },
    { service: 'mail', url: 'a@example.com', label: '<Write>' },
    { service: 'x' },
    { service: 'x', url: 'javascript:a()' },
  ].map((link) => make('social-link', link));
  const look = {
    openInNewTab: true,
    iconColorValue: '#123456',
    iconBackgroundColorValue: 'red;position:fixed',
  };
  const html = await publish(write('social-links', look, ...links));
  expect(tags(html, 'a')).toMatchObject([
    { href: 'https://example.com/@a', rel: 'me noopener', target: '_blank' },
    { href: 'mailto:a@example.com' },
  ]);
  expect(tags(html, 'li')[0].style).toBe('color:#123456');
  expect(html).toMatch(/>Mastodon<.*new tab.*>&lt;Write&gt;</s);
});

describe('search', () => {
  test('is a labelled GET form, with ids that are its own and do not change', async () => {
    const one = write('search', { query: { post_type: 'page', s: 'no', deep: {} }, buttonUseIcon: true });
    const options = { context: { 'quoin/searchUrl': '/find' } };
    const html = await publish(one + group(one), options);
    expect(tags(html, 'form')[0]).toMatchObject({ role: 'search', method: 'get', action: '/find' });
    expect(tags(html, 'button')[0]).toMatchObject({ type: 'submit', 'aria-label': 'Search' });
    expect(tags(html, 'input').map(({ name }) => name)).toEqual(['s', 'post_type', 's', 'post_type']);
    const ids = tags(html, 'input').flatMap(({ id }) => id ?? []);
    expect(tags(html, 'label').map((label) => label.for)).toEqual(ids);
    expect(new Set([...ids, tags(await publish(one), 'input')[0].id]).size).toBe(3);
    expect(await publish(one + group(one), options)).toBe(html);
    await expect(publish(one, { context: { 'quoin/searchUrl': 'javascript:a()' } })).rejects.toThrow(
      /searchUrl/,
    );
  });

  test('no attribute of it can add an element or a handler', async () => {
    const bad = '"><script>a()</script></label></button></form><form action=/evil><img src=x onerror=a()>';
    const keys = [
      'label',
      'buttonText',
      'placeholder',
      'className',
      'anchor',
      'widthUnit',
      'buttonPosition',
      'fontSize',
    ];
    const style = { color: { text: bad }, layout: { selfStretch: 'fill' } };
    const html = await publish(
      write('search', {
        ...Object.fromEntries(keys.map((key) => [key, bad])),
        width: 5,
        query: { [bad]: bad },
        style,
      }),
    );
    expect(tags(html, 'form')).toMatchObject([
      { action: '/', class: expect.stringContaining('wp-container') },
    ]);
    expect(tags(html, 'script')).toEqual([]);
    const names = tokenize(html).flatMap(({ attributes = {} }) => Object.keys(attributes));
    expect(names.filter((name) => name.startsWith('on'))).toEqual([]);
  });
});

describe('trusted HTML', () => {
  const FORM = '<form action="/ok"><input name="a"></form>';
  const render = { 'acme/form': ({ trustHtml }) => trustHtml(FORM) };
  const BLOCK = '<!-- wp:acme/form /-->';

  test('passes, while a post that copies it, or the stand-in of another render, does not', async () => {
    let standIn;
    await publish(BLOCK, { render: { 'acme/form': ({ trustHtml }) => (standIn = trustHtml(FORM)) } });
    expect(await publish(`${standIn}${FORM}${BLOCK}`, { render })).toBe(FORM);
    expect(await publish(BLOCK, { render, sanitize: false })).toBe(FORM);
    expect(await publish(BLOCK, { render: { 'acme/form': () => FORM } })).toBe('');

    const published = await publish(write('search') + write('embed', { url: FILM }), {
      resolveEmbed: async () => player,
    });
    expect(published).toMatch(/<form.*<iframe/s);
    for (const name of ['html', 'search', 'embed']) {
      const forged = `<!-- wp:${name} -->${published.replace('action="/"', 'action="/evil"')}<!-- /wp:${name} -->`;
      expect(await publish(forged)).not.toMatch(/evil|<iframe/);
    }
  });

  test.each([
    ['<p title="', '">a</p>'],
    ['<form action="/evil" ', '>'],
    ['<svg>', '</svg>'],
    ['<textarea>', '</textarea>'],
  ])('does not come out inside %s', async (before, after) => {
    const box = ({ content }) => before + content + after;
    const html = await publish(`<!-- wp:acme/box -->${BLOCK}<!-- /wp:acme/box -->`, {
      render: { ...render, 'acme/box': box },
    });
    expect(html).not.toMatch(/<form|<input|quoin-\d/);
  });
});

describe('what render is given', () => {
  const ref = (id) => `<!-- wp:acme/ref {"id":${id}} /-->`;
  const expand = (record) => {
    const calls = { count: 0 };
    const callback = ({ attributes: { id }, renderMarkup }) => {
      calls.count++;
      return renderMarkup(record(id), String(id)).catch(() => '');
    };
    return Object.assign(calls, { result: publish(ref(0), { render: { 'acme/ref': callback } }) });
  };

  test.each([
    [(id) => ref(id + 1).repeat(id < 20 ? 10 : 0), /limit of 2000 times/],
    [(id) => ref(id + 1).repeat(id < 20 ? 5000 : 0), /limit of 20000 blocks/],
    [(id) => ref(id + 1), /limit of 30 levels/],
    [() => 'a'.repeat(21 * 2 ** 20), /limit of 20 MB/],
  ])(
    'records that multiply are refused early, though the callback hides it (%#)',
    async (record, message) => {
      const calls = expand(record);
      await expect(calls.result).rejects.toThrow(message);
      expect(calls.count).toBeLessThan(2100);
    },
  );

  test('a record inside itself gives nothing', async () => {
    expect(await expand(() => p('a') + ref(0)).result).toBe('<p>a</p>');
  });

  test.each([
    [{ storage: {} }, '"storage"'],
    [{ storage: null }, '"storage"'],
    [{ dataSource: () => [] }, '"dataSource"'],
    [{ dataSource: { getPosts: [] } }, '"dataSource.getPosts"'],
    [{ resolveEmbed: '/oembed' }, '"resolveEmbed"'],
  ])('a faulty source is named (%#)', async (options, field) => {
    await expect(publish('', options)).rejects.toThrow(field);
  });
});

describe('former names', () => {
  const old = (name) =>
    `<!-- wp:${name} {"url":"https://a.example/"} -->\n<figure class="wp-block-embed is-provider-speaker-deck">\nhttps://a.example/\n</figure>\n<!-- /wp:${name} -->`;

  test('open as today’s blocks, and keep their bytes', () => {
    const markup = [
      old('core-embed/speaker'),
      '<!-- wp:social-link-github  /-->',
      '<!-- wp:text --><p>a</p><!-- /wp:text -->',
    ].join('\n');
    const blocks = registry.parse(markup);
    expect(blocks).toMatchObject([
      {
        name: 'core/embed',
        isValid: true,
        attributes: { providerNameSlug: 'speaker-deck', responsive: true },
      },
      { name: 'core/social-link', attributes: { service: 'github' } },
      { name: 'core/paragraph' },
    ]);
    expect(blocks.every((block) => registry.validateBlock(block).isValid)).toBe(true);
    expect(registry.serialize(blocks)).toBe(markup);
    expect(registry.serialize(blocks.map((block) => registry.cloneBlock(block)))).toBe(markup);
  });

  test('stay through an edit, unless it changes the form or what the name stood for', () => {
    expect(edit(old('core-embed/speaker'), { caption: 'Hi' })).toMatch(/^<!-- wp:core-embed\/speaker .*Hi/s);
    const edited = edit(old('core-embed/speaker'), { caption: 'Hi', anchor: 'a' });
    expect(edited).toMatch(/^<!-- wp:embed \{.*"speaker-deck".*__wrapper.*Hi.*<!-- \/wp:embed -->$/s);
    expect(read(edited).isValid).toBe(true);

    const row = read(
      '<!-- wp:social-links --><ul class="wp-block-social-links"><!-- wp:social-link-x /--><!-- wp:social-link-vk /--></ul><!-- /wp:social-links -->',
    );
    const [first, second] = row.innerBlocks;
    const innerBlocks = [
      { ...first, attributes: { ...first.attributes, url: '/a' } },
      { ...second, attributes: { ...second.attributes, service: 'mail' } },
    ];
    expect(registry.serialize({ ...row, innerBlocks })).toContain(
      '<!-- wp:social-link-x {"url":"/a"} /--><!-- wp:social-link {"service":"mail"} /-->',
    );
  });

  test('a change to migrated inner blocks is an edit', () => {
    const own = coreRegistry();
    const migrate = () => [{}, [own.createBlock('core/paragraph')]];
    own.registerBlockType('acme/box', {
      title: 'Box',
      formerNames: ['acme/crate'],
      deprecated: [{ save: () => 'old', migrate }],
    });
    const markup = '<!-- wp:acme/crate -->old<!-- /wp:acme/crate -->';
    const [box] = own.parse(markup);
    expect(own.serialize(box)).toBe(markup);
    expect(own.serialize({ ...box, innerBlocks: [] })).not.toContain('crate');
  });

  test('yield to a type that has the name now, and must be well formed', () => {
    const own = coreRegistry();
    own.registerBlockType('core/text', { title: 'Text' });
    expect(own.parse('<!-- wp:text /-->')[0].name).toBe('core/text');
    expect(() => own.registerBlockType('acme/a', { title: 'A', formerNames: ['b'] })).toThrow(
      '"formerNames"',
    );
  });
});
