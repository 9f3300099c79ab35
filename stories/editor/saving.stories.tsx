import { useState } from 'react';
import { expect, userEvent, within } from 'storybook/test';
import { createRegistry } from 'quoin/blocks';
import '../../src/editor.css';
import { Editor } from 'quoin/editor';
import { registerCoreBlocks } from 'quoin/library';
import { createMemoryStorage, StorageError } from 'quoin/storage';

const registry = createRegistry();
registerCoreBlocks(registry);

const paragraph = (text) => `<!-- wp:paragraph -->\n<p>${text}</p>\n<!-- /wp:paragraph -->`;
const post = {
  id: 1,
  title: 'Locking up the forme',
  content: paragraph('Tighten each quoin a little at a time.'),
};
const longer = `${post.content}\n\n${paragraph('Then lift the forme, to see that nothing drops.')}`;

/** A storage with a draft left in it, as after a crash, whose first save fails. */
function createTroubledStorage() {
  const storage = createMemoryStorage({ posts: [post] });
  const time = Date.UTC(2025, 2, 14, 16, 20);
  storage.drafts.put('post/1', { key: 'crashed', title: post.title, content: longer, revision: '1', time });
  let hasFailed = false;
  return {
    ...storage,
    autosave: undefined,
    async update(...args) {
      if (hasFailed) return storage.update(...args);
      hasFailed = true;
      throw new StorageError('unavailable', 'The site could not be reached.');
    },
  };
}

/** A storage in which someone else saves the post just before you do. */
function createSharedStorage() {
  const storage = createMemoryStorage({ posts: [post] });
  return {
    ...storage,
    autosave: undefined,
    async update(kind, id, changes, revision) {
      if (revision === '1') await storage.update(kind, id, { content: longer });
      return storage.update(kind, id, changes, revision);
    },
  };
}

function Saving({ createStorage, ...props }) {
  const [storage] = useState(createStorage);
  return <Editor {...props} registry={registry} storage={storage} postId={1} />;
}

async function changeAndSave(canvasElement) {
  const canvas = within(canvasElement);
  await userEvent.click(await canvas.findByRole('textbox', { name: 'Title' }));
  await userEvent.paste(', again');
  await userEvent.click(canvas.getByRole('button', { name: 'Save' }));
  return canvas;
}

/** With a `storage`, the editor opens and saves the post itself, and keeps the text when something goes wrong. */
export default {
  title: 'Editor/Saving',
  component: Editor,
  args: { label: 'Post' },
  parameters: {
    showsProps: false,
    keyboard: [
      ['Mod+S', 'Saves, from anywhere in the editor.'],
      ['Enter, Down, Tab', 'From the title, go to the first block.'],
      ['Up, Shift+Tab', 'From the first block, go to the title.'],
    ],
  },
};

/** A save has failed, and a draft from before a crash is on offer. Trying again works. */
export const FailureAndRestore = {
  render: (args) => <Saving {...args} createStorage={createTroubledStorage} />,
  async play({ canvasElement }) {
    const canvas = await changeAndSave(canvasElement);
    await expect(await canvas.findByRole('button', { name: 'Try again' })).toBeVisible();
    await expect(await canvas.findByRole('button', { name: 'Restore' })).toBeVisible();
  },
};

/** Someone else has saved the post. Their version can be read before either is chosen. */
export const NewerVersion = {
  render: (args) => <Saving {...args} createStorage={createSharedStorage} />,
  async play({ canvasElement }) {
    const canvas = await changeAndSave(canvasElement);
    await expect(await canvas.findByRole('button', { name: 'Keep mine' })).toBeVisible();
  },
};

/** The text that was not chosen stays on the device, where it can be compared, restored or downloaded. */
export const ReplacedVersions = {
  render: NewerVersion.render,
  async play({ canvasElement }) {
    const canvas = await changeAndSave(canvasElement);
    await userEvent.click(await canvas.findByRole('button', { name: 'Keep mine' }));
    await userEvent.click(await canvas.findByLabelText('Replaced versions'));
    await expect(await canvas.findByRole('group', { name: 'Differences' })).toBeInTheDocument();
  },
};
