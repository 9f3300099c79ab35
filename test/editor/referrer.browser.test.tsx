import { render, screen } from '@testing-library/react';
import { expect, onTestFinished, test } from 'vitest';
import { commands } from 'vitest/browser';
import { FocalPointPicker } from '../../src/index.js';
import { readAverageColor } from '../../src/library/cover/average-color.js';
import { lighthouseClip } from '../../stories/pictures/index.js';
import { block, coreRegistry, editing, p } from './editing.js';

test('neither the canvas nor the preview tells another site where the editor is', async () => {
  const site = await commands.startOtherSite();
  onTestFinished(() => commands.stopOtherSite());
  const registry = coreRegistry();
  const make = (name, attributes) => registry.serialize(registry.createBlock(`core/${name}`, attributes));
  const background = (path) => `style="background-image:url(${site}/${path})"`;
  const editor = await editing(
    p(`<img src="${site}/inline" alt=""><b ${background('format')}>bold</b>`),
    make('image', { url: `${site}/image` }),
    make('media-text', { mediaUrl: `${site}/beside`, mediaType: 'image' }),
    make('cover', { url: `${site}/cover`, minHeight: 50 }),
    make('cover', { url: `${site}/fixed`, hasParallax: true, minHeight: 50 }),
    make('cover', { url: `${site}/still`, backgroundType: 'video', minHeight: 50 }),
    make('group', { style: { background: { backgroundImage: { url: `${site}/group` } } } }),
    make('video', { src: `${site}/video`, poster: `${site}/poster` }),
    make('audio', { src: `${site}/audio` }),
    block(
      'acme/widget',
      `<img srcset="${site}/static 1x" alt=""><video poster="${site}/static-poster"><source src="${site}/source"></video>`,
    ),
    `<div ${background('classic')}>Classic</div>`,
  );
  const withNone = (paths) => Object.fromEntries(paths.split(' ').map((path) => [`/${path}`, null]));
  const shown = withNone(
    'inline format image beside cover fixed still group poster static static-poster classic',
  );
  await expect.poll(() => commands.readOtherSite()).toEqual(shown);

  screen.getAllByRole('textbox')[0].focus();
  await editor.press('Mod+Alt+Shift+P');
  await expect.poll(() => commands.readOtherSite()).toEqual({ ...shown, ...withNone('video audio source') });
});

test('a video is read for its colour and its focal point with no referrer', async () => {
  const site = await commands.startOtherSite();
  onTestFinished(() => commands.stopOtherSite());
  await readAverageColor(document, `${site}/colour`, true);
  expect(await readAverageColor(document, lighthouseClip, true)).toMatchObject({ a: 1 });
  expect(document.querySelector('iframe')).toBeNull();

  // A picture that fails is tried as a video.
  for (const path of ['point.mp4', 'point.jpg']) {
    const { unmount } = render(<FocalPointPicker label="Focus" url={`${site}/${path}`} />);
    await expect.poll(() => screen.getByRole('status').textContent).toMatch(/not be loaded/);
    unmount();
  }
  expect(await commands.readOtherSite()).toEqual({ '/colour': null, '/point.mp4': null, '/point.jpg': null });
});
