import type { Meta, StoryObj } from '@storybook/react-vite';
import { House } from 'lucide-react';
import { Breadcrumbs } from 'quoin';

export default {
  title: 'Components/Navigation/Breadcrumbs',
  component: Breadcrumbs,
  parameters: {
    keyboard: [
      ['Tab', 'Visits each link or button.'],
      ['Enter', 'Follows it.'],
    ],
  },
} satisfies Meta<typeof Breadcrumbs>;

type Story = StoryObj<typeof Breadcrumbs>;

export const Default: Story = {
  render: (args) => (
    <Breadcrumbs
      {...args}
      items={[
        { label: 'Home', href: '#home', icon: House },
        { label: 'Posts', href: '#posts' },
        { label: 'Travel', href: '#travel' },
        { label: 'The last keeper' },
      ]}
    />
  ),
};
