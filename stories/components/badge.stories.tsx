import type { Meta, StoryObj } from '@storybook/react-vite';
import { Clock } from 'lucide-react';
import { Badge, Flex } from 'quoin';

export default {
  title: 'Components/Feedback/Badge',
  component: Badge,
  parameters: {
    gallery: { story: 'Statuses' },
    keyboard: [],
  },
} satisfies Meta<typeof Badge>;

type Story = StoryObj<typeof Badge>;

export const Default: Story = { args: { children: 'Published', status: 'success' } };

export const Statuses: Story = {
  render: () => (
    <Flex justify="start" wrap>
      <Badge>Draft</Badge>
      <Badge status="info" icon={Clock}>
        Scheduled
      </Badge>
      <Badge status="success">Published</Badge>
      <Badge status="warning">Needs review</Badge>
      <Badge status="error">Failed</Badge>
    </Flex>
  ),
};
