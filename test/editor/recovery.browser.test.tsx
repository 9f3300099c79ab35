import { cleanup, render, screen, within } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { Editor } from '../../src/editor/index.js';
import { expectNoViolations } from '../support/axe.js';
import { click, coreRegistry, p, post, press, selectText } from './editing.js';
import { FIRST, SECOND, site } from './saving-site.js';

const registry = coreRegistry();
const link = (label) => `<!-- wp:navigation-link {"label":"${label}","url":"/"} /-->`;
const status = () => document.querySelector('.quoin-save__status')?.textContent;
const field = (text) => screen.findByText(text, { selector: '.quoin-rich-text, .quoin-rich-text *' });
const notice = (text) => screen.findByText(text, { selector: '.quoin-notice *' });

function sharing() {
  const content = post(p('one'), '<!-- wp:block {"ref":5} /-->', '<!-- wp:navigation {"ref":6} /-->');
  const { storage, memory } = site({
    posts: [{ ...FIRST, content }, SECOND],
    blocks: [{ id: 5, title: 'Sign-off', content: p('Bye') }],
    menus: [{ id: 6, title: 'Main', content: link('Home') }],
  });
  delete storage.autosave;
  return {
    storage,
    memory,
    content,
    stored: async (kind, id) => (await memory.get(kind, id)).content,
    drafts: async (name) => (await memory.drafts.list(name)).map((draft) => draft.content),
  };
}

/** As after a reload: a copy of the storage shares nothing that is in memory. */
function start(storage, props) {
  cleanup();
  const fresh = { ...storage };
  const editor = (postId) => (
    <Editor label="Post" registry={registry} storage={fresh} postId={postId} {...props} />
  );
  const { rerender } = render(editor(1), { wrapper: StrictMode });
  return (postId) => rerender(editor(postId));
}

async function append(text, more) {
  await selectText(await field(text), text.length);
  await userEvent.keyboard(more);
}

async function editBlock(more) {
  await userEvent.click(await screen.findByRole('button', { name: 'Edit' }));
  await append('Bye', more);
}

const restore = async () => userEvent.click(await screen.findByRole('button', { name: 'Restore' }));

describe('an open edit of a reusable block', () => {
  test('is unsaved, is in a draft, and is saved with the post from any view, where the caret stays', async () => {
    const { storage, stored, drafts } = sharing();
    start(storage);
    await editBlock('!');
    expect(status()).toBe('Unsaved changes');
    await expect.poll(() => drafts('block/5')).toEqual([p('Bye!')]);
    await press('Control+s');
    await expect.poll(status).toBe('Saved');
    expect([await stored('block', 5), await drafts('block/5')]).toEqual([p('Bye!'), []]);
    await userEvent.keyboard('?');
    await press('Control+Alt+Shift+c');
    expect(status()).toBe('Unsaved changes');
    await press('Control+s');
    await expect.poll(() => stored('block', 5)).toBe(p('Bye!?'));
  });

  test('outlasts another post and an unmount, and comes back with the draft of its post', async () => {
    const { storage, stored, drafts } = sharing();
    const turnTo = start(storage);
    await editBlock('!');
    turnTo(2);
    await field('two');
    expect(status()).toBe('Saved');
    turnTo(1);
    await notice(/unsaved changes to the reusable block “Sign-off”/);
    await expectNoViolations();
    await restore();
    await expect.poll(() => document.activeElement.textContent).toBe('Bye!');

    await userEvent.keyboard('{End}?');
    (await field('one')).focus();
    await userEvent.keyboard('{End} more');
    start(storage);
    await restore();
    await Promise.all([field('one more'), field('Bye!?')]);
    await press('Control+s');
    await expect.poll(() => stored('block', 5)).toBe(p('Bye!?'));
    await expect.poll(() => drafts('block/5')).toEqual([]);
  });

  test('has a draft where the host saves the post, and none once it is detached', async () => {
    const { storage, content, drafts } = sharing();
    const props = { savesPost: false, defaultValue: content };
    start(storage, props);
    await editBlock('!');
    start(storage, props);
    await restore();
    await field('Bye!');
    await click('Detach');
    await expect.poll(() => drafts('block/5')).toEqual([]);
    await press('Control+z');
    await expect.poll(() => drafts('block/5')).toEqual([p('Bye!')]);
  });

  test('goes over a newer version only when asked, and both that and a cancelled edit are kept', async () => {
    const { storage, memory, stored, drafts } = sharing();
    start(storage);
    await editBlock('!');
    await memory.update('block', 5, { content: p('Theirs') });
    await press('Control+s');
    await screen.findByRole('button', { name: 'Save anyway' });
    expect([await stored('block', 5), status()]).toEqual([p('Theirs'), 'Unsaved changes']);
    await click('Save anyway');
    await userEvent.click(await screen.findByRole('button', { name: 'Edit' }));
    await append('Bye!', '?');
    await click('Cancel');
    await expect.poll(() => drafts('block/5/replaced')).toEqual([p('Bye!?'), p('Theirs')]);

    start(storage);
    await screen.findByRole('button', { name: 'Edit' });
    await click('More tools');
    await click('Replaced versions…', 'menuitem');
    const versions = await screen.findByRole('combobox', { name: 'Version' });
    await userEvent.selectOptions(
      versions,
      screen.getByRole('option', { name: /Sign-off · Saved elsewhere/ }),
    );
    await restore();
    await expect.poll(() => document.activeElement.textContent).toBe('Theirs');
  });
});

