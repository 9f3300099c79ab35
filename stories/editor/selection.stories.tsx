import { expect, userEvent, waitFor, within } from 'storybook/test';
import { createRegistry } from 'quoin/blocks';
import '../../src/editor.css';
import { Editor } from 'quoin/editor';
import { registerCoreBlocks } from 'quoin/library';
import { BareEditor } from './bare-editor.js';

const registry = createRegistry();
registerCoreBlocks(registry);

const block = (name, html) => `<!-- wp:${name} -->\n${html}\n<!-- /wp:${name} -->`;
const paragraph = (text) => block('paragraph', `<p>${text}</p>`);

const post = [
  block('heading', '<h2 class="wp-block-heading">Locking up</h2>'),
  paragraph(
    'The page is laid on the stone, and the chase is set round it. Furniture fills the gaps, and the quoins go in last.',
  ),
  block('separator', '<hr class="wp-block-separator has-alpha-channel-opacity"/>'),
  block(
    'quote',
    `<blockquote class="wp-block-quote">${paragraph('Tighten each a little, and none too much.')}</blockquote>`,
  ),
].join('\n\n');

/** A selection can be text across several blocks, one block, or a run of them. */
export default {
  title: 'Editor/Selection',
  component: Editor,
  args: { label: 'Post', defaultValue: post },
  render: (args) => <BareEditor {...args} registry={registry} />,
  parameters: {
    showsProps: false,
    keyboard: [
      ['Shift+arrows, Shift+Home, Shift+End', 'Extend the selection of text, or of blocks.'],
      ['Mod+Shift+Home, Mod+Shift+End', 'Select text to the start or the end of the post.'],
      ['Mod+A', 'Selects the text, then its block, its neighbours, their parent and the whole post.'],
      ['Escape', 'Selects the block. Pressed again, it deselects.'],
      ['Tab, Shift+Tab, Down, Up', 'With a block selected, step between blocks.'],
      ['Right, Left', 'With a block selected, go into a container and out of it.'],
      ['Enter', 'Edits the selected block.'],
      ['Backspace, Delete', 'Remove what is selected.'],
    ],
  },
};

async function pressInParagraph(canvasElement, keys) {
  within(canvasElement).getAllByRole('textbox', { name: 'Paragraph' })[0].focus();
  await userEvent.keyboard(keys);
}

/** Text is selected across blocks by dragging, or with Shift. Typing, cutting and pasting act on all of it. */
export const TextAcrossBlocks = {
  async play({ canvasElement }) {
    await pressInParagraph(canvasElement, '{Control>}{Shift>}{End}{/Shift}{/Control}');
    await waitFor(() => expect(canvasElement.querySelector('[data-in-selection]')).toBeVisible());
  },
};

/** Escape selects the block as a whole. */
export const OneBlock = {
  tags: ['!autodocs'],
  async play({ canvasElement }) {
    await pressInParagraph(canvasElement, '{Escape}');
    await expect(await within(canvasElement).findByRole('application')).toHaveFocus();
  },
};

export const SeveralBlocks = {
  tags: ['!autodocs'],
  async play({ canvasElement }) {
    await pressInParagraph(canvasElement, '{Escape}{Shift>}{End}{/Shift}');
    await waitFor(() => expect(canvasElement.querySelectorAll('[data-in-selection]')).toHaveLength(3));
  },
};
