import type { Meta, StoryObj } from '@storybook/react-vite';
import { AlignmentMatrixControl } from 'quoin';

export default {
  title: 'Components/Design/AlignmentMatrixControl',
  component: AlignmentMatrixControl,
  args: { label: 'Content position', help: 'Where the text sits on the cover' },
  decorators: [
    (Story) => (
      <div className="story-stack">
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [
      ['Arrows', 'Chooses the next place in that direction.'],
      ['Home, End', 'Chooses the left or right of the row.'],
      ['Page Up, Page Down', 'Chooses the top or bottom of the column.'],
      ['Ctrl+Home, Ctrl+End', 'Chooses the top left or the bottom right.'],
    ],
  },
} satisfies Meta<typeof AlignmentMatrixControl>;

type Story = StoryObj<typeof AlignmentMatrixControl>;

export const Default: Story = {};

export const Large: Story = { args: { defaultValue: 'bottom left', width: 140 } };

export const Disabled: Story = { args: { defaultValue: 'top right', disabled: true } };
