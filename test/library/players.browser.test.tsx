import { screen, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { lighthouseClip } from '../../stories/pictures/index.js';
import { tone } from '../../stories/pictures/tone.js';
import { click, editing, p, PICTURE, selectBlock } from '../editor/editing.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus, walk } from '../support/focus.js';
import { dispatchPaste } from '../support/paste.js';
import { registry } from './markup.js';

const saved = (name, attributes = {}, inner = '') =>
  registry.serialize(registry.createBlock(`core/${name}`, attributes, registry.parse(inner)));
const first = ({ markup }) => registry.parse(markup)[0];
const toggle = (label) => userEvent.click(screen.getByLabelText(label));
const media = { upload: async ({ name }) => ({ url: `/files/${name}`, id: 7, title: name }) };

test('players never start, are reached by Tab and left by the arrows, and every block passes axe', async () => {
  const editor = await editing(
    saved('video', { src: lighthouseClip, autoplay: true, muted: true, controls: false, caption: 'Bay' }),
    saved('audio', { src: tone(), autoplay: true }),
    saved('file', {
      href: '/a.pdf',
      textLinkHref: '/a.pdf',
      fileName: 'Tides',
      downloadButtonText: 'Get',
      displayPreview: true,
    }),
    saved('media-text', { mediaUrl: PICTURE, mediaType: 'image' }, p('one')),
    saved('audio', { src: 'javascript:void 0' }),
    saved('video'),
  );
  const players = [...document.querySelectorAll('video, audio')];
  await expect.poll(() => players.map(({ readyState }) => readyState > 0)).toEqual([true, true]);
  expect(players).toMatchObject(Array(2).fill({ paused: true, autoplay: false, controls: true }));
  expect(document.querySelector('.quoin-canvas :is(object, embed, iframe)')).toBeNull();
  expect(screen.getByText('This recording could not be loaded.')).toBeVisible();

  screen.getAllByRole('group', { name: 'Video' })[0].focus();
  expect(
    await walk('Tab', 'ArrowUp', 'Tab', 'ArrowDown', 'ArrowDown', 'Tab', 'ArrowDown', 'ArrowDown', 'Tab'),
  ).toEqual([
    'Video player',
    'Video',
    'Video player',
    'Video caption',
    'Audio',
    'Audio player',
    'File',
    'File name',
    'Download button text',
  ]);
  expect(players.map(({ volume }) => volume)).toEqual([1, 1]);
  players[1].focus();
  await editor.press('Space');
  expect(players[1].paused).toBe(false);
  await editor.press('Space');
  await expectNoViolations();
  expect(editor.changes).toEqual([]);

  await toggle('Loop');
  expect(registry.parse(editor.markup)[1]).toMatchObject({ isValid: true, attributes: { loop: true } });
});

test('tracks are uploaded, checked, labelled and removed, as one undo step', async () => {
  const editor = await editing({ media }, saved('video', { src: lighthouseClip }));
  await selectBlock('Video');
  await click('Text tracks');
  const dialog = screen.getByRole('dialog', { name: 'Text tracks' });
  const upload = (text, name) =>
    userEvent.upload(dialog.querySelector('[type=file]'), new File([text], name));
  await upload('1', 'wrong.vtt');
  await within(dialog).findByText(/wrong.vtt is not a WebVTT file/);
  await upload('WEBVTT\n', 'English.vtt');
  await expectFocus('textbox', 'Label');
  await editor.press('Tab');
  await editor.type('English{Enter}');
  await expectFocus('textbox', 'Language code');
  await expectNoViolations();
  await userEvent.fill(document.activeElement, 'en-GB');
  await userEvent.selectOptions(screen.getByLabelText('Kind'), 'subtitles');
  await toggle('Show by default');
  await click('From address');
  await click('Remove track 2');
  await expectFocus('textbox', 'Label');
  expect(editor.changes).toEqual([]);
  await editor.press('Enter');

  await expectFocus('button', 'Text tracks');
  expect(editor.markup).toContain(
    '<track src="/files/English.vtt" label="English" srclang="en-GB" kind="subtitles" default/>',
  );
  expect(document.querySelector('video').textTracks).toHaveLength(1);
  await editor.press('Mod+z');
  expect(editor.markup).toBe(editor.original);

  await toggle('Autoplay');
  await click('Poster');
  await userEvent.fill(screen.getByRole('textbox', { name: 'Address' }), PICTURE);
  await editor.press('Enter');
  expect(first(editor)).toMatchObject({
    isValid: true,
    attributes: { autoplay: true, muted: true, poster: PICTURE },
  });
});

test('pasted files each become their block, and a file is renamed', async () => {
  const editor = await editing({ media }, p('|'));
  const clipboardData = new DataTransfer();
  const types = { 'a<b>.pdf': 'application/pdf', 'a.mp3': 'audio/mpeg', 'a.webm': 'video/webm' };
  for (const [name, type] of Object.entries(types)) clipboardData.items.add(new File(['x'], name, { type }));
  dispatchPaste(document.activeElement, clipboardData);
  await expect
    .poll(() => registry.parse(editor.markup))
    .toMatchObject([
      { name: 'core/file', isValid: true, attributes: { fileName: 'a&lt;b&gt;.pdf', displayPreview: true } },
      { name: 'core/audio', attributes: { src: '/files/a.mp3', id: 7 } },
      { name: 'core/video', attributes: { src: '/files/a.webm' } },
    ]);
  await click('File name', 'textbox');
  await editor.press('End');
  await editor.type('!');
  await toggle('Open in a new tab');
  await toggle('Show a download button');
  expect(first(editor)).toMatchObject({
    isValid: true,
    attributes: { fileName: 'a&lt;b&gt;.pdf!', textLinkTarget: '_blank', showDownloadButton: false },
  });
});

test('media beside text is resized by keys and by a drag, swapped, linked and cropped', async () => {
  const editor = await editing(saved('media-text', { mediaUrl: PICTURE, mediaType: 'image' }, p('one')));
  await selectBlock('Media and text');
  await editor.press('Tab', 'Home');
  await expectFocus('separator', 'Media width');
  expect(first(editor).attributes.mediaWidth).toBe(15);

  await click('Media on the right');
  const box = screen.getByRole('group', { name: 'Media and text' }).getBoundingClientRect();
  const handle = screen.getByRole('separator', { name: 'Media width' }).getBoundingClientRect();
  const y = handle.top + handle.height / 2;
  const count = editor.changes.length;
  await commands.mouse({ x: handle.left + handle.width / 2, y }, 'down');
  await commands.mouse({ x: box.left + box.width * 0.4, y });
  const share = () => document.querySelector('.wp-block-media-text__media').offsetWidth / box.width;
  await expect.poll(share).toBeCloseTo(0.6);
  await commands.mouse({ x: box.left + box.width * 0.4, y }, 'up');
  expect(editor.changes).toHaveLength(count + 1);

  await click('Add link');
  await editor.type('example.com{Enter}');
  await expectFocus('group', 'Media and text');
  await toggle('Crop the picture to fill its side');
  screen.getByRole('slider', { name: /Focal point/ }).focus();
  await editor.press('Shift+ArrowRight');
  expect(first(editor)).toMatchObject({
    isValid: true,
    attributes: {
      mediaWidth: 60,
      mediaPosition: 'right',
      href: 'https://example.com',
      focalPoint: { x: 0.6 },
    },
  });
});
