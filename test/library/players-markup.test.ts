// @vitest-environment node
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { mediaChange } from '../../src/library/media-text/media-change.js';
import { toTrackFile } from '../../src/library/video/track-file.js';
import { block, edit, p, read, registry } from './markup.js';

const make = (name, attributes, inner) => registry.createBlock(`core/${name}`, attributes, inner);
const turn = (from, name) => registry.switchToBlockType(from, `core/${name}`);
const summary = (blocks) => blocks.map(({ name, attributes }) => [name.slice(5), attributes]);

test('current and older forms are valid, keep their bytes, and take the current form with a new setting', () => {
  const markup = readFileSync(new URL('../../conformance/posts/cover.html', import.meta.url), 'utf8');
  const blocks = registry.parse(markup);
  expect(blocks.map(({ isValid }) => isValid)).toEqual(Array(13).fill(true));
  expect(registry.serialize(blocks)).toBe(markup);
  const edited = registry.serialize(
    blocks.map((one) => ({
      ...one,
      attributes: { ...one.attributes, style: { ...one.attributes.style, css: 'top:0' } },
    })),
  );
  expect(registry.parse(edited).every(({ isValid }) => isValid)).toBe(true);
  expect(edited).not.toMatch(/<figcaption>|Embed of|is-image-fill"|cover-image|customBackgroundColor/);
  expect(blocks[6].attributes).toMatchObject({
    align: 'wide',
    isStackedOnMobile: false,
    style: { color: { background: '#f0e0d0' } },
  });
});

test('swapping the sides moves the figure, and leaves the text as it is', () => {
  const attributes = { mediaUrl: 'a.png', mediaType: 'image' };
  const saved = (more) => registry.serialize(make('media-text', { ...attributes, ...more }, [read(p('a'))]));
  const html = (markup) => markup.slice(markup.indexOf('<figure')) + markup.indexOf('__content');
  const swapped = edit(saved(), { mediaPosition: 'right' });
  expect(swapped.indexOf('<p>a</p>')).toBeLessThan(swapped.indexOf('<figure'));
  expect(read(swapped).isValid).toBe(true);
  expect(html(edit(swapped, { mediaPosition: 'left' }))).toBe(html(saved()));
});

test('a PDF is saved as an object that its name labels, and is not published as one', async () => {
  const markup = registry.serialize(
    make('file', { href: 'a.pdf', textLinkHref: 'a.pdf', fileName: 'Q &amp; A', displayPreview: true }),
  );
  expect(markup).toContain(
    '<object class="wp-block-file__embed" data="a.pdf" type="application/pdf" style="width:100%;height:600px" aria-label="Q &amp; A"></object>',
  );
  expect(await registry.render(markup)).not.toContain('<object');
});

test('only the known parts of a track reach the HTML', () => {
  const video = block(
    'video',
    '<figure class="wp-block-video"><video controls src="a.webm"></video></figure>',
  );
  expect(edit(video, { tracks: [null, { src: 'a.vtt', id: 1, label: {}, onload: 'x' }] })).toContain(
    '<track src="a.vtt"/></video>',
  );
});

test('players in HTML become blocks, unless text beside them would be lost', () => {
  const HTML = `<audio loop><source src="a.mp3">No audio</audio>
    <figure><video src="a.webm" poster="a.png" muted><track src="a.vtt" srclang="en" default></video><figcaption>Bay</figcaption></figure>
    <figure><video src="b.webm"></video>Loose</figure>`;
  const blocks = registry.rawHandler({ HTML });
  const tracks = [{ src: 'a.vtt', srcLang: 'en', default: true }];
  expect(summary(blocks).slice(0, 2)).toMatchObject([
    ['audio', { src: 'a.mp3', loop: true }],
    ['video', { src: 'a.webm', poster: 'a.png', muted: true, caption: 'Bay', tracks }],
  ]);
  expect(registry.serialize(blocks.slice(2))).toContain('Loose');
});

test('media and its text survive each transform', () => {
  const [beside] = turn(make('image', { url: 'a.png', alt: 'A', href: '/a', caption: 'Bay' }), 'media-text');
  expect(summary(turn(beside, 'image'))).toMatchObject([
    ['image', { url: 'a.png', alt: 'A', href: '/a' }],
    ['paragraph', { content: 'Bay' }],
  ]);
  expect(turn(beside, 'video')).toBeNull();
  expect(turn(beside, 'cover')[0].attributes).toMatchObject({ url: 'a.png', alt: 'A', dimRatio: 50 });

  const [cover] = turn(make('video', { src: 'a.webm', poster: 'a.png', caption: 'Bay' }), 'cover');
  expect(turn(cover, 'video')[0].attributes).toMatchObject({
    src: 'a.webm',
    poster: 'a.png',
    caption: 'Bay',
  });
  expect(summary(turn(turn(cover, 'media-text')[0], 'video'))).toMatchObject([
    ['video', { src: 'a.webm' }],
    ['paragraph', { content: 'Bay' }],
  ]);
  expect(turn(make('video', { src: 'a.webm', tracks: [{ src: 'a.vtt' }] }), 'cover')).toBeNull();

  const [file] = turn(make('audio', { src: '/a.mp3?v=2', caption: '<a href="/b">Horn</a>' }), 'file');
  expect(file.attributes).toMatchObject({ href: '/a.mp3?v=2', fileName: 'Horn' });
  expect(turn(file, 'audio')[0].attributes).toMatchObject({ src: '/a.mp3?v=2', caption: 'Horn' });
  expect(turn(file, 'video')).toBeNull();
});

test('a track file is read as people save it, and another format is named', async () => {
  const text = '\ufeffWEBVTT\r\n\r\n00:00.000 --> 00:01.000\r\nCafé';
  for (const bytes of [Buffer.from(text), Buffer.from(text, 'utf16le'), Buffer.from(text.slice(1), 'latin1')])
    expect(await (await toTrackFile(new File([bytes], 'a.vtt'))).text()).toBe(text.slice(1));
  await expect(toTrackFile(new File(['1\n00:00:01,000'], 'a.srt'))).rejects.toThrow(
    'a.srt is not a WebVTT file',
  );
});

test('a link to the picture beside text follows a new file, unless no link may lead there', () => {
  const hrefFor = (url) => mediaChange({ url }, { linkDestination: 'media' }).href;
  expect(['/new.png', 'data:image/png;base64,AAAA'].map(hrefFor)).toEqual(['/new.png', undefined]);
});
