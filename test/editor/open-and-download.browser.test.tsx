import { cleanup, render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { encodeMarkup } from '../../src/blocks/index.js';
import { createBrowserStorage } from '../../src/storage/index.js';
import { FileEditor } from '../../stories/editor/file-editor.js';
import { upload } from '../storage/contract.js';
import { findViolations } from '../support/axe.js';
import { click, coreRegistry, p, press, selectText } from './editing.js';

afterEach(() => vi.restoreAllMocks());

const shown = (text) => screen.findByText(text, { selector: '.quoin-rich-text' });

function newName() {
  const name = crypto.randomUUID();
  onTestFinished(() => {
    localStorage.removeItem(`quoin-files:${name}`);
    for (const prefix of ['quoin', 'quoin-drafts']) indexedDB.deleteDatabase(`${prefix}:${name}`);
  });
  return name;
}

function start(storageName) {
  cleanup();
  render(
    <StrictMode>
      <FileEditor
        label="Post"
        registry={coreRegistry()}
        defaultValue={p('first')}
        storageName={storageName}
      />
    </StrictMode>,
  );
}

function open(content) {
  const files = new DataTransfer();
  files.items.add(new File([content], 'old.html'));
  const input = Object.assign(document.querySelector('input[type=file]'), { files: files.files });
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

async function append(text, more) {
  await selectText(await shown(text), text.length);
  await userEvent.keyboard(more);
}

async function choose(name, role = 'menuitem') {
  await click('File');
  await userEvent.click(await screen.findByRole(role, { name }));
}

async function download() {
  const save = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {});
  await choose('Download');
  const { href, download } = save.mock.contexts.at(-1);
  return [download, new Uint8Array(await (await fetch(href)).arrayBuffer())];
}

const expectAlert = (pattern) => expect.poll(() => screen.queryByRole('alert')?.textContent).toMatch(pattern);

test('a file opens beside the post, keeps its name and encoding through a restart, and each can be gone back to', async () => {
  const name = newName();
  start(name);
  await append('first', '!');
  open(encodeMarkup(p('café'), 'windows-1252'));
  await shown('café');

  start(name);
  await append('café', 's');
  expect(await download()).toEqual(['old.html', encodeMarkup(p('cafés'), 'windows-1252')]);

  await choose('Open a fresh sample');
  await shown('first');
  await choose('Open a fresh sample');
  expect(document.activeElement).toBe(screen.getByRole('button', { name: 'File' }));
  await press('ArrowDown');
  const titles = (await screen.findAllByRole('menuitemradio')).map((item) => item.textContent);
  expect(titles).toEqual(['Sample post 3', 'old', 'Sample post']);
  expect(await findViolations()).toEqual([]);
  await press('End', 'Enter');
  await shown('first!');
  expect(document.activeElement).toBe(screen.getByRole('button', { name: 'File' }));
  await choose('old', 'menuitemradio');
  await shown('cafés');
});

test('a download shows the same post in another browser, and a foreign reference shows no local block', async () => {
  const [here, there] = [newName(), newName()];
  const link = (label) => `<!-- wp:navigation-link {"label":"${label}","url":"/"} /-->`;
  const references = '<!-- wp:block {"ref":1} /-->\n\n<!-- wp:navigation {"ref":1} /-->';
  const seed = (name, block, menu) =>
    createBrowserStorage({
      name,
      blocks: [{ id: 1, title: 'Block', content: block }],
      menus: [{ id: 1, title: 'Main', content: link(menu) }],
    });
  const storage = seed(here, p('Goodbye'), 'Home');
  const { url } = await upload(storage, 'dot.png');
  const image = `<!-- wp:image --><figure class="wp-block-image"><img src="${url}" alt=""/></figure><!-- /wp:image -->`;
  await storage.create('post', { title: 'Whole', content: `${image}\n\n${references}` });
  const other = seed(there, p('Unrelated'), 'Unrelated');
  await other.create('post', { title: 'First', content: p('first') });

  start(here);
  await shown('Home');
  const [, bytes] = await download();
  start(there);
  await shown('first');
  open(bytes);
  await shown('Goodbye');
  await shown('Home');
  await expect.poll(() => document.querySelector('.quoin-canvas img').naturalWidth).toBe(1);
  expect((await other.get('post', 2)).content).not.toContain('base64');
  expect((await download())[1]).toEqual(bytes);

  open(references);
  await expect.poll(() => screen.queryAllByText(/belongs to another site/)).toHaveLength(2);
  expect(document.body.textContent).not.toContain('Unrelated');
  expect((await download())[1]).toEqual(encodeMarkup(references));
});

test('a file that cannot be read is explained, and the post stays', async () => {
  start();
  await shown('first');
  open('%PDF-1.7');
  await expectAlert(/old.html was not opened.*binary/);
  open('<!-- wp:group -->'.repeat(300));
  await expectAlert(/old.html was not opened.*limit/);
  await shown('first');
});

test('a post that cannot be saved is not left, and can be downloaded', async () => {
  start(newName());
  await shown('first');
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('Full', 'QuotaExceededError');
  });
  await append('first', '!');
  open(p('other'));
  await expectAlert(/old.html was not opened.*could not be saved/);
  expect(await download()).toEqual(['post.html', encodeMarkup(p('first!'), 'utf-8')]);
});

test('the sample opens if the remembered post is gone, and with a warning if nothing can be stored', async () => {
  const name = newName();
  localStorage.setItem(`quoin-files:${name}`, JSON.stringify({ version: 1, openId: 7, files: {} }));
  start(name);
  await shown('first');

  vi.spyOn(indexedDB, 'open').mockImplementation(() => {
    throw new DOMException('Denied', 'SecurityError');
  });
  start(name);
  await expectAlert(/lost with this page.*Allow site data/);
  await shown('first');
});
