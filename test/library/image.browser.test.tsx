import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { click, coreRegistry, editing, image, PICTURE, selectBlock } from '../editor/editing.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus } from '../support/focus.js';

async function addImage() {
  const editor = await editing();
  await click('Add block');
  await click('Image');
  await expectFocus('textbox', 'Picture address');
  return editor;
}

function chooseFile(content, name, type) {
  const files = new DataTransfer();
  files.items.add(new File([content], name, { type }));
  const input = Object.assign(document.querySelector('input[type=file]'), { files: files.files });
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

test('a picture is set by its address and described, by keys', async () => {
  const editor = await addImage();
  await expectNoViolations();
  await userEvent.fill(document.activeElement, PICTURE);
  await editor.press('Enter');
  await expectFocus('group', 'Image');
  await editor.press('Alt+F9', 'Tab', 'Tab');
  await expectFocus('textbox', 'Alternative text');
  await editor.type('A "sea"');
  await expectNoViolations();
  expect(editor).toShow(image({ alt: 'A &quot;sea&quot;' }));
  await editor.press('Mod+z');
  await expectFocus('textbox', 'Alternative text');
  expect(editor).toShow(image());
  await editor.press('Mod+z');
  await expectFocus('group', 'Image');
});

test('an address that would run script is refused', async () => {
  const editor = await addImage();
  await editor.type('javascript:alert(1){Enter}');
  expect(screen.getByRole('textbox', { description: /not allowed/ })).toBe(document.activeElement);
  expect(editor.markup).not.toContain('alert');
});

test('a file is kept in the post', async () => {
  const editor = await addImage();
  const svg = decodeURIComponent(PICTURE.split(',')[1]);
  chooseFile(svg, 'sea.svg', 'image/svg+xml');
  await expect.poll(() => editor).toShow(image({ url: `data:image/svg+xml;base64,${btoa(svg)}` }));
  await expectFocus('group', 'Image');
});

test.each([
  ['notes.txt is not a picture.', 'text', 'notes.txt', 'text/plain'],
  ['torn.png could not be read as a picture.', 'text', 'torn.png', 'image/png'],
  ['huge.png is larger than 2 MB.', new Uint8Array(3e6), 'huge.png', 'image/png'],
])('a bad file is explained: %s', async (message, ...file) => {
  const editor = await addImage();
  chooseFile(...file);
  await expect.poll(() => screen.getByRole('group', { name: 'Image' }).textContent).toContain(message);
  expect(editor.markup).not.toContain('data:');
});

test('a caption is added from the toolbar, and goes with Backspace once it is empty', async () => {
  const editor = await editing(image());
  await selectBlock('Image');
  await editor.press('F10', 'Tab', 'Enter');
  await expectFocus('textbox', 'Image caption');
  await editor.type('a');
  expect(editor).toShow(image({ caption: 'a|' }));
  await editor.press('Backspace');
  await expectFocus('textbox', 'Image caption');
  await editor.press('Backspace');
  await expectFocus('group', 'Image');
  expect(editor).toShow(image());
});

test('a picture that does not load says so, and is replaced from the toolbar', async () => {
  const editor = await editing(image({ url: 'data:image/png;base64,AAAA', alt: 'Sea' }));
  await screen.findByText('This picture could not be loaded.');
  await selectBlock('Image');
  await click('Replace');
  await userEvent.fill(document.activeElement, PICTURE);
  await editor.press('Enter');
  await expectFocus('button', 'Replace');
  expect(screen.getByRole('img', { name: 'Sea' }).src).toBe(PICTURE);
  expect(editor).toShow(image({ alt: 'Sea' }));
});

test('each dropped picture becomes an image, or says why it could not', async () => {
  const registry = coreRegistry();
  const transform = registry.getBlockTransforms('from', 'core/image').find(({ type }) => type === 'files');
  const files = [
    new File(['<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'], 'a.svg', {
      type: 'image/svg+xml',
    }),
    new File(['text'], 'b.png', { type: 'image/png' }),
  ];
  expect(transform.isMatch(files)).toBe(true);
  expect(transform.isMatch([new File([], 'c.txt', { type: 'text/plain' })])).toBe(false);
  const changes = new Map();
  const blocks = transform.transform.call(registry, files, (id, change) => changes.set(id, change));
  await expect
    .poll(() => blocks.map(({ clientId }) => changes.get(clientId)))
    .toEqual([
      { url: expect.stringMatching(/^data:image\/svg/) },
      { fileError: 'b.png could not be read as a picture.' },
    ]);
});
