// @vitest-environment node
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { block, buttons, edit, p, read, registry } from './markup.js';

const { createBlock, serialize } = registry;

/** Makes each "ink" in a block and those inside it "red ink". */
const redden = (one) => ({
  ...one,
  attributes: JSON.parse(JSON.stringify(one.attributes).replaceAll(/(?<![a-z])ink/g, 'red ink')),
  innerBlocks: one.innerBlocks.map(redden),
});

const withInner = (one, change) => ({ ...one, innerBlocks: change(one.innerBlocks) });
const set = (one, attributes) => ({ ...one, attributes: { ...one.attributes, ...attributes } });

const heading = (side) =>
  block('heading', `<h2 class="wp-block-heading has-text-align-${side}">ink</h2>`, { textAlign: side });
const wideButton = (width) =>
  block(
    'button',
    `<div class="wp-block-button has-custom-width wp-block-button__width-${width}"><a class="wp-block-button__link wp-element-button">ink</a></div>`,
    { width },
  );
const list = (items) => block('list', `<ul>${items}</ul>`);
const picture = (id, alt, caption) =>
  `<li class="blocks-gallery-item"><figure><img src="${id}.png" alt="${alt}" data-id="${id}" class="wp-image-${id}"/>${caption && `<figcaption>${caption}</figcaption>`}</figure></li>`;
const gallery = (...pictures) =>
  block('gallery', `<ul class="wp-block-gallery columns-2 is-cropped">${pictures.join('')}</ul>`, {
    ids: [1, 2],
  });
const inColumn = (number) => block('paragraph', `<p class="layout-column-${number}">ink</p>`);

describe('an older form', () => {
  test.each([
    ['a centred heading', heading('center')],
    ['a button with a width', wideButton(50)],
    ['a paragraph with no element', block('paragraph', 'Some <b>ink</b>')],
    [
      'a nested list',
      list('\n\t<li>pen</li>\n\t<li> ink&#8217;s <ol><li><b>ink</b></li></ol></li><li>pen</li>'),
    ],
    ['a list item with paragraphs', list('<li><p>ink</p>\n<p>and ink</p></li>')],
    [
      'a quote',
      block(
        'quote',
        '<blockquote class="wp-block-quote"><p>pen</p>\n<p>ink</p><cite>ink</cite></blockquote>',
      ),
    ],
    [
      'a pullquote of several paragraphs',
      block(
        'pullquote',
        '<figure class="wp-block-pullquote"><blockquote><p>ink<br>pen</p><p>ink</p></blockquote></figure>',
      ),
    ],
    ['a gallery', gallery(picture(1, 'ink', 'pen'), picture(2, 'pen', 'ink'))],
    [
      'a cover under its former name',
      block(
        'cover-image',
        '<div class="wp-block-cover-image has-background-dim" style="background-image:url(a.png)"><p class="wp-block-cover-image-text">ink</p></div>',
        { url: 'a.png' },
      ),
    ],
    [
      'an embed under its former name',
      block(
        'core-embed/vimeo',
        '<figure class="wp-block-embed"><div class="wp-block-embed__wrapper">\nhttps://a.test/1\n</div><figcaption>ink</figcaption></figure>',
        { url: 'https://a.test/1' },
      ).replace('wp-block-embed"', 'wp-block-embed is-provider-vimeo wp-block-embed-vimeo"'),
    ],
    [
      'columns with no column blocks',
      block('columns', `<div class="wp-block-columns has-2-columns">${inColumn(1)}\n${inColumn(2)}</div>`),
    ],
    [
      'a table with no figure',
      block(
        'table',
        '<table class="wp-block-table"><tbody><tr><td>pen</td><td>ink</td></tr></tbody></table>',
      ),
    ],
  ])('changes in the typed word alone: %s', (_, markup) => {
    const old = read(markup);
    expect(old.source.deprecation).toBeDefined();
    const expected = markup.replaceAll(/(?<![a-z])ink/g, 'red ink');
    expect(serialize(redden(old))).toBe(expected);
    expect(serialize(redden(registry.cloneBlock(old)))).toBe(expected);
  });

  test('has the edit in the one of several equal texts that was edited', () => {
    const edited = withInner(read(list('<li>a</li>'.repeat(3))), (items) =>
      items.with(1, set(items[1], { content: 'a <em>b</em>' })),
    );
    expect(serialize(edited)).toBe(list('<li>a</li><li>a <em>b</em></li><li>a</li>'));
  });

  test('takes a text where there was none', () => {
    const fill = (markup, attributes) =>
      serialize(withInner(read(markup), ([a, b]) => [a, set(b, attributes)]));
    expect(fill(list('<li></li><li></li>'), { content: 'b' })).toBe(list('<li></li><li>b</li>'));
    expect(fill(gallery(picture(1, '', ''), picture(2, '', '')), { alt: 'A', caption: 'B' })).toBe(
      gallery(picture(1, '', ''), picture(2, 'A', 'B')),
    );
  });

  test.each([
    ['added', ([a, b]) => [a, createBlock('core/list-item', { content: 'c' }), b], 'acb'],
    ['removed', ([, b]) => [b], 'b'],
    ['moved', ([a, b]) => [b, a], 'ba'],
  ])('of a list stays when an item is %s', (_, change, order) => {
    const items = (letters) => list([...letters].map((letter) => `<li>${letter}</li>`).join(''));
    expect(serialize(withInner(read(items('ab')), change))).toBe(items(order));
  });

  test('takes a setting under its own key', () => {
    expect(edit(heading('center'), { style: { typography: { textAlign: 'right' } } })).toBe(heading('right'));
    expect(edit(wideButton(50), { style: { dimensions: { width: '75%' } } })).toBe(wideButton(75));
  });

  test('takes a class', () => {
    expect(edit(wideButton(50), { className: 'a' })).toBe(
      wideButton(50).replace('50}', '50,"className":"a"}').replace('width-50', 'width-50 a'),
    );
  });

  test.each([
    [
      'a setting that it never had',
      set(read(list('<li>a</li>')), { borderColor: 'sea' }),
      'has-sea-border-color',
    ],
    [
      'a class on an item',
      withInner(read(list('<li>a</li>')), ([a]) => [set(a, { className: 'b' })]),
      '{"className":"b"}',
    ],
    [
      'an end tag in a text',
      withInner(read(list('<li>a</li>')), ([a]) => [set(a, { content: 'a</li><li>b' })]),
      '&lt;/li>',
    ],
    [
      'a caption that it has no place for',
      withInner(
        read(
          block(
            'gallery',
            '<div class="wp-block-gallery alignnone columns-1 is-cropped"><figure class="blocks-gallery-image"><img src="a.png" alt=""/></figure></div>',
          ),
        ),
        ([a]) => [set(a, { caption: 'Inks' })],
      ),
      'Inks</figcaption>',
    ],
    [
      'one picture fewer',
      withInner(read(gallery(picture(1, '', ''), picture(2, '', ''))), ([a]) => [a]),
      '<!-- wp:image {"id":1',
    ],
  ])('gives way to the current one for %s', (_, edited, trace) => {
    const saved = serialize(edited);
    expect(saved).toContain(trace);
    expect(registry.validateBlock(read(saved))).toEqual({ isValid: true });
  });
});

