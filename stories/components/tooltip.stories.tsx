import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Tooltip } from 'quoin';
import { userEvent, within } from 'storybook/test';

export default {
  title: 'Components/Overlays/Tooltip',
  component: Tooltip,
  args: { text: 'Only you can see a draft', shortcut: 'Mod+S' },
  render: (args) => (
    <Tooltip {...args}>
      <Button>Save draft</Button>
    </Tooltip>
  ),
  decorators: [
    (Story) => (
      <div style={{ minBlockSize: 80 }}>
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [
      ['Tab', 'Shows the tooltip of the control that takes focus.'],
      ['Escape', 'Hides it, and goes on to whatever else Escape does there.'],
    ],
  },
} satisfies Meta<typeof Tooltip>;

type Story = StoryObj<typeof Tooltip>;

export const Default: Story = {};

export const Showing: Story = {
  args: { delay: 0 },
  async play({ canvasElement }) {
    const canvas = within(canvasElement);
    await userEvent.hover(canvas.getByRole('button'));
    await canvas.findByRole('tooltip');
  },
};
