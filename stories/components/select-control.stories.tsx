import type { Meta, StoryObj } from '@storybook/react-vite';
import { SelectControl } from 'quoin';

export default {
  title: 'Components/Choices/SelectControl',
  component: SelectControl,
  args: {
    label: 'Status',
    help: 'Who can read the post',
    options: [
      { label: 'Draft', value: 'draft' },
      { label: 'Pending review', value: 'pending' },
      { label: 'Published', value: 'publish' },
    ],
  },
  decorators: [
    (Story) => (
      <div className="story-stack">
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [
      ['Space, Alt+Down', 'Opens the list.'],
      ['Up, Down', 'Moves through the options.'],
      ['Shift+Up, Shift+Down', 'With multiple, extends the choice.'],
      ['A letter', 'Moves to the next option that starts with it.'],
    ],
  },
} satisfies Meta<typeof SelectControl>;

type Story = StoryObj<typeof SelectControl>;

export const Default: Story = {};

const places = [
  {
    label: 'Coast',
    options: [
      { label: 'Harbour', value: 'harbour' },
      { label: 'Lighthouse', value: 'lighthouse' },
    ],
  },
  {
    label: 'Inland',
    options: [
      { label: 'Moor', value: 'moor' },
      { label: 'Quarry', value: 'quarry', disabled: true },
    ],
  },
];

export const Groups: Story = {
  args: {
    label: 'Place',
    help: undefined,
    required: true,
    error: 'Choose a place.',
    options: [{ label: 'Choose…', value: '', disabled: true }, ...places],
  },
};

export const Multiple: Story = {
  args: {
    label: 'Places',
    help: 'Hold Shift to choose several',
    multiple: true,
    size: 6,
    defaultValue: ['harbour', 'moor'],
    options: places,
  },
};

export const Disabled: Story = { args: { disabled: true } };
