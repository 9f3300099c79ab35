import { expect, userEvent, within } from 'storybook/test';
import { createMemoryStorage } from 'quoin/storage';
import { blockStories, make, post, registry, text } from './making.js';

const item = (label, ...inner) =>
  make(
    inner.length ? 'navigation-submenu' : 'navigation-link',
    { label, url: 'https://example.com/' },
    ...inner,
  );

const storage = createMemoryStorage({
  blocks: [
    {
      id: 1,
      title: 'Opening hours',
      content: registry.serialize([
        text('The workshop is open from <strong>ten to six</strong>, Tuesday to Saturday.'),
      ]),
    },
  ],
  menus: [
    {
      id: 2,
      title: 'Main',
      content: registry.serialize([
        item('Home'),
        item('Journal', item('Essays'), item('Notes')),
        item('Workshops'),
        item('About'),
      ]),
    },
  ],
  classicMenus: [{ id: 1, name: 'Footer', items: [{ label: 'Privacy', url: 'https://example.com/' }] }],
});

/** Reusable blocks and menus are kept in a `storage`, and a post holds only their ids. */
export default {
  ...blockStories,
  title: 'Block library/Stored content',
  args: { ...blockStories.args, storage, savesPost: false },
  parameters: {
    showsProps: false,
    keyboard: [
      ['Tab', 'On a reusable block, goes through the buttons of its panel.'],
      ['Enter', 'In the label of a menu link, adds another link.'],
      ['Backspace', 'In an empty label, removes the link.'],
      ['Mod+K', 'In a label, sets the address.'],
    ],
  },
};

/** Two instances of one reusable block. Edit either, and both change when it is saved. */
export const ReusableBlock = {
  args: post(make('block', { ref: 1 }), text('Or write to us.'), make('block', { ref: 1 })),
};

export const EditingAReusableBlock = {
  args: post(make('block', { ref: 1 })),
  async play({ canvasElement }) {
    const canvas = within(canvasElement);
    await userEvent.click(await canvas.findByRole('button', { name: 'Edit' }));
    await expect(await canvas.findByRole('button', { name: 'Save' })).toBeVisible();
  },
};

/** Links and a submenu, kept in a stored menu. */
export const Navigation = { args: post(make('navigation', { ref: 2 })) };
