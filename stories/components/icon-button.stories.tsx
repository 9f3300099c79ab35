import type { Meta, StoryObj } from '@storybook/react-vite';
import { Plus, Redo2, Trash2, Undo2 } from 'lucide-react';
import { Flex, IconButton } from 'quoin';

export default {
  title: 'Components/Actions/IconButton',
  component: IconButton,
  args: { icon: Undo2, label: 'Undo', shortcut: 'Mod+Z' },
  parameters: {
    gallery: { story: 'Variants' },
    keyboard: [
      ['Tab', 'Focuses the button and shows its tooltip.'],
      ['Enter, Space', 'Presses it.'],
      ['Escape', 'Hides the tooltip.'],
    ],
  },
} satisfies Meta<typeof IconButton>;

type Story = StoryObj<typeof IconButton>;

export const Default: Story = {};

export const Variants: Story = {
  render: () => (
    <Flex justify="start" wrap>
      <IconButton icon={Plus} label="Add" variant="primary" />
      <IconButton icon={Undo2} label="Undo" shortcut="Mod+Z" variant="secondary" />
      <IconButton icon={Redo2} label="Redo" shortcut="Mod+Shift+Z" />
      <IconButton icon={Trash2} label="Delete" isDestructive />
    </Flex>
  ),
};
