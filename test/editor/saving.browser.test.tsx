import { render, screen, within } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { BlockCanvas, Editor, EditorProvider, SaveControls } from '../../src/editor/index.js';
import { StorageError } from '../../src/storage/index.js';
import { expectNoViolations } from '../support/axe.js';
import { spoken } from '../support/spoken.js';
import { click, coreRegistry, editing, p, post, press, selectText } from './editing.js';
import { FIRST, hold, site } from './saving-site.js';

const registry = coreRegistry();
const title = () => screen.getByRole('textbox', { name: 'Title' });
const paragraph = () => document.querySelector('.quoin-canvas .quoin-rich-text');
const status = () => document.querySelector('.quoin-save__status')?.textContent;
const asksBeforeLeaving = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
const stored = (memory, id = 1) => expect.poll(() => memory.get('post', id));

async function open(storage, props = {}) {
  const editor = await editing({ storage, postId: 1, registry, ...props });
  await screen.findByRole('textbox', { name: 'Title' });
  return editor;
}

/** Presses Mod+S, and says whether the browser was kept from acting on it. */
async function pressSave() {
  let pressed;
  const note = (event) => event.key.toLowerCase() === 's' && (pressed = event);
  window.addEventListener('keydown', note, true);
  await press('Control+s');
  window.removeEventListener('keydown', note, true);
  return pressed.defaultPrevented;
}

test('the title wraps, leads to the first block and back, shares undo, and takes no line breaks', async () => {
  const { storage } = site({ posts: [{ ...FIRST, content: post(p('one'), p('two')) }] });
  const editor = await open(storage, { style: { width: 400 } });
  screen.getByRole('button', { name: 'More tools' }).focus();
  await press('Tab');
  expect(title()).toHaveFocus();
  const { left, height } = title().getBoundingClientRect();
  expect(left).toBe(paragraph().getBoundingClientRect().left);
  await editor.type('!');
  await press('Enter');
  await editor.type('A');
  expect([title().value, editor.markup]).toEqual(['First!', post(p('Aone'), p('two'))]);
  await press('ArrowUp');
  expect(title()).toHaveFocus();
  await press('Control+z');
  expect([paragraph().textContent, document.activeElement]).toEqual(['one', paragraph()]);
  await press('Control+z');
  expect([title().value, document.activeElement, status()]).toEqual(['First', title(), 'Saved']);

  title().setSelectionRange(0, 0);
  document.execCommand('insertText', false, 'A long title, pasted\nfrom two lines: ');
  expect([title().value, title().selectionStart]).toEqual(['A long title, pasted from two lines: First', 37]);
  expect(title().offsetHeight).toBeGreaterThan(height * 1.5);
  title().setSelectionRange(0, 0);
  await press('ArrowDown');
  expect(title()).toHaveFocus();
  await press('Control+End', 'ArrowLeft', 'ArrowDown');
  expect(paragraph()).toHaveFocus();
  await press('Shift+Tab');
  expect(title()).toHaveFocus();
  await press('Shift+Tab');
  expect(screen.getByRole('button', { name: 'More tools' })).toHaveFocus();
});

test('Mod+S saves from the title, a popover, a dialog and code, and leaving warns only while unsaved', async () => {
  const { storage, memory } = site();
  const editor = await open(storage);
  expect(asksBeforeLeaving()).toBe(false);
  await userEvent.type(title(), '{End}!');
  expect([status(), asksBeforeLeaving()]).toEqual([expect.stringMatching(/^Unsaved changes/), true]);
  expect(await pressSave()).toBe(true);
  await expect.poll(spoken).toContain('Saved.');
  expect([status(), asksBeforeLeaving(), document.activeElement]).toEqual(['Saved', false, title()]);

  await selectText(paragraph(), 0);
  for (const [letter, keys] of [
    ['a', 'Control+k'],
    ['b', 'Control+Shift+p'],
  ]) {
    await editor.type(letter);
    await press(keys);
    expect(document.activeElement.closest('.quoin-layer, dialog')).not.toBeNull();
    expect(await pressSave()).toBe(true);
    await stored(memory).toMatchObject({ content: editor.markup });
    await press('Escape');
  }

  await press('Control+Shift+p');
  await editor.type('as html');
  await press('Enter');
  await userEvent.fill(await screen.findByRole('textbox', { name: 'HTML of Paragraph' }), p('html'));
  expect(status()).toBe('Unsaved changes');
  await pressSave();
  await stored(memory).toMatchObject({ content: p('html') });
  expect(paragraph()).toHaveFocus();

  await press('Control+Alt+Shift+c');
  await editor.type('x');
  expect(await pressSave()).toBe(true);
  await stored(memory).toMatchObject({ title: 'First!', content: `x${p('html')}` });
  await userEvent.type(title(), '{End}<i>');
  window.dispatchEvent(new Event('pagehide'));
  expect(await memory.drafts.list('post/1')).toMatchObject([{ title: 'First!<i>' }]);

  storage.autosave.mockResolvedValue({ previewUrl: 'https://site.example/?p=1' });
  await editor.type('?');
  await press('Control+Alt+Shift+p');
  const link = await screen.findByRole('link', { name: /Preview on the site/ });
  expect(link).toHaveAttribute('href', 'https://site.example/?p=1');
  const heading = () => document.querySelector('iframe')?.contentDocument.querySelector('h1')?.textContent;
  await expect.poll(heading).toBe('First!<i>?');
});

