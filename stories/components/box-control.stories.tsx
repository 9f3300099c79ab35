import type { Meta, StoryObj } from '@storybook/react-vite';
import { BoxControl } from 'quoin';

export default {
  title: 'Components/Design/BoxControl',
  component: BoxControl,
  args: { label: 'Padding', defaultValues: { top: '24px', right: '24px', bottom: '24px', left: '24px' } },
  decorators: [
    (Story) => (
      <div className="story-stack">
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [
      ['Tab', 'Moves through the fields, their units and the buttons.'],
      ['Up, Down', 'Steps the number.'],
      ['Enter, Space', 'On a button: links or unlinks the sides, or resets them.'],
    ],
  },
} satisfies Meta<typeof BoxControl>;

type Story = StoryObj<typeof BoxControl>;

export const Default: Story = {};

export const ByAxis: Story = {
  args: { splitOnAxis: true, defaultValues: { top: '1em', right: '2em', bottom: '1em', left: '2em' } },
};

export const FourSides: Story = {
  args: {
    label: 'Margin',
    help: 'A negative margin pulls the block over its neighbour',
    inputProps: {},
    defaultValues: { top: '-8px', right: '5%', bottom: '2rem' },
  },
};
