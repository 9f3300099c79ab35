import type { Meta, StoryObj } from '@storybook/react-vite';
import { Image, Inbox, Link } from 'lucide-react';
import { Button, Notice, Placeholder, TextControl } from 'quoin';

export default {
  title: 'Components/Structure/Placeholder',
  component: Placeholder,
  args: { style: { maxInlineSize: 520 } },
  parameters: { keyboard: [['Tab', 'Visits its controls.']] },
} satisfies Meta<typeof Placeholder>;

type Story = StoryObj<typeof Placeholder>;

export const Default: Story = {
  args: { icon: Image, label: 'Image', instructions: 'Upload a picture, or give the address of one.' },
  render: (args) => (
    <Placeholder {...args}>
      <Button variant="primary">Upload</Button>
      <Button>Use an address</Button>
    </Placeholder>
  ),
};

export const WithNotice: Story = {
  args: { icon: Link, label: 'Embed', isColumnLayout: true },
  render: (args) => (
    <Placeholder {...args} notices={<Notice status="error">Nothing was found at that address.</Notice>}>
      <TextControl label="Address" type="url" defaultValue="https://example.com/film" />
      <Button variant="primary">Try again</Button>
    </Placeholder>
  ),
};

export const TextOnly: Story = {
  args: {
    icon: Inbox,
    label: 'No comments',
    instructions: 'Comments appear here once the post is published.',
  },
};