test('a composed editor creates a post, is not reopened by its id, and keeps focus on turning to another', async () => {
  const { storage, memory } = site();
  let turnTo;
  function Host() {
    const [postId, setPostId] = useState();
    turnTo = setPostId;
    return (
      <EditorProvider label="Post" {...{ registry, storage, postId }} onSave={({ id }) => setPostId(id)}>
        <SaveControls />
        <BlockCanvas />
      </EditorProvider>
    );
  }
  render(<Host />, { wrapper: StrictMode });
  expect(status()).toBe('Not saved yet');
  await userEvent.type(title(), 'Hi{Enter}there');
  const field = paragraph();
  await click('Save');
  await stored(memory, 3).toMatchObject({ title: 'Hi', content: p('there') });
  await expect.poll(status).toBe('Saved');
  expect([paragraph(), storage.get.mock.calls]).toEqual([field, []]);

  field.focus();
  const finish = hold(storage.get);
  turnTo(2);
  await expect.poll(() => document.activeElement.textContent).toBe('Loading the post…');
  expect(screen.queryByRole('textbox')).toBeNull();
  finish();
  await expect.poll(() => document.activeElement.textContent).toBe('two');
  expect(renderToString(<Editor label="Post" {...{ registry, storage }} postId={1} />)).toContain(
    'Loading the post',
  );
});

test('a failed load can be tried again, and a post that may not be changed says why', async () => {
  const { storage } = site();
  storage.can = async () => false;
  storage.get.mockRejectedValueOnce(new Error('No connection.'));
  const editor = await editing({ storage, postId: 1, registry }, p('ignored'));
  await expect.poll(spoken).toContain('This post could not be loaded. No connection.');
  await click('Try again');
  await screen.findByText(/You do not have permission to change this post/, { selector: '.quoin-notice *' });
  expect(document.activeElement).not.toBe(document.body);
  expect([title().readOnly, paragraph().isContentEditable, editor.changes]).toEqual([true, false, []]);
  title().focus();
  expect([await pressSave(), screen.queryByRole('button', { name: 'Save' })]).toEqual([true, null]);
});

test('at 320 px, a draft is restored and a failed save offers the text', async () => {
  const { storage, memory } = site();
  await memory.drafts.put('post/1', {
    key: 'a',
    title: 'Lost',
    content: p('found'),
    revision: '0',
    time: 1e12,
  });
  await open(storage, { style: { width: 320 } });
  await expect.poll(spoken).toMatch(/unsaved changes from Sep \d, 2001.*The post has been changed since/);
  const middle = (name) => {
    const { top, bottom } = screen.getByRole('button', { name }).getBoundingClientRect();
    return Math.round((top + bottom) / 2);
  };
  expect([middle('Save'), middle('More tools')]).toEqual([middle('Undo'), middle('Undo')]);
  await click('Restore');
  expect([title().value, paragraph().textContent]).toEqual(['Lost', 'found']);
  expect(document.activeElement.closest('.quoin-editor')).not.toBeNull();

  storage.update.mockRejectedValueOnce(new StorageError('full', 'The disk is full.'));
  await click('Save');
  await expect.poll(spoken).toContain('There is no room to save the post. The disk is full.');
  await expectNoViolations();
  const copy = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue();
  const follow = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {});
  await click('Download');
  await click('Copy');
  const [[link], [[copied]]] = [follow.mock.contexts, copy.mock.calls];
  vi.restoreAllMocks();
  expect([link.download, await (await fetch(link.href)).text()]).toEqual(['Lost.html', p('found')]);
  expect(copied).toBe(`Lost\n\n${p('found')}`);
  await click('Try again');
  await expect.poll(status).toBe('Saved');
  await expect.poll(() => document.activeElement).not.toBe(document.body);
});

test('a newer version is found on focus, looked at, taken, and undone', async () => {
  const { storage, memory } = site();
  const editor = await open(storage);
  await selectText(paragraph(), 3);
  await editor.type('!');
  await memory.update('post', 1, { title: 'Theirs', content: p('their text') });
  window.dispatchEvent(new Event('focus'));
  await expect.poll(spoken).toContain('A newer version was saved');
  expect([document.activeElement, status()]).toEqual([paragraph(), 'Not saved']);
  await click('Compare');
  const dialog = within(screen.getByRole('dialog'));
  expect(dialog.getAllByRole('listitem').at(-1).textContent.replace(/\s+/g, ' ').trim()).toBe(
    '[Only in this editor: one!] [Only in the other version: their text]',
  );
  const lineOf = (tag) => getComputedStyle(document.querySelector(`dialog li ${tag}`)).textDecorationLine;
  expect([lineOf('del'), lineOf('ins')]).toEqual(['line-through', 'underline']);
  await expectNoViolations();
  await click('Both whole', 'radio');
  await expect
    .poll(() => dialog.getByRole('group', { name: 'Their version' }).textContent)
    .toContain('their text');
  await userEvent.click(dialog.getByRole('button', { name: 'Take theirs' }));
  expect([title().value, editor.markup, status()]).toEqual(['Theirs', p('their text'), 'Saved']);
  await expect.poll(() => document.activeElement.closest('.quoin-editor')).not.toBeNull();
  await press('Control+z');
  expect([title().value, editor.markup]).toEqual(['First', p('one!')]);
});
