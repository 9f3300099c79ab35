import { userEvent, within } from 'storybook/test';
import { blockStories, link, make, post, selecting, text } from './making.js';

/** The blocks that most posts are made of. `registerCoreBlocks()` adds these, and those of the pages that follow. */
export default {
  ...blockStories,
  title: 'Block library/Basics',
  parameters: {
    showsProps: false,
    keyboard: [
      ['Enter', 'In a button, starts another. In an empty one at the end, starts a paragraph after the row.'],
      ['Backspace, Delete', 'Join two buttons, unless they lead to different places.'],
      ['Tab, Shift+Tab', 'At the start of a list item, indent and outdent it.'],
      ['Mod+], Mod+[', 'Anywhere in a list item, indent and outdent it.'],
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

const item = (content, ...lists) => make('list-item', { content }, ...lists);

export const List = {
  args: post(
    text('Before you set out:'),
    make(
      'list',
      {},
      item('Check the tides', make('list', { ordered: true }, item('Out by ten'), item('Back by four'))),
      item('Bring a coat, whatever the sky says'),
    ),
  ),
  play: selecting('list', 'List'),
};

export const ListItem = { ...List, play: selecting('textbox', 'List item') };

export const Quote = {
  args: post(
    text('The last entry in the log reads:'),
    make(
      'quote',
      { citation: 'The keeper’s log, 1987' },
      text('Wind south-west, sea calm. Lamp lit at six.'),
    ),
  ),
  play: ({ canvasElement }) => canvasElement.querySelector('blockquote p').focus(),
};

export const Separator = {
  args: post(
    text('The boat leaves at four.'),
    make('separator'),
    text('By five the island is quiet.'),
    make('separator', { className: 'is-style-dots' }),
    text('At dusk the lamp is lit.'),
    make('separator', { className: 'is-style-wide' }),
  ),
  play: selecting('group', 'Separator'),
};

/** They stack on a narrow screen. A new set starts with a choice of layouts. */
export const Columns = {
  args: post(
    make(
      'columns',
      {},
      make(
        'column',
        { width: '40%' },
        make('heading', { content: 'By boat' }),
        text('On the hour, from the quay.'),
      ),
      make(
        'column',
        {},
        make('heading', { content: 'On foot' }),
        text('Across the causeway, at low tide only.'),
      ),
    ),
    make('columns'),
  ),
  play: selecting('group', 'Columns'),
};

export const Column = {
  args: post(make('columns', {}, make('column', {}, text('Open from May to September.')), make('column'))),
  play: selecting('group', 'Column 1 of 2'),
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