test('a text in JSON keeps the escapes of its other letters, and cannot end the comment', () => {
  const link = (label) => `<!-- wp:navigation-link {"label":"${label}"} /-->`;
  expect(edit(link('\\u00e9 a \\/ \\ud83d\\ude00'), { label: 'é b / 😀' })).toBe(
    link('\\u00e9 b \\/ \\ud83d\\ude00'),
  );
  expect(edit(link('} ->'), { label: '} -->' })).toBe(link('} \\u002d\\u002d\\u003e'));
});

const image = (attributes) =>
  createBlock('core/image', { url: 'https://example.com/a.jpg', alt: 'A', ...attributes });
const inRow = (attributes) =>
  createBlock('core/buttons', {}, [createBlock('core/button', { text: 'Go', ...attributes })]);
const centred = { style: { typography: { textAlign: 'center' } } };

describe('a setting is written in the form that the most releases accept', () => {
  test('in a new block, and in one that had no such setting', () => {
    const width = { style: { dimensions: { width: '50%' } } };
    const plain = createBlock('core/button', { text: 'ink' });
    expect(serialize(set(plain, width))).toBe(wideButton(50));
    expect(edit(serialize(plain), width)).toBe(wideButton(50));
    expect(serialize(image({ width: '300px' }))).toContain('style="width:300px"');
  });

  test('but a block in a later form stays in it', () => {
    const later = block(
      'button',
      '<div class="wp-block-button"><a class="wp-block-button__link has-large-font-size has-custom-font-size wp-element-button">ink</a></div>',
      { fontSize: 'large' },
    );
    expect(edit(later, { fontSize: 'small' })).toBe(later.replaceAll('large', 'small'));
    expect(serialize(redden(read(buttons(later))))).toBe(buttons(later).replace('>ink', '>red ink'));
  });

  test.skipIf(!inject('hasCorpus'))('by what each release saves and accepts', () => {
    const releases = JSON.parse(
      readFileSync(join(process.env.QUOIN_CORPUS, 'saved-by-release.json'), 'utf8'),
    );
    const made = {
      'centred paragraph': createBlock('core/paragraph', { content: 'Text', ...centred }),
      'centred heading': createBlock('core/heading', { content: 'Text', ...centred }),
      'resized image': image({ width: '300px' }),
      'decorative image': image({ alt: '', isDecorative: true }),
      'cropped image with a focal point': image({
        aspectRatio: '1',
        scale: 'cover',
        focalPoint: { x: 0.2, y: 0.8 },
      }),
      'cover with an image': createBlock(
        'core/cover',
        { url: 'https://example.com/a.jpg', id: 1, dimRatio: 50 },
        [read(p('Text'))],
      ),
      'button with a width': inRow({ style: { dimensions: { width: '50%' } } }),
      'button with a font size': inRow({ fontSize: 'large' }),
      'button with centred text': inRow(centred),
    };
    expect(Object.keys(made)).toEqual(Object.keys(releases));
    for (const [name, forms] of Object.entries(releases)) {
      const most = Math.max(...forms.map(({ validIn }) => validIn.length));
      const best = forms.filter(({ validIn }) => validIn.length === most).map(({ markup }) => markup);
      // A release that does not know this key ignores it, and the checker needs it.
      const written = (one) => serialize(one).replace(' {"isDecorative":true}', '');
      expect.soft(best, name).toContain(written(made[name]));

      for (const { markup } of forms) {
        const reword = (one) => ({
          ...set(one, { content: 'ink', text: 'ink', ...(one.attributes.alt && { alt: 'ink' }) }),
          innerBlocks: one.innerBlocks.map(reword),
        });
        expect
          .soft(serialize(reword(read(markup))), name)
          .toBe(markup.replace(/(?<=>)(?:Text|Go)|(?<=alt=")A/, 'ink'));
      }
    }
  });
});
