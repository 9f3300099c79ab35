import type { Meta, StoryObj } from '@storybook/react-vite';
import { Link } from 'quoin';

export default {
  title: 'Components/Navigation/Link',
  component: Link,
  parameters: {
    keyboard: [
      ['Tab', 'Reaches it, unless it is disabled.'],
      ['Enter', 'Follows it.'],
    ],
  },
} satisfies Meta<typeof Link>;

type Story = StoryObj<typeof Link>;

export const Default: Story = {
  args: { href: '#drafts', children: 'three drafts' },
  render: (args) => (
    <p>
      <span>You have </span>
      <Link {...args} />
      <span> waiting for review.</span>
    </p>
  ),
};
