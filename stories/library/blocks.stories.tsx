import { expect, userEvent, within } from 'storybook/test';
import { createRegistry } from '../../src/blocks/index.js';
import '../../src/editor.css';
import { Editor } from '../../src/editor/index.js';
import { registerCoreBlocks } from '../../src/library/index.js';
import { lighthouse } from '../pictures/index.js';

const registry = createRegistry();
registerCoreBlocks(registry);

const make = (name, attributes = {}, ...inner) => registry.createBlock(`core/${name}`, attributes, inner);
const post = (...blocks) => ({ defaultValue: registry.serialize(blocks) });
const text = (content, attributes = {}) => make('paragraph', { content, ...attributes });
const link = (label, attributes = {}) =>
  make('button', { text: label, url: 'https://example.com/', ...attributes });

/** Selects a block, which brings up its toolbar and its settings. */
const selecting =
  (role, name) =>
  async ({ canvasElement }) => {
    const canvas = within(canvasElement);
    canvas.getAllByRole(role, { name })[0].focus();
    await expect(await canvas.findByRole('toolbar', { name: 'Block tools' })).toBeVisible();
  };

export default {
  title: 'Block library',
  component: Editor,
  argTypes: { registry: { control: false }, actions: { control: false }, value: { control: false } },
  args: { label: 'Post' },
  render: (args) => <Editor key={args.defaultValue} {...args} registry={registry} />,
  parameters: {
    keyboard: [
      ['Enter', 'In a button, starts another. In an empty one at the end, starts a paragraph after the row.'],
      ['Backspace, Delete', 'Join two buttons, unless they lead to different places.'],
      ['Mod+K, Mod+Shift+K', 'In a button, edit its link, and remove it.'],
    ],
  },
};

export const Paragraph = {
  args: post(
    text(
      'The lamp is lit at dusk and put out at dawn, and has been on every night since the tower was built.',
      {
        dropCap: true,
      },
    ),
    text('The stairs are closed in high wind.', {
      style: { color: { text: '#4a2c00', background: '#fdf0d5' }, border: { radius: '8px' } },
    }),
  ),
};

export const Heading = {
  args: post(make('heading', { content: 'Visiting' }), make('heading', { content: 'By boat', level: 3 })),
};

export const Image = {
  args: post(
    make('image', { url: lighthouse, alt: 'A lighthouse on a headland', caption: 'The north light' }),
  ),
};

export const Cover = {
  args: post(
    make(
      'cover',
      { customOverlayColor: '#23304f', minHeight: 240 },
      make('heading', { content: 'Open all summer', style: { typography: { textAlign: 'center' } } }),
    ),
  ),
};

/** Blocks that move and take a look as one. Its layout can be a flow, a column of set width, a row or a grid. */
export const Group = {
  args: post(
    make(
      'group',
      {
        tagName: 'aside',
        style: { color: { text: '#14342b', background: '#e3f1ea' }, border: { radius: '12px' } },
      },
      make('heading', { content: 'Before you climb' }),
      text('There are 219 steps and no lift. Bags can be left at the door.'),
      make('buttons', {}, link('Book a visit'), link('See the tides', { className: 'is-style-outline' })),
    ),
    make(
      'group',
      { layout: { type: 'flex', justifyContent: 'space-between' } },
      text('Open from May to September'),
      text('Closed on Mondays'),
    ),
  ),
  play: selecting('group', 'Group'),
};

export const Buttons = {
  args: post(
    text('Tours leave the quay on the hour.'),
    make(
      'buttons',
      { layout: { type: 'flex', justifyContent: 'center' } },
      link('Book a visit'),
      link('See the tides', { className: 'is-style-outline' }),
    ),
  ),
  play: selecting('group', 'Buttons'),
};

const half = { style: { dimensions: { width: '50%' } } };

export const Button = {
  args: post(
    text('Tours leave the quay on the hour.'),
    make(
      'buttons',
      {},
      link('Book a visit', half),
      link('See the tides', { ...half, className: 'is-style-outline' }),
    ),
    make('buttons', {}, make('button')),
  ),
  play: selecting('textbox', 'Button text'),
};

export const ButtonLink = {
  ...Button,
  tags: ['!autodocs'],
  async play(context) {
    await Button.play(context);
    const canvas = within(context.canvasElement);
    await userEvent.click(canvas.getByRole('button', { name: 'Edit link' }));
    await canvas.findByRole('dialog', { name: 'Edit link' });
  },
};
