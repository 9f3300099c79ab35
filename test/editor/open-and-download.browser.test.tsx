import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { encodeMarkup } from '../../src/blocks/index.js';
import { FileEditor } from '../../stories/editor/file-editor.js';
import { click, coreRegistry, p, selectText } from './editing.js';

async function open(content) {
  render(<FileEditor label="Post" registry={coreRegistry()} defaultValue={p('first')} />);
  const files = new DataTransfer();
  files.items.add(new File([content], 'old.html'));
  const input = Object.assign(document.querySelector('input[type=file]'), { files: files.files });
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

test('a file is opened, edited and downloaded under its name and in its encoding', async () => {
  await open(encodeMarkup(p('café'), 'windows-1252'));
  await selectText(await screen.findByText('café'), 4);
  await userEvent.keyboard('s');
  const save = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {});
  await click('Download');
  const [{ href, download }] = save.mock.contexts;
  expect(download).toBe('old.html');
  expect(new Uint8Array(await (await fetch(href)).arrayBuffer())).toEqual(
    encodeMarkup(p('cafés'), 'windows-1252'),
  );
});

test.each([
  ['%PDF-1.7', 'binary'],
  ['<!-- wp:group -->'.repeat(300), 'limit'],
])('a file that cannot be read is explained, and the post stays', async (content, reason) => {
  await open(content);
  expect((await screen.findByRole('alert')).textContent).toMatch(
    new RegExp(`old.html was not opened.*${reason}`),
  );
  expect(screen.getByRole('textbox').textContent).toBe('first');
});
