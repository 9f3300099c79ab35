import { Heading3, Users } from 'lucide-react';
import { userEvent, waitFor, within } from 'storybook/test';
import { createRegistry } from 'quoin/blocks';
import '../../src/editor.css';
import { Editor, Inserter } from 'quoin/editor';
import { registerCoreBlocks } from 'quoin/library';
import { BareEditor } from './bare-editor.js';

const registry = createRegistry();
registerCoreBlocks(registry);
registry.registerBlockVariation('core/heading', {
  name: 'minor',
  title: 'Minor heading',
  description: 'Starts a part of a section.',
  icon: Heading3,
  attributes: { level: 3 },
  example: { attributes: { content: 'Locking up the forme' } },
});

const post = (...texts) =>
  texts.map((text) => `<!-- wp:paragraph -->\n<p>${text}</p>\n<!-- /wp:paragraph -->`).join('\n\n');
const ornament = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><path d="M1 0 2 1 1 2 0 1z" fill="#c2562d"/></svg>',
)}`;

const teams = ['Archive', 'Bindery', 'Composing room', 'Front desk', 'Press room'];
const mentions = {
  name: 'teams',
  label: 'Teams',
  triggerPrefix: '@',
  options: teams,
  getOptionLabel: (team) => team,
  getOptionIcon: () => Users,
  getOptionCompletion: (team) => `@${team} `,
};

const renderWhole = (args) => <Editor key={args.defaultValue} label="Post" registry={registry} {...args} />;

export default {
  title: 'Editor/Inserter',
  component: Inserter,
  args: { defaultValue: post('The proofs are ready.', 'Send them on by Friday.') },
  render: (args) => <BareEditor key={args.defaultValue} label="Post" registry={registry} {...args} />,
  parameters: {
    showsProps: false,
    keyboard: [
      ['Enter', 'In the search field, adds the best match.'],
      ['Down', 'Goes from the search field to the blocks, where the arrows move in two dimensions.'],
      ['/', 'In an empty paragraph, lists the blocks that can take its place.'],
      ['Up, Down, Enter', 'Move through suggestions, and choose one.'],
      ['Left, Right, Enter', 'Select an inline object, and edit it.'],
      ['Escape', 'Closes the list or the form.'],
    ],
  },
};

async function focusText(canvasElement) {
  const canvas = within(canvasElement);
  const [field] = canvas.getAllByRole('textbox', { name: 'Paragraph' });
  await userEvent.click(field);
  field.ownerDocument.getSelection().collapse(field, field.childNodes.length);
  return canvas;
}

/** With the caret in text, inline objects come first and the spot is marked. */
export const Open = {
  render: renderWhole,
  args: { defaultPreferences: { recentBlocks: ['core/heading/minor', 'core/image', 'core/list'] } },
  async play({ canvasElement }) {
    const canvas = await focusText(canvasElement);
    await userEvent.click(canvas.getByRole('button', { name: 'Add block' }));
    await canvas.findByRole('dialog', { name: 'Add block' });
  },
};

/** It asks which block, unless only one fits. */
export const Appender = {
  args: {
    defaultValue:
      '<!-- wp:group {"layout":{"type":"flex"}} -->\n<div class="wp-block-group"></div>\n<!-- /wp:group -->',
  },
  async play({ canvasElement }) {
    const canvas = within(canvasElement);
    await userEvent.click(await canvas.findByRole('button', { name: 'Add block to Group' }));
    await canvas.findByRole('dialog');
  },
};

/** Point at the space between two blocks. */
export const BetweenBlocks = {
  async play({ canvasElement }) {
    const canvas = within(canvasElement);
    // The canvas starts to follow the pointer a moment after it is drawn.
    await waitFor(
      async () => {
        const { left, top } = canvas
          .getAllByRole('textbox', { name: 'Paragraph' })[1]
          .getBoundingClientRect();
        const target = canvas.getByRole('group', { name: 'Content' });
        await userEvent.pointer({ target, coords: { clientX: left + 20, clientY: top - 4 } });
        await canvas.findByRole('button', { name: 'Add block here' }, { timeout: 200 });
      },
      { timeout: 10_000 },
    );
  },
};

export const SlashMenu = {
  args: { defaultValue: '' },
  async play({ canvasElement }) {
    const canvas = await focusText(canvasElement);
    await userEvent.keyboard('/');
    await canvas.findByRole('listbox', { name: 'Blocks' });
  },
};

/** A completer of your own, given in `completers`. */
export const Mentions = {
  args: { completers: [mentions] },
  async play({ canvasElement }) {
    const canvas = await focusText(canvasElement);
    await userEvent.keyboard('@');
    await canvas.findByRole('listbox', { name: 'Teams' });
  },
};

export const InlineImage = {
  args: {
    defaultValue: post(`Set by hand <img style="width: 16px;" src="${ornament}" alt="A lozenge"> in lead.`),
  },
  async play({ canvasElement }) {
    const canvas = within(canvasElement);
    await userEvent.click(canvas.getByRole('img', { name: 'A lozenge' }));
    await userEvent.keyboard('{Enter}');
    await canvas.findByRole('dialog', { name: 'Inline image' });
  },
};
