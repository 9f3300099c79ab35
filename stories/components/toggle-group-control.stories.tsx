import type { Meta, StoryObj } from '@storybook/react-vite';
import { AlignCenter, AlignLeft, AlignRight } from 'lucide-react';
import { ToggleGroupControl, ToggleGroupControlOption } from 'quoin';

export default {
  title: 'Components/Choices/ToggleGroupControl',
  component: ToggleGroupControl,
  args: { label: 'Picture fit', defaultValue: 'cover' },
  subcomponents: { ToggleGroupControlOption },
  render: (args) => (
    <ToggleGroupControl {...args}>
      <ToggleGroupControlOption value="cover" label="Cover" />
      <ToggleGroupControlOption value="contain" label="Contain" />
      <ToggleGroupControlOption value="fill" label="Stretch" />
    </ToggleGroupControl>
  ),
  decorators: [
    (Story) => (
      <div className="story-stack">
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [
      ['Tab', 'Moves to the chosen option, then out of the group.'],
      ['Arrow keys', 'Choose the next or previous option.'],
      ['Space', 'Chooses the focused option.'],
    ],
  },
} satisfies Meta<typeof ToggleGroupControl>;

type Story = StoryObj<typeof ToggleGroupControl>;

export const Default: Story = {};

export const Icons: Story = {
  render: () => (
    <ToggleGroupControl label="Alignment" defaultValue="left">
      <ToggleGroupControlOption value="left" label="Left" icon={AlignLeft} />
      <ToggleGroupControlOption value="center" label="Centre" icon={AlignCenter} />
      <ToggleGroupControlOption value="right" label="Right" icon={AlignRight} />
    </ToggleGroupControl>
  ),
};

export const FullWidth: Story = { args: { isBlock: true, help: 'How the picture fills its frame' } };

export const Disabled: Story = { args: { disabled: true } };
