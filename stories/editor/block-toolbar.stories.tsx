import { expect, userEvent, within } from 'storybook/test';
import { createRegistry } from 'quoin/blocks';
import '../../src/editor.css';
import { Editor } from 'quoin/editor';
import { registerCoreBlocks } from 'quoin/library';
import { BareEditor } from './bare-editor.js';

const registry = createRegistry();
registerCoreBlocks(registry);
registry.registerBlockStyle('core/heading', { name: 'ruled', label: 'Ruled' });

const paragraph = (text) => `<!-- wp:paragraph --><p>${text}</p><!-- /wp:paragraph -->`;
const column = (inner) => `<!-- wp:column --><div class="wp-block-column">${inner}</div><!-- /wp:column -->`;

const markup = `<!-- wp:heading --><h2 class="wp-block-heading">Locking up a forme</h2><!-- /wp:heading -->
${paragraph('Lay the chase on the stone, and slide the type into it.')}
<!-- wp:columns --><div class="wp-block-columns">${column(paragraph('Furniture fills the space.'))}${column(paragraph('Quoins hold it tight.'))}</div><!-- /wp:columns -->
<!-- wp:paragraph {"lock":{"move":true,"remove":false}} --><p>Lift one corner, to test it.</p><!-- /wp:paragraph -->`;

const renderWhole = (args) => <Editor {...args} registry={registry} />;

/** The tools of the selected block. They float by it, or stay under the header by choice and on a small screen. */
export default {
  title: 'Editor/Block toolbar',
  component: Editor,
  args: { label: 'Post', defaultValue: markup },
  render: (args) => <BareEditor {...args} registry={registry} />,
  parameters: {
    showsProps: false,
    keyboard: [
      ['Alt+F10, F10', 'Goes to the toolbar. Escape goes back to the caret.'],
      ['Arrows', 'Move between its items. While it floats, Tab moves between its groups.'],
      ['Mod+Alt+Shift+T, Mod+Alt+Shift+Y', 'Move the block back, and on.'],
      [
        'Mod+Alt+Shift+N, Mod+Alt+Shift+O',
        'Move the block into the container beside it, and out of its own.',
      ],
      ['Mod+Alt+Shift+M', 'Lists every place that the block can go.'],
      ['Mod+Shift+D', 'Duplicates the block.'],
      ['Mod+G, Mod+Shift+G', 'Group, and ungroup.'],
      ['Escape', 'Cancels a drag.'],
    ],
  },
};

/** A story that selects the block with this text, presses a button of its toolbar, and expects what that opens. */
function showing(text, button, role = 'menu') {
  return async ({ canvasElement }) => {
    const canvas = within(canvasElement);
    canvas.getByText(text).focus();
    const toolbar = await canvas.findByRole('toolbar', { name: 'Block tools' });
    if (!button) return expect(toolbar).toBeVisible();
    await userEvent.click(await within(toolbar).findByRole('button', { name: button }));
    await expect(await canvas.findByRole(role)).toBeInTheDocument();
  };
}

/** It floats by the selected block, and is out of the way while you type. */
export const Floating = { play: showing(/^Furniture/) };

/** "Fixed block toolbar" in the header's menu keeps it in one place. On a phone it is always there. */
export const Fixed = {
  render: renderWhole,
  args: { defaultPreferences: { hasFixedToolbar: true } },
  play: showing(/^Lay the chase/),
};

export const Switcher = { tags: ['!autodocs'], play: showing(/^Locking up/, /^Change type/) };

export const Position = { tags: ['!autodocs'], play: showing(/^Locking up/, 'Position and width') };

export const Formats = { tags: ['!autodocs'], play: showing(/^Lay the chase/, 'More formats') };

export const Options = { tags: ['!autodocs'], play: showing(/^Lay the chase/, 'Options') };

export const Lock = { tags: ['!autodocs'], play: showing(/^Lift one/, /^Locked/, 'dialog') };

export const MoveTo = { tags: ['!autodocs'], play: showing(/^Lay the chase/, /^Drag/, 'dialog') };
