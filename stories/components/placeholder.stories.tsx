import { Image, Inbox, Link } from 'lucide-react';
import { Notice } from '../../src/components/notice/notice.js';
import { Placeholder } from '../../src/components/placeholder/placeholder.js';
import { Button, TextControl } from '../../src/index.js';

export default {
  title: 'Components/Structure/Placeholder',
  component: Placeholder,
  args: { style: { maxInlineSize: 520 } },
  parameters: { keyboard: [['Tab', 'Visits its controls.']] },
};

export const Default = {
  args: { icon: Image, label: 'Image', instructions: 'Upload a picture, or give the address of one.' },
  render: (args) => (
    <Placeholder {...args}>
      <Button variant="primary">Upload</Button>
      <Button>Use an address</Button>
    </Placeholder>
  ),
};

export const WithNotice = {
  args: { icon: Link, label: 'Embed', isColumnLayout: true },
  render: (args) => (
    <Placeholder {...args} notices={<Notice status="error">Nothing was found at that address.</Notice>}>
      <TextControl label="Address" type="url" defaultValue="https://example.com/film" />
      <Button variant="primary">Try again</Button>
    </Placeholder>
  ),
};

export const TextOnly = {
  args: {
    icon: Inbox,
    label: 'No comments',
    instructions: 'Comments appear here once the post is published.',
  },
};