test('a menu that could not be saved is in a draft, is offered after a reload, and is saved with the post', async () => {
  const { storage, memory, stored, drafts } = sharing();
  storage.update.mockRejectedValue(new Error('No connection.'));
  start(storage);
  await append('Home', 's');
  expect(status()).toBe('Unsaved changes');
  start(storage);
  await notice(/unsaved changes to the menu “Main”/);
  await restore();
  await notice(/The menu was not saved/);
  storage.update.mockImplementation(memory.update);
  await append('Homes', '!');
  await press('Control+s');
  await expect.poll(status).toBe('Saved');
  expect([await stored('menu', 6), await drafts('menu/6')]).toEqual([link('Homes!'), []]);
});

test('what Keep mine went over is found after a reload, compared, deleted, kept and restored, by keyboard', async () => {
  const { storage, memory } = site();
  start(storage);
  await append('one', ' of mine');
  await memory.update('post', 1, { content: p('one of theirs') });
  await press('Control+s');
  await userEvent.click(await screen.findByRole('button', { name: 'Keep mine' }));
  await expect.poll(status).toBe('Saved');

  start(storage);
  const opener = await screen.findByRole('button', { name: 'Replaced versions' });
  const enter = async (name) => {
    (await screen.findByRole('button', { name })).focus();
    await press('Enter');
  };
  await enter('Replaced versions');
  const differences = await screen.findByRole('group', { name: 'Differences' });
  expect(differences.querySelector('ins')).toHaveTextContent('theirs');
  expect(screen.getByText(/^1 difference\./)).toBeVisible();
  await expectNoViolations();
  await press('Escape');
  expect(opener).toHaveFocus();

  await press('Enter');
  await enter('Delete');
  await within(screen.getByRole('dialog')).findByText(/There are none/);
  expect(screen.getByRole('dialog')).toContainElement(document.activeElement);
  await enter('Keep it');
  await enter('Restore');
  await field('one of theirs');
  await expect.poll(() => document.activeElement.closest('.quoin-editor')).not.toBeNull();
});

test('code that a lock refused is kept when it is discarded', async () => {
  const { storage, memory } = site();
  start(storage, { templateLock: 'all' });
  await append('one', '!');
  await press('Control+Alt+Shift+c');
  const typed = post(p('one!'), p('refused'));
  await userEvent.fill(await screen.findByRole('textbox', { name: 'Markup of the post' }), typed);
  await userEvent.click(await screen.findByRole('button', { name: 'Discard them' }));
  await expect.poll(() => memory.drafts.list('post/1/replaced')).toMatchObject([{ content: typed }]);
});

test('a stored post that cannot be opened can be downloaded', async () => {
  const content = '<!-- wp:group -->'.repeat(300);
  start(site({ posts: [{ ...FIRST, content }] }).storage);
  const follow = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {});
  await userEvent.click(await screen.findByRole('button', { name: 'Download' }));
  await expect.poll(() => follow.mock.contexts).toHaveLength(1);
  const [{ download, href }] = follow.mock.contexts;
  follow.mockRestore();
  expect([download, await (await fetch(href)).text()]).toEqual(['First.html', content]);
});
