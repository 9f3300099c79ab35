import type { Meta, StoryObj } from '@storybook/react-vite';
import { TreeSelect } from 'quoin';

export default {
  title: 'Components/Choices/TreeSelect',
  component: TreeSelect,
  parameters: {
    keyboard: [
      ['Space, Alt+Down', 'Opens the list.'],
      ['Up, Down', 'Moves through the options.'],
      ['A letter', 'Moves to the next option that starts with it.'],
    ],
  },
} satisfies Meta<typeof TreeSelect>;

export const Default: StoryObj<typeof TreeSelect> = {
  args: {
    label: 'Parent page',
    noOptionLabel: 'No parent',
    tree: [
      {
        id: 'about',
        name: 'About',
        children: [
          { id: 'history', name: 'History' },
          { id: 'people', name: 'People', children: [{ id: 'board', name: 'Board' }] },
        ],
      },
      { id: 'contact', name: 'Contact' },
    ],
  },
};
