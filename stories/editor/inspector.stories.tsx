import { userEvent, within } from 'storybook/test';
import { createRegistry } from 'quoin/blocks';
import '../../src/editor.css';
import { BlockInspector } from 'quoin/editor';
import { registerCoreBlocks } from 'quoin/library';
import { almanac } from './inspector-theme.js';
import { BareEditor } from './bare-editor.js';

const registry = createRegistry();
registerCoreBlocks(registry);
registry.registerBlockStyle('core/group', { name: 'card', label: 'Card' });

const { createBlock, serialize } = registry;
const paragraph = (content, more = {}) => createBlock('core/paragraph', { content, ...more });
const roomy = 'var:preset|spacing|roomy';

const post = serialize([
  createBlock('core/heading', { content: 'What to sow in March' }),
  paragraph('The soil is ready when it crumbles. See the <a href="#frost">frost dates</a> first.'),
  createBlock(
    'core/group',
    {
      backgroundColor: 'straw',
      layout: { type: 'constrained' },
      style: {
        spacing: { padding: { top: roomy, right: '2rem', bottom: roomy, left: '2rem' } },
        border: { radius: '10px' },
        shadow: 'var:preset|shadow|natural',
      },
    },
    [
      paragraph('Broad beans, peas and onions', { fontSize: 'lead', textColor: 'brick' }),
      paragraph('Sow them in rows, a hand apart, and cover them on cold nights.'),
    ],
  ),
]);

export default {
  title: 'Editor/Inspector',
  component: BlockInspector,
  args: { theme: almanac, defaultValue: post },
  render: (args) => (
    <BareEditor {...args} registry={registry} style={{ blockSize: '100dvh' }}>
      <BlockInspector />
    </BareEditor>
  ),
  parameters: {
    layout: 'fullscreen',
    showsProps: false,
    keyboard: [
      ['Alt+F9', 'Goes from the block to its settings, and back to the caret.'],
      ['Escape', 'Closes a colour’s popover. Elsewhere, goes back to the caret.'],
      ['Enter, Space', 'Open or close a panel or a colour.'],
      ['Mod+Z', 'Undoes a setting, and leaves focus where it is.'],
    ],
  },
};

/** Selects the group, and presses buttons in its settings. */
const opening =
  (...names) =>
  async ({ canvasElement }) => {
    const canvas = within(canvasElement);
    canvasElement.querySelector('[data-type="core/group"]').focus();
    const inspector = within(await canvas.findByRole('group', { name: 'Block settings' }));
    for (const name of names) await userEvent.click(await inspector.findByRole('button', { name }));
  };

const withColour = (color) => ({
  ...almanac,
  settings: { ...almanac.settings, color: { ...almanac.settings.color, ...color } },
});

const tags = ['!autodocs'];

/** The choices, and the post's look, come from a `theme.json`. */
export const WithATheme = { play: opening('Typography') };

export const SpaceAndBorder = { tags, play: opening('Dimensions', 'Border and shadow') };

export const LayoutAndAdvanced = { tags, play: opening('Layout', 'Advanced') };

/** This theme offers no gradients, and no colours for headings and buttons. */
export const ChoosingAColour = {
  tags,
  args: {
    theme: withColour({
      heading: false,
      button: false,
      gradients: [],
      defaultGradients: false,
      customGradient: false,
    }),
  },
  play: opening('Colour', /^Background/),
};

/** This theme offers only backgrounds, with the default presets. */
export const ChoosingAGradient = {
  tags,
  args: {
    theme: { version: 3, settings: { color: { text: false, link: false, heading: false, button: false } } },
    defaultValue: serialize([
      paragraph('The soil is ready when it crumbles.', { textColor: 'vivid-red' }),
      createBlock('core/group', { gradient: 'pale-ocean', style: { spacing: { padding: '1.5rem' } } }, [
        paragraph('Sow after the last <a href="#frost">frost</a>.'),
      ]),
    ]),
  },
  play: opening('Colour', /^Gradient/),
};

export const ReadOnly = { tags, args: { readOnly: true }, play: opening('Colour', 'Dimensions') };
