import { expect, userEvent, within } from 'storybook/test';
import { createRegistry } from 'quoin/blocks';
import '../../src/editor.css';
import { Editor } from 'quoin/editor';
import { registerCoreBlocks } from 'quoin/library';
import { lighthouse } from '../pictures/index.js';

const registry = createRegistry();
registerCoreBlocks(registry);

const post = `<!-- wp:heading -->
<h2 class="wp-block-heading">A walk to the lighthouse</h2>
<!-- /wp:heading -->

<!-- wp:paragraph -->
<p>The causeway is dry for three hours either side of low water. For this week’s tides, <a href="#tides">click here</a>.</p>
<!-- /wp:paragraph -->

<!-- wp:image -->
<figure class="wp-block-image"><img src="${lighthouse}" alt="IMG_2041.jpg"/></figure>
<!-- /wp:image -->

<!-- wp:heading {"level":4} -->
<h4 class="wp-block-heading">What to bring</h4>
<!-- /wp:heading -->

<!-- wp:paragraph -->
<p>Boots, a flask, and more time than you think.</p>
<!-- /wp:paragraph -->`;

/** The checker finds what would keep some readers out of a post, as it is written, and offers a fix for most of it. */
export default {
  title: 'Editor/Accessibility checks',
  component: Editor,
  args: { label: 'Post', defaultValue: post },
  render: (args) => <Editor key={args.defaultValue} {...args} registry={registry} />,
  parameters: {
    showsProps: false,
    keyboard: [
      ['Mod+Alt+Shift+A', 'Opens the checks and goes to them. From inside, closes them.'],
      ['Tab', 'Moves through the issues and their fixes.'],
      ['Enter, Space', 'On an issue, go to its block. On a fix, make it and go to the next issue.'],
      ['Escape', 'Cancels a fix that asks for text, or else goes back to the post.'],
    ],
  },
};

export const Issues = {
  async play({ canvasElement }) {
    const canvas = within(canvasElement);
    await userEvent.click(canvas.getByRole('button', { name: /^Accessibility checks/ }));
    await expect(await canvas.findByText('3 issues')).toBeVisible();
  },
};
