import { screen, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { block, click, editing, image, p, PICTURE, post, selectBlock } from '../editor/editing.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus } from '../support/focus.js';
import { dispatchPaste } from '../support/paste.js';
import { spoken } from '../support/spoken.js';

const EMPTY = block('image', '<figure class="wp-block-image"><img alt=""/></figure>');
const SVG = decodeURIComponent(PICTURE.split(',')[1]);
const FILE = '/stories/pictures/lighthouse.svg';

const gallery = (...images) =>
  block(
    'gallery',
    `<figure class="wp-block-gallery has-nested-images columns-default is-cropped">${post(...images)}</figure>`,
  );

const picture = (name = 'sea.svg') => new File([SVG], name, { type: 'image/svg+xml' });

function transfer(files) {
  const data = new DataTransfer();
  for (const file of files) data.items.add(file);
  return data;
}

function choose(...files) {
  const input = Object.assign(document.querySelector('input[type=file]'), { files: transfer(files).files });
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

function paste(...files) {
  dispatchPaste(document.activeElement, transfer(files));
}

/** A host whose uploads end when the test says so. */
function slowHost() {
  const uploads = [];
  const upload = (file, options) =>
    new Promise((resolve, reject) => uploads.push({ file, ...options, resolve, reject }));
  return { uploads, upload };
}

const canvasText = () => screen.getByRole('group', { name: 'Canvas' }).textContent;
const blocksOf = (editor) => editor.registry.parse(editor.markup);

test('a picture is set by its address and described, by keys', async () => {
  const editor = await editing();
  await click('Add block');
  await click('Image');
  await expectFocus('button', 'Upload');
  await editor.press('Tab', 'Enter');
  await expectFocus('textbox', 'Address');
  for (const [address, description] of [
    ['javascript:alert(1)', /not allowed/],
    ['blob:null/1', /cannot keep it/],
  ]) {
    await userEvent.fill(document.activeElement, address);
    await editor.press('Enter');
    expect(screen.getByRole('textbox', { description })).toBe(document.activeElement);
  }
  await expectNoViolations();
  await userEvent.fill(document.activeElement, PICTURE);
  await editor.press('Enter');
  await expectFocus('group', 'Image');

  await userEvent.fill(screen.getByRole('textbox', { name: 'Alternative text' }), 'A "sea"');
  expect(editor).toShow(image({ alt: 'A &quot;sea&quot;' }));
  await userEvent.click(screen.getByLabelText('Decorative'));
  expect(editor.markup).toMatch(/"isDecorative":true[^]*alt=""/);
  await editor.press('Mod+z');
  expect(editor).toShow(image({ alt: 'A &quot;sea&quot;' }));
});

test('with no host, a bad file is explained and a good one is kept in the post', async () => {
  const editor = await editing(EMPTY);
  await selectBlock('Image');
  for (const [message, content, name, type] of [
    ['notes.txt was not added. It is not a picture.', 'text', 'notes.txt', 'text/plain'],
    ['torn.png was not added. It could not be read as a picture.', 'text', 'torn.png', 'image/png'],
    ['huge.png was not added. It is larger than 2 MB.', new Uint8Array(3e6), 'huge.png', 'image/png'],
  ]) {
    choose(new File([content], name, { type }));
    await expect.poll(canvasText).toContain(message);
  }
  expect(editor.changes).toEqual([]);
  const init = { dataTransfer: transfer([picture()]), bubbles: true, cancelable: true };
  screen.getByText(/^Drop a picture/).dispatchEvent(new DragEvent('drop', init));
  await expect.poll(() => editor.markup).toContain(`src="data:image/svg+xml;base64,${btoa(SVG)}"`);
});

test('an upload shows progress, is cancelled, fails, is retried and outlives a move', async () => {
  const media = slowHost();
  const editor = await editing({ media }, p('one'), EMPTY);
  await selectBlock('Image');
  choose(picture());
  media.uploads[0].onProgress(0.4);
  await expect.poll(() => screen.getByRole('progressbar', { name: 'Uploading sea.svg…' }).value).toBe(0.4);
  await expectNoViolations();
  await click('Cancel');
  await expectFocus('group', 'Image');
  expect(media.uploads[0].signal.aborted).toBe(true);
  media.uploads[0].resolve({ url: '/late.png' });

  choose(picture());
  media.uploads[1].reject(new Error('The disk is full.'));
  await expect.poll(spoken).toContain('sea.svg was not added. The disk is full.');
  await click('Try again');
  media.uploads[2].resolve({ url: 'blob:null/1' });
  await expect.poll(canvasText).toContain('cannot keep it');
  expect(editor.changes).toEqual([]);

  await click('Try again');
  await selectBlock('Image');
  await editor.press('Mod+Alt+Shift+T');
  media.uploads[3].resolve({ url: PICTURE, alt: 'Sea' });
  await expect.poll(() => blocksOf(editor)[0].attributes).toMatchObject({ url: PICTURE, alt: 'Sea' });
});

test('a pasted picture belongs to the undo step of its paste, and to nothing once it is gone', async () => {
  const media = slowHost();
  const editor = await editing({ media }, p('one|'));
  paste(picture());
  await screen.findByRole('progressbar');
  await userEvent.click(screen.getByText('one'));
  await editor.press('End', 's');
  media.uploads[0].resolve({ url: PICTURE });
  await expect.poll(() => editor).toShow(p('ones|'), image());
  await editor.press('Mod+z');
  expect(editor).toShow(p('one'), image());
  await editor.press('Mod+z');
  expect(editor).toShow(p('one'));

  paste(picture());
  await screen.findByRole('progressbar');
  await editor.press('Mod+z');
  media.uploads[1].resolve({ url: PICTURE });
  await editor.press('End');
  expect(editor).toShow(p('one'));
});

test('an image is resized by keys, pointer and settings', async () => {
  const editor = await editing(image({ alt: 'Sea' }));
  const size = () => blocksOf(editor)[0].attributes;
  await selectBlock('Image');
  const handle = await screen.findByRole('separator', { name: 'Picture width' });
  expect(editor.changes).toEqual([]);
  await editor.press('Tab', 'ArrowRight', 'ArrowRight');
  await expectFocus('separator', 'Picture width');
  expect(editor.markup).toContain('style="width:220px"');
  await expectNoViolations();

  const { left, top, width, height } = handle.getBoundingClientRect();
  const from = { x: left + width / 2, y: top + height / 2 };
  await commands.mouse(from, 'down');
  await commands.mouse({ ...from, x: from.x - 60 });
  await expect.poll(() => screen.getByRole('img', { name: 'Sea' }).width).toBe(160);
  expect(size().width).toBe('220px');
  await commands.mouse({ ...from, x: from.x - 60 }, 'up');
  await expect.poll(() => size().width).toBe('160px');
  await editor.press('Mod+z');
  expect(size().width).toBe('220px');

  await userEvent.selectOptions(screen.getByRole('combobox', { name: 'Aspect ratio' }), 'Square');
  expect(size()).toMatchObject({ aspectRatio: '1', scale: 'cover' });
  expect(screen.getByRole('img', { name: 'Sea' }).height).toBe(220);
});

test('an image is linked, captioned and replaced from the keyboard', async () => {
  const editor = await editing(image({ url: FILE, alt: 'Sea' }));
  await selectBlock('Image');
  await editor.press('Mod+k');
  await expectFocus('textbox', 'Address');
  await editor.press('Tab', 'Space', 'Tab', 'Tab', 'Enter');
  await expectFocus('group', 'Image');
  expect(editor.markup).toContain(`<a href="${FILE}" target="_blank" rel="noopener">`);
  expect(blocksOf(editor)[0].attributes.linkDestination).toBe('media');
  await editor.press('Mod+Shift+k');
  expect(editor.markup).not.toContain('<a');
  await editor.press('Mod+z', 'Mod+z');
  expect(editor.markup).toBe(editor.original);

  await click('Caption');
  await expectFocus('textbox', 'Image caption');
  await editor.type('a');
  expect(editor).toShow(image({ url: FILE, alt: 'Sea', caption: 'a|' }));
  await editor.press('Backspace', 'Backspace');
  await expectFocus('group', 'Image');

  await click('Replace');
  await userEvent.fill(screen.getByRole('textbox', { name: 'Address' }), 'data:image/png;base64,AAAA');
  await editor.press('Enter');
  await expectFocus('button', 'Replace');
  await screen.findByText('This picture could not be loaded.');
});

test('a gallery is filled from a library that is paged and searched', async () => {
  const all = ['Cliff', 'Dune', 'Reef'].map((title, id) => ({
    id: id + 1,
    title,
    alt: title,
    url: `${FILE}?${id}`,
  }));
  let isDown = true;
  async function list({ search, page }) {
    if (isDown) throw new Error('The server is asleep.');
    const found = all.filter(({ title }) => title.includes(search));
    return { items: found.slice(page * 2 - 2, page * 2), hasMore: found.length > page * 2 };
  }
  const editor = await editing({ media: { ...slowHost(), list } }, gallery());
  await click('Library');
  await expectFocus('searchbox', 'Search the library');
  await within(screen.getByRole('dialog')).findByText(/The server is asleep/);
  isDown = false;
  await click('Try again');
  await expectFocus('button', 'Cliff');
  await editor.press('Space', 'Tab', 'Enter');
  await expectFocus('button', 'Reef');
  await expectNoViolations();
  await userEvent.fill(screen.getByRole('searchbox', { name: 'Search the library' }), 'Du');
  await expect.poll(() => screen.queryByRole('button', { name: 'Reef' })).toBeNull();
  await click('Dune');
  await click('Add 2 files');
  await expectFocus('group', 'Gallery');
  expect(blocksOf(editor)[0].innerBlocks.map(({ attributes }) => attributes.id)).toEqual([1, 2]);
  await editor.press('Mod+z');
  expect(editor.markup).toBe(editor.original);
});

test('a gallery takes files, is set as a whole, and is reordered', async () => {
  const media = slowHost();
  const editor = await editing({ media }, gallery(image({ url: FILE, alt: 'A' })));
  const images = () => blocksOf(editor)[0].innerBlocks.map(({ attributes }) => attributes);
  await selectBlock('Gallery');
  await userEvent.selectOptions(screen.getByRole('combobox', { name: 'Link each picture to' }), 'Its file');
  await click('Add pictures');
  choose(picture(), picture('bay.svg'), new File(['x'], 'notes.txt'));
  await expect.poll(() => media.uploads.length).toBe(2);
  await expect.poll(spoken).toContain('takes only pictures: notes.txt');
  media.uploads[1].resolve({ url: `${FILE}?c`, alt: 'C' });
  media.uploads[0].resolve({ url: `${FILE}?b`, alt: 'B' });
  await expect.poll(() => images().map(({ href }) => href)).toEqual([FILE, `${FILE}?b`, `${FILE}?c`]);
  await expectNoViolations();

  const topOf = (name) => screen.getByRole('img', { name }).getBoundingClientRect().top;
  expect(topOf('C')).toBe(topOf('A'));
  screen.getByRole('slider', { name: 'Columns' }).focus();
  await editor.press('ArrowLeft');
  expect(topOf('B')).toBe(topOf('A'));
  expect(topOf('C')).toBeGreaterThan(topOf('A'));

  const first = screen.getAllByRole('group', { name: 'Image' })[0];
  first.focus();
  await editor.press('Mod+Alt+Shift+Y');
  expect(images().map(({ alt }) => alt)).toEqual(['B', 'A', 'C']);
  expect(document.activeElement.querySelector('img').alt).toBe('A');
  expect(screen.queryByRole('separator', { name: 'Picture width' })).toBeNull();

  paste(picture(), picture());
  await expect.poll(() => images().map(({ alt }) => alt)).toEqual(['B', '', '', 'C']);
});

test('a shortcode becomes a gallery whose pictures the host finds, in one undo step', async () => {
  const media = { ...slowHost(), get: async (id) => ({ url: `${FILE}?${id}` }) };
  const editor = await editing({ media }, block('shortcode', '[gallery ids="4,5"]'));
  await selectBlock('Shortcode');
  await userEvent.click(
    within(screen.getByRole('toolbar', { name: 'Block tools' })).getByRole('button', { name: /Shortcode/ }),
  );
  await click('Gallery', 'menuitemradio');
  await expect.poll(() => editor.markup.match(/svg\?\d/g)).toEqual(['svg?4', 'svg?5']);
  await editor.press('Mod+z');
  expect(editor.markup).toBe(editor.original);
});

test('a read-only editor offers no way to add or resize a picture', async () => {
  await editing({ readOnly: true }, EMPTY, gallery(), image({ alt: 'Sea' }));
  await userEvent.click(screen.getByRole('img', { name: 'Sea' }));
  expect(screen.queryByRole('button', { name: 'Upload' })).toBeNull();
  expect(screen.queryByRole('separator', { name: 'Picture width' })).toBeNull();
});
