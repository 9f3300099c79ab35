import type { Meta, StoryObj } from '@storybook/react-vite';
import { Feather } from 'lucide-react';
import { Icon } from 'quoin';

export default {
  title: 'Components/Structure/Icon',
  component: Icon,
  args: { icon: Feather, label: 'Draft', size: 24 },
  parameters: { keyboard: [] },
} satisfies Meta<typeof Icon>;

type Story = StoryObj<typeof Icon>;

export const Default: Story = {};
