import { screen } from '@testing-library/react';
import { expect, onTestFinished, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { useBlockProps } from '../../src/editor/index.js';
import { createBrowserStorage } from '../../src/storage/index.js';
import { PNG, upload } from '../storage/contract.js';
import { click, coreRegistry, editing, p, post, press, selectText } from './editing.js';

function newStorage() {
  const name = crypto.randomUUID();
  onTestFinished(
    () => void ['quoin', 'quoin-drafts'].map((one) => indexedDB.deleteDatabase(`${one}:${name}`)),
  );
  return createBrowserStorage({ name });
}

const widths = (root) => [...(root?.querySelectorAll('img[src]') ?? [])].map((image) => image.naturalWidth);
const canvas = () => document.querySelector('.quoin-canvas');

test('an upload stays out of the markup, and shows in the canvas, the library and the preview', async () => {
  const editor = await editing(
    { storage: newStorage(), savesPost: false },
    '<!-- wp:image /-->',
    '<!-- wp:image /-->',
  );
  const files = new DataTransfer();
  files.items.add(new File([PNG], 'dot.png', { type: 'image/png' }));
  const input = Object.assign(canvas().querySelector('input[type=file]'), { files: files.files });
  input.dispatchEvent(new Event('change', { bubbles: true }));
  await expect.poll(() => widths(canvas())).toEqual([1]);
  expect(editor.markup).toMatch(/src="quoin-file:[\w-]+\.png"/);

  await click('Library');
  await expect.poll(() => widths(document.querySelector('dialog'))).toEqual([1]);
  await click('dot.png');
  await press('Control+Alt+Shift+p');
  await expect.poll(() => widths(document.querySelector('iframe')?.contentDocument)).toEqual([1, 1]);
});

test('a picture that is pasted as a data: URL goes to the library, in the same undo step', async () => {
  const storage = newStorage();
  const editor = await editing({ storage, savesPost: false }, p('one|'));
  const clipboardData = new DataTransfer();
  const data = `data:image/png;base64,${btoa(String.fromCharCode(...PNG))}`;
  clipboardData.setData('text/html', `<h2>Report</h2><p><img src="${data}"></p>`);
  document.activeElement.dispatchEvent(
    new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
  );
  await expect.poll(() => editor.markup).toContain('quoin-file:');
  expect(await storage.media.resolve(/quoin-file:[^"]+/.exec(editor.markup)[0])).toBe(data);
  await press('Control+z');
  expect(editor.markup).toBe(p('one'));
});

test('a kept recording plays', async () => {
  const storage = newStorage();
  const header =
    'RIFF\x64\x1f\0\0WAVEfmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x40\x1f\0\0\x01\0\x08\0data\x40\x1f\0\0';
  const second = Uint8Array.from(header + '\x80'.repeat(8000), (character) => character.charCodeAt(0));
  const { url } = await upload(storage, 'quiet.wav', 'audio/wav', second);
  const audio = `<figure class="wp-block-audio"><audio controls src="${url}"></audio></figure>`;
  await editing({ storage, savesPost: false }, `<!-- wp:audio -->${audio}<!-- /wp:audio -->`);
  await expect.poll(() => canvas().querySelector('audio')?.duration).toBe(1);
});

test('a kept file shows in any block, in text and in stored content, and is saved by its address', async () => {
  const storage = newStorage();
  const { url } = await upload(storage, 'dot.png');
  const registry = coreRegistry();
  registry.registerBlockType('acme/badge', {
    title: 'Badge',
    attributes: { url: { type: 'string' } },
    edit: function Badge({ attributes }) {
      return (
        <div {...useBlockProps()}>
          <img src={attributes.url} alt="" onError={({ target }) => target.remove()} />
        </div>
      );
    },
    save: () => null,
  });
  const write = (name, attributes) => registry.serialize(registry.createBlock(name, attributes));
  const { id } = await storage.create('block', { title: 'Logo', content: write('core/image', { url }) });
  const others = [
    write('acme/badge', { url }),
    write('core/cover', { url }),
    write('core/cover', { url, hasParallax: true }),
    write('core/media-text', { mediaUrl: url, mediaType: 'image' }),
    write('core/block', { ref: id }),
    `<div><img src="${url}" alt=""></div>`,
    write('core/image', { url: 'quoin-file:gone.png' }),
  ];
  const line = (text) => p(`<img src="${url}" alt="">${text}`);
  const editor = await editing({ storage, registry, savesPost: false }, line('a'), ...others);
  await expect.poll(() => widths(canvas())).toEqual([1, 1, 1, 1, 1, 1]);
  await expect
    .poll(() => canvas().querySelector('[data-media].has-parallax').style.backgroundImage)
    .toContain('data:image/png');
  await screen.findByText('This picture could not be loaded.');

  await selectText(canvas().querySelector('.quoin-rich-text'), 1);
  await press('End');
  await userEvent.keyboard('b');
  await expect.poll(() => widths(canvas())).toEqual([1, 1, 1, 1, 1, 1]);
  expect(editor.markup).toContain(line('ab'));
  expect(editor.markup).not.toContain('data:');
  expect(editor.markup).toContain(post(...others.slice(-3)));
});
