import { expect, userEvent, within } from 'storybook/test';
import { createRegistry } from 'quoin/blocks';
import '../../src/editor.css';
import { Editor, ListView as List } from 'quoin/editor';
import { registerCoreBlocks } from 'quoin/library';
import { BareEditor } from './bare-editor.js';

const registry = createRegistry();
registerCoreBlocks(registry);

const post = `<!-- wp:heading -->
<h2 class="wp-block-heading" id="ink">Mixing ink</h2>
<!-- /wp:heading -->

<!-- wp:paragraph -->
<p>Good ink is stiff. Work it on the slab until the <em>ink</em> hisses under the roller.</p>
<!-- /wp:paragraph -->

<!-- wp:group {"metadata":{"name":"Workshop note"}} -->
<div class="wp-block-group"><!-- wp:heading {"level":4} -->
<h4 class="wp-block-heading">In cold weather</h4>
<!-- /wp:heading -->

<!-- wp:paragraph {"lock":{"move":true,"remove":true}} -->
<p>Warm the slab first, and never the ink.</p>
<!-- /wp:paragraph --></div>
<!-- /wp:group -->`;

/** Ways through a long post: the list view, the outline, find, and every command by its name or its keys. */
export default {
  title: 'Editor/Getting about',
  component: Editor,
  args: { label: 'Post', defaultValue: post },
  render: (args) => <Editor key={args.defaultValue} {...args} registry={registry} />,
  parameters: {
    showsProps: false,
    keyboard: [
      [
        'Alt+Shift+O',
        'Opens the overview and goes to it. From inside, closes it. On a Mac it is Control+Option+O.',
      ],
      ['Arrows', 'In the list view, move between rows and their buttons, and expand or collapse a row.'],
      ['Enter, Space', 'Select the row’s block. Enter on a selected row goes to the block.'],
      ['Shift+Arrows', 'Select several blocks.'],
      ['Backspace, Delete', 'Remove the row’s block. Other block shortcuts act on it too.'],
      ['Escape', 'Goes back to the caret. From the find bar, goes to the current match.'],
      [
        'Mod+Shift+F',
        'Opens find and replace. There, Enter and Shift+Enter go to the next and previous match.',
      ],
      ['Mod+Alt+K, Mod+Shift+P', 'Open the command palette.'],
      ['Alt+Shift+H, Mod+/', 'Open the list of shortcuts, where they can be changed.'],
    ],
  },
};

async function openOverview(canvasElement) {
  const canvas = within(canvasElement);
  await userEvent.click(canvas.getByText('In cold weather'));
  await userEvent.click(canvas.getByRole('button', { name: 'Overview' }));
  await canvas.findByRole('treegrid');
  return canvas;
}

const renderBare = (args) => <BareEditor {...args} registry={registry} />;

async function pressInText(canvasElement, keys) {
  const canvas = within(canvasElement);
  await userEvent.click(canvas.getByText('In cold weather'));
  const mod = /Mac/.test(navigator.platform) ? 'Meta' : 'Control';
  await userEvent.keyboard(`{${mod}>}${keys}{/${mod}}`);
  return canvas;
}

/** Every block as a row, to select, move, drag or remove. */
export const ListView = {
  async play({ canvasElement }) {
    await openOverview(canvasElement);
  },
};

/** The list view by itself, beside a canvas. */
export const RowOptions = {
  tags: ['!autodocs'],
  render: (args) => (
    <BareEditor {...args} registry={registry}>
      <List style={{ inlineSize: '18rem' }} />
    </BareEditor>
  ),
  async play({ canvasElement }) {
    const canvas = within(canvasElement);
    await userEvent.click(await canvas.findByText('Workshop note'));
    canvas.getByRole('button', { name: 'Options for Workshop note' }).focus();
    await userEvent.keyboard('{Enter}');
    await canvas.findByRole('menu');
  },
};

/** The post's length, and its headings with any level that they skip. */
export const Outline = {
  async play({ canvasElement }) {
    const canvas = await openOverview(canvasElement);
    await userEvent.click(canvas.getByRole('tab', { name: 'Outline' }));
    await expect(await canvas.findByText('Skips level 3')).toBeVisible();
  },
};

/** It searches captions and alt text too. */
export const FindAndReplace = {
  async play({ canvasElement }) {
    const canvas = await pressInText(canvasElement, '{Shift>}F{/Shift}');
    await userEvent.type(await canvas.findByRole('textbox', { name: 'Find' }), 'ink{Enter}');
    await canvas.findByText(/^\d of 4$/);
  },
};

export const KeyboardShortcuts = {
  render: renderBare,
  tags: ['!autodocs'],
  async play({ canvasElement }) {
    const canvas = await pressInText(canvasElement, '/');
    const dialog = within(await canvas.findByRole('dialog', { name: 'Keyboard shortcuts' }));
    await userEvent.type(dialog.getByRole('searchbox'), 'move');
  },
};

export const CommandPalette = {
  render: renderBare,
  tags: ['!autodocs'],
  async play({ canvasElement }) {
    const canvas = await pressInText(canvasElement, '{Shift>}P{/Shift}');
    await canvas.findByRole('dialog', { name: 'Commands' });
  },
};
