import { expect, userEvent, within } from 'storybook/test';
import { createRegistry } from 'quoin/blocks';
import '../../src/editor.css';
import { Editor } from 'quoin/editor';
import { registerCoreBlocks } from 'quoin/library';
import { wordCount } from './word-count.js';

const registry = createRegistry();
registerCoreBlocks(registry);

const post = `<!-- wp:heading -->
<h2 class="wp-block-heading">The first proof</h2>
<!-- /wp:heading -->

<!-- wp:paragraph -->
<p>A proof is pulled on the cheapest paper in the shop, and read by someone who did not set it. Ours had a letter upside down in the title, and three of us had missed it.</p>
<!-- /wp:paragraph -->

<!-- wp:paragraph -->
<p>The second proof was clean, which worried us more.</p>
<!-- /wp:paragraph -->`;

/** A plugin adds sidebars, panels and menu items to the editor. The tour shows a new user round it. */
export default {
  title: 'Editor/Plugins and tour',
  component: Editor,
  args: { label: 'Post', defaultValue: post },
  render: (args) => <Editor key={args.defaultValue} {...args} registry={registry} />,
  parameters: {
    showsProps: false,
    keyboard: [
      ['Escape', 'In a sidebar, goes back to what opened it. In the tour, ends it.'],
      ['F6, Shift+F6', 'Move between the regions, of which an open sidebar is one.'],
      ['Alt+F9, then Shift+Tab', 'Goes to the Post and Block tabs of the settings.'],
      ['Left, Right', 'Choose between those tabs, or step through the tour.'],
    ],
  },
};

/** One plugin with every fill: a sidebar, a panel on the Post tab, an item in each menu and the button to leave by. */
export const WordCount = {
  args: { plugins: [wordCount] },
  async play({ canvasElement }) {
    const canvas = within(canvasElement);
    await userEvent.click(canvas.getByRole('button', { name: 'More tools' }));
    await userEvent.click(await canvas.findByRole('menuitemcheckbox', { name: 'Word count' }));
    await expect(await canvas.findByText('48 of 100')).toBeVisible();
  },
};

/** Nothing stores the preferences here, so the tour shows each time. */
export const Tour = {
  args: { tour: true },
  async play({ canvasElement }) {
    const name = 'Tour of the editor';
    // It takes focus by itself only if nothing else has it.
    (await within(canvasElement).findByRole('dialog', { name }, { timeout: 10_000 })).focus();
  },
};
